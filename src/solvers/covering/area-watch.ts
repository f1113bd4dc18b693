// Keeps an area covered while a layout changes. Only the tiles that leaned on a sensor which has gone are judged again,
// and a sensor's footprint is not worked out unless it is still there when the area is asked about.
import { convexHull } from '../../geometry/hull';
import type { Point } from '../../geometry/point';
import { AreaOptions } from '../../coverage/area/coverable';
import { Settler } from '../../coverage/area/settle';
import { placeInTile, somePointIn, Tiles } from '../../coverage/area/tiles';
import { isEmptyTile, lowestBit, TILE } from '../../geometry/bitmap';
import type { Area, Place } from '../../plan/scene';
import { withinView, type Piece } from '../../sensing/within-view';
import { unaimedFootprint } from '../../sensing/footprint';
import type { Sightings } from '../../sensing/sightings';
import { Cache } from './cache';
import type { Choice } from './columns';
import type { Model } from './model';

/** About 200 bytes each. */
const CACHED_PIECES = 600_000;

export class AreaWatch {
  /** Tiles judged and pieces made: a measure of time that is the same on every machine. */
  work = 0;
  private readonly tiles: Tiles;
  private readonly settler: Settler;
  private readonly footprints: Cache<Piece[]>;
  private options?: AreaOptions;
  /** The area's points, less those that are set aside. */
  private readonly wanted: Int32Array;
  /** The choices that `tiles` holds, and those that may have come or gone since. */
  private readonly held = new Map<Choice, Piece[]>();
  private readonly changed = new Map<Choice, boolean>();
  /** The tiles not known to be covered. */
  private readonly suspects: Set<number>;

  constructor(
    private readonly model: Model,
    readonly area: Area,
  ) {
    const { columns, sensing } = model;
    this.tiles = new Tiles(area);
    this.settler = new Settler(area, model.rules[area.rule]);
    this.wanted = area.points.words.slice();
    const find = (column: number): Piece[] => unaimedFootprint(sensing, area, columns.choose(column).sensor);
    this.footprints = new Cache(columns.count, CACHED_PIECES, find, (pieces) => pieces.length + 1);
    this.suspects = new Set(area.points.filledTiles());
  }

  note(choice: Choice, isThere: boolean): void {
    if (isThere === this.held.has(choice)) this.changed.delete(choice);
    else this.changed.set(choice, isThere);
  }

  /** The tiles that may have a missed point. */
  suspectTiles(): number[] {
    this.catchUp();
    return [...this.suspects];
  }

  /** A coverable point of a tile that the layout misses, and the sensors that serve it. Uncoverable ones are set aside. */
  missIn(tile: number): { place: Place; seen: Sightings } | undefined {
    const { area, settler, model } = this;
    this.catchUp();
    const wanted = this.wantedIn(tile);
    const servers = this.tiles.at(tile);
    const missed = settler.missedAmong(tile, wanted, servers);
    this.work++;
    for (let sifted = false; !isEmptyTile(missed); sifted = true) {
      const point = somePointIn(missed);
      const place = placeInTile(area, tile, point);
      if (model.isCoverable(place)) return { place, seen: settler.seenAt(tile, ...point, servers) };
      const hopeless = sifted
        ? new Int32Array(TILE)
        : (this.options ??= new AreaOptions(model.sensing, area, model.siteOptions)).uncoverableAmong(tile, missed);
      hopeless[point[1]] |= 1 << point[0];
      hopeless.forEach((word, row) => {
        missed[row] &= ~word;
        wanted[row] &= ~word;
      });
    }
    this.suspects.delete(tile);
    return undefined;
  }

  /** The corners of the hull of the points that would be missed without a choice. */
  cornersNeeding(choice: Choice): Point[] {
    const { xs, ys, points } = this.area;
    const missedIn = (tile: number): Int32Array =>
      this.settler.missedAmong(tile, this.wantedIn(tile), this.tiles.at(tile));
    this.catchUp();
    const before = new Map(
      this.held.get(choice)?.map(({ tile }) => [tile, this.suspects.has(tile) ? missedIn(tile) : undefined]),
    );
    this.note(choice, false);
    this.catchUp();
    const ends = [...before].flatMap(([tile, already]) => {
      const [left, bottom] = points.cornerOf(tile);
      return [...missedIn(tile)].flatMap((all, row): Point[] => {
        const word = all & ~(already?.[row] ?? 0);
        return word === 0
          ? []
          : [lowestBit(word), 31 - Math.clz32(word)].map((column) => [xs[left + column], ys[bottom + row]]);
      });
    });
    this.note(choice, true);
    return ends.length > 2 ? convexHull(ends) : ends;
  }

  /** Gives up on every point that is missed. Says whether any was coverable. */
  setAsideMissed(): boolean {
    const tiles = this.suspectTiles().filter((tile) => this.missIn(tile));
    for (const tile of tiles) {
      const wanted = this.wantedIn(tile);
      this.settler.missedAmong(tile, wanted, this.tiles.at(tile)).forEach((word, row) => (wanted[row] &= ~word));
    }
    return tiles.length > 0;
  }

  private wantedIn(tile: number): Int32Array {
    return this.wanted.subarray(tile * TILE, (tile + 1) * TILE);
  }

  private catchUp(): void {
    const { columns } = this.model;
    for (const [choice, isThere] of this.changed) {
      const site = columns.site[choice.column];
      const pieces =
        this.held.get(choice) ??
        withinView(this.footprints.get(choice.column), this.area, choice.sensor, columns.viewOf(choice));
      this.work += pieces.length;
      if (isThere) {
        this.held.set(choice, pieces);
        this.tiles.add({ ...choice.sensor, site }, pieces);
        continue;
      }
      this.held.delete(choice);
      for (const piece of pieces) if (this.tiles.remove(site, piece)) this.suspects.add(piece.tile);
    }
    this.changed.clear();
  }
}
