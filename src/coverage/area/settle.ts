// Judges a tile of an area without visiting each point. Where some sensors meet the rule at the middle of a cell with room
// to spare, every point of the cell that they all serve is covered. Where they fail by a margin, so does every point that
// no other serves. A cell that is neither is split, down to single points, which the rule itself judges.
import { bitsBetween, lowestBit, TILE } from '../../geometry/bitmap';
import { LENGTH_SLACK } from '../../geometry/tolerance';
import type { Area } from '../../plan/scene';
import type { Piece } from '../../sensing/within-view';
import type { Pose } from '../../sensing/sensing';
import { Sightings } from '../../sensing/sightings';
import { bestChoice, canCover } from '../one-per-site';
import type { Rule } from '../rule';
import { coreAround, failsAround } from './with-room';

/** A sensor, or an option at a site, with the points of a tile that it serves. Options at one site are consecutive. */
export interface Server {
  /** Its `site` is as in `Sightings`. */
  pose: Pose;
  piece: Piece;
  /** Set when a point is found covered on the strength of it. */
  used?: boolean;
}

/** A cell this small is judged point by point. */
const SMALLEST = 2;

export class Settler {
  private readonly seen = new Sightings();
  private readonly open = new Int32Array(TILE);
  private missed: Int32Array = new Int32Array(TILE);
  private servers: Server[] = [];
  private left = 0;
  private bottom = 0;

  constructor(
    readonly area: Area,
    readonly rule: Rule,
  ) {}

  /** Of some points of a tile, those that the servers leave uncovered. */
  missedAmong(tile: number, points: Int32Array, servers: Server[]): Int32Array {
    this.missed = new Int32Array(TILE);
    this.servers = servers;
    [this.left, this.bottom] = this.area.points.cornerOf(tile);
    this.open.set(points);
    this.settle(0, 0, TILE);
    return this.missed;
  }

  /** The servers of one point of a tile, as it sees them. An item's `ref` is its server. Valid until the next call. */
  seenAt(tile: number, column: number, row: number, servers: Server[]): Sightings {
    const [left, bottom] = this.area.points.cornerOf(tile);
    this.servers = servers;
    return this.look(column, row, this.area.xs[left + column], this.area.ys[bottom + row]);
  }

  /** The servers of one point, as they are seen from (x, y). */
  private look(column: number, row: number, x: number, y: number): Sightings {
    const { servers } = this;
    const seen = this.seen.clear();
    for (let i = 0; i < servers.length; i++) {
      const { pose, piece } = servers[i];
      if ((piece.words[piece.at + row] & (1 << column)) === 0) continue;
      seen.add(pose.x - x, pose.y - y, pose.z - this.area.z, piece.variance, pose.type, pose.site, i);
    }
    return seen;
  }

  private settle(column: number, row: number, size: number): void {
    const { open, rule, servers, area } = this;
    const bits = bitsBetween(column, column + size - 1);
    const half = ((size - 1) * area.spacing) / 2;
    const radius = Math.SQRT2 * half + 4 * LENGTH_SLACK * rule.metre;
    const x = area.xs[this.left] + column * area.spacing + half;
    const y = area.ys[this.bottom] + row * area.spacing + half;
    for (let at = row, end = row + size; at < end;) {
      if ((open[at] & bits) === 0) {
        at++;
        continue;
      }
      const first = lowestBit(open[at] & bits);
      if (size <= SMALLEST) {
        this.judgePoint(first, at);
        continue;
      }
      const seen = this.look(first, at, x, y);
      const best = bestChoice(rule, seen);
      const core = coreAround(rule, best, radius);
      if (core) {
        const pieces = core.map((item) => Object.assign(servers[best.ref[item]], { used: true }).piece);
        for (let r = at; r < end; r++) {
          let covered = bits;
          for (let i = 0; i < pieces.length; i++) covered &= pieces[i].words[pieces[i].at + r];
          open[r] &= ~covered;
        }
      } else if (failsAround(rule, seen, radius)) this.failAllLike(first, at, end, bits);
      else {
        for (let part = 0, step = size / 2; part < 4; part++)
          this.settle(column + (part & 1) * step, row + (part >> 1) * step, step);
        return;
      }
    }
  }

  /** Misses the open points that have no server beyond those of one point. */
  private failAllLike(column: number, row: number, end: number, bits: number): void {
    const { open, missed } = this;
    const others = this.servers.filter(({ piece }) => (piece.words[piece.at + row] & (1 << column)) === 0);
    for (let r = row; r < end; r++) {
      let failing = open[r] & bits;
      for (let i = 0; i < others.length && failing !== 0; i++)
        failing &= ~others[i].piece.words[others[i].piece.at + r];
      missed[r] |= failing;
      open[r] &= ~failing;
    }
  }

  private judgePoint(column: number, row: number): void {
    const seen = this.look(column, row, this.area.xs[this.left + column], this.area.ys[this.bottom + row]);
    this.open[row] &= ~(1 << column);
    if (!canCover(this.rule, seen)) this.missed[row] |= 1 << column;
    else for (let i = 0; i < seen.count; i++) this.servers[seen.ref[i]].used = true;
  }
}
