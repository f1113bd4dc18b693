// Aims are too many to list, so a camera is aimed when it is chosen: at the most of what is wanted of it.
import type { Random } from '../../geometry/random';
import { isDirectional, type SensorType } from '../../plan/scene';
import { lensOfType } from '../../sensing/views';
import type { Lens } from '../../sensing/views/lens';
import { headingTo, tiltTo, turnFrom, VIEW_SLACK, type Aim } from '../../sensing/views/view';

export interface Aimed extends Aim {
  /** The worth of the wants that it holds. */
  worth: number;
}

/** The one want that must be held outweighs all the others. */
const MUST = 2 ** 30;
const TILTS_TRIED = 2;
/** Of the tilts, this share puts a want on the top edge of the image, which leaves the least blind spot below. */
const TOP_SHARE = 0.7;
/** As much again of the rest puts one on the bottom edge, and the others are drawn from this many half heights either way. */
const RANDOM_REACH = 1.6;

/** Headings at which wants come into view or go out of it, in rising order. */
class Events {
  readonly headings: number[] = [];
  readonly worths: number[] = [];
  count = 0;

  add(heading: number, worth: number): void {
    const { headings, worths } = this;
    let at = this.count++;
    for (; at > 0 && headings[at - 1] > heading; at--) {
      headings[at] = headings[at - 1];
      worths[at] = worths[at - 1];
    }
    headings[at] = heading;
    worths[at] = worth;
  }
}

/** Directions in which a camera would be of use, each with its worth. It is reused, since a search fills it very often. */
export class Wants {
  /** The worth of them all. */
  total = 0;
  private count = 0;
  /** The worth of those that any aim serves. */
  private anyway = 0;
  /** For each: its turn from the first, its depression and its worth. */
  private readonly turns: number[] = [];
  private readonly drops: number[] = [];
  private readonly worths: number[] = [];
  private type?: SensorType;
  private lens?: Lens;
  private centre = 0;
  private readonly starts = new Events();
  private readonly ends = new Events();

  /** Starts afresh, for a camera that must hold the target at an offset. With no type, there is nothing to aim. */
  around(type: SensorType | undefined, dx: number, dy: number, dz: number): this {
    this.count = this.total = this.anyway = 0;
    this.type = type && isDirectional(type) ? type : undefined;
    if (!this.type) return this;
    this.lens = lensOfType(this.type);
    this.centre = headingTo(dx, dy);
    this.keep(0, dx, dy, dz, MUST);
    return this;
  }

  add(dx: number, dy: number, dz: number, worth: number): void {
    if (!this.type || (dx === 0 && dy === 0 && (dz === 0 || !this.lens))) return this.addAnyway(worth);
    const turn = turnFrom(this.centre, headingTo(dx, dy));
    if (!this.lens && Math.abs(turn) > this.type.fieldOfView + 2 * VIEW_SLACK) return;
    this.total += worth;
    this.keep(turn, dx, dy, dz, worth);
  }

  addAnyway(worth: number): void {
    this.anyway += worth;
    this.total += worth;
  }

  /** Ties, and the room that is left within the view, are settled at random. `effort` multiplies the tilts tried. */
  best(random: Random, effort = 1): Aimed {
    const { type, lens } = this;
    if (!type) return { heading: 0, tilt: 0, worth: this.anyway };
    let best = this.bestAt(lens ? (type.tilt ?? this.someTilt(random)) : 0, random);
    for (let tried = 1; lens && type.tilt === undefined && (tried < effort * TILTS_TRIED || best.worth < 0); tried++) {
      const other = this.bestAt(tried < effort * TILTS_TRIED ? this.someTilt(random) : this.drops[0], random);
      if (other.worth > best.worth) best = other;
      if (tried >= effort * TILTS_TRIED) break;
    }
    return best;
  }

  private keep(turn: number, dx: number, dy: number, dz: number, worth: number): void {
    this.turns[this.count] = turn;
    this.drops[this.count] = this.lens ? tiltTo(dx, dy, dz) : 0;
    this.worths[this.count++] = worth;
  }

  private someTilt(random: Random): number {
    const { drops, count } = this;
    const half = (this.type?.verticalFieldOfView ?? 0) / 2;
    const [one, other] = [drops[random.below(count)], drops[random.below(count)]];
    // A little room, more often small than large, takes in targets that nobody has asked for yet.
    const reach = half * (1 - random.next() ** 4 / 2);
    const tilt =
      random.next() < TOP_SHARE
        ? Math.min(one, other, drops[0]) + reach
        : random.next() < TOP_SHARE
          ? Math.max(one, other, drops[0]) - reach
          : drops[0] + RANDOM_REACH * half * (2 * random.next() - 1);
    return Math.max(-90, Math.min(90, tilt));
  }

  /** Each want is held over an interval of headings or two, and the best heading lies in the most of them. */
  private bestAt(tilt: number, random: Random): Aimed {
    const { turns, drops, worths, starts, ends, lens } = this;
    const half = (this.type?.fieldOfView ?? 0) / 2 + 0.995 * VIEW_SLACK;
    starts.count = ends.count = 0;
    for (let i = 0; i < this.count; i++) {
      const span = lens?.turnsHolding(tilt, drops[i]);
      if (lens && !span) {
        if (i === 0) return { heading: this.centre, tilt, worth: -1 };
        continue;
      }
      const [least, most] = span ?? [0, half];
      if (least > 0) this.hold(turns[i] - most, turns[i] - least, worths[i]);
      this.hold(least > 0 ? turns[i] + least : turns[i] - most, turns[i] + most, worths[i]);
    }
    let [from, to, most, ties] = [0, 0, -1, 0];
    for (let start = 0, end = 0, worth = 0; start < starts.count; start++) {
      for (; ends.headings[end] < starts.headings[start]; end++) worth -= ends.worths[end];
      worth += starts.worths[start];
      if (worth > most + 1e-5) ties = 0;
      if (worth < most - 1e-5 || random.below(++ties) > 0) continue;
      from = starts.headings[start];
      to = ends.headings[end];
      most = worth;
    }
    const room = Math.max(0, to - from - 2 * VIEW_SLACK);
    return {
      heading: this.centre + (from + to) / 2 + room * (random.next() - 0.5),
      tilt,
      worth: most - MUST + this.anyway,
    };
  }

  /** Notes an interval of headings, cut to the turn from -180 to 180. */
  private hold(from: number, to: number, worth: number): void {
    for (let shift = -360; shift <= 360; shift += 360) {
      if (to + shift <= -180 || from + shift >= 180) continue;
      this.starts.add(Math.max(-180, from + shift), worth);
      // Where an interval meets itself on the far side, it must not count twice.
      this.ends.add(Math.min(180, to + shift) - (to - from > 359 ? 1e-9 : 0), worth);
    }
  }
}
