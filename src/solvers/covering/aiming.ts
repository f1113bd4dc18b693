// Headings are too many to list, so a camera is aimed when it is chosen: at the most of what is wanted of it.
import { round, wrap } from '../../geometry/point';
import type { Random } from '../../geometry/random';
import { Cone, CONE_SLACK, headingTo, turnFrom } from '../../sensing/field-of-view';

export interface Aim {
  heading: number;
  /** The worth of the wants that it holds. */
  worth: number;
}

/** Directions in which a camera would be of use, each with its worth. It is reused, since a search fills it very often. */
export class Wants {
  /** The worth of them all. */
  total = 0;
  private count = 0;
  /** The worth of those that any heading serves. */
  private anyway = 0;
  private readonly turns: number[] = [];
  private readonly worths: number[] = [];
  private centre = 0;
  private width = 360;

  /** Starts afresh, for a camera that must hold the target at (dx, dy). That runs from the target to the camera. */
  around(fieldOfView: number, dx: number, dy: number): this {
    this.count = this.total = this.anyway = 0;
    this.width = fieldOfView + 1.99 * CONE_SLACK;
    this.centre = fieldOfView < 360 ? headingTo(dx, dy) : 0;
    this.insert(0, 0);
    return this;
  }

  add(dx: number, dy: number, worth: number): void {
    if (this.width >= 360 || (dx === 0 && dy === 0)) return this.addAnyway(worth);
    const turn = turnFrom(this.centre, headingTo(dx, dy));
    if (Math.abs(turn) > this.width) return;
    this.total += worth;
    this.insert(turn, worth);
    // A view of over 180° can reach it either way round.
    if (360 - Math.abs(turn) <= this.width) this.insert(turn - Math.sign(turn) * 360, worth);
  }

  addAnyway(worth: number): void {
    this.anyway += worth;
    this.total += worth;
  }

  /** Ties, and the room that is left within the view, are settled at random. */
  best(random: Random): Aim {
    const { turns, worths, count, width } = this;
    let [from, to, most, ties] = [0, 0, -1, 0];
    for (let start = 0, end = 0, worth = 0; start < count && turns[start] <= 0; worth -= worths[start++]) {
      for (; end < count && turns[end] - turns[start] <= width; end++) worth += worths[end];
      if (worth > most + 1e-9) ties = 0;
      if (worth < most - 1e-9 || random.below(++ties) > 0) continue;
      from = turns[start];
      to = turns[end - 1];
      most = worth;
    }
    const room = Math.max(0, width - (to - from) - 2 * CONE_SLACK);
    return { heading: this.centre + (from + to) / 2 + room * (random.next() - 0.5), worth: most + this.anyway };
  }

  private insert(turn: number, worth: number): void {
    const { turns, worths } = this;
    let at = this.count++;
    for (; at > 0 && turns[at - 1] > turn; at--) {
      turns[at] = turns[at - 1];
      worths[at] = worths[at - 1];
    }
    turns[at] = turn;
    worths[at] = worth;
  }
}

/** The roundest heading near the middle of the `needed` offsets, which the cone holds, that still holds them all. */
export function centreHeading({ heading, fieldOfView }: Cone, needed: [number, number][]): number {
  let [least, most] = [Infinity, -Infinity];
  for (const [dx, dy] of needed.filter(([dx, dy]) => dx !== 0 || dy !== 0)) {
    least = Math.min(least, turnFrom(heading, headingTo(dx, dy)));
    most = Math.max(most, turnFrom(heading, headingTo(dx, dy)));
  }
  const middle = wrap(least <= most ? heading + (least + most) / 2 : heading, 360);
  for (let decimals = 0; decimals < 12; decimals++) {
    const cone = new Cone(fieldOfView, round(middle, decimals) % 360);
    if (needed.every(([dx, dy]) => cone.holds(dx, dy))) return cone.heading;
  }
  return heading;
}
