// Appendix A, Theorem A.1: a net of size O(strips / ε) that has a point in the extension to 3R of every ε-heavy double
// sector of radius R which belongs to its frame.
//
// The frame cuts a double sector into at most six pieces, and strips of width R cut each piece in two, so one part
// holds ε/12. With slices of under ε/24 that part has points in three blocks of its strip. The paper argues from the
// lowest, but that can reach below the piece's side, and so can every point picked from it. The middle one cannot:
// - where the piece's sloping side bounds the part, an end of the block's hull edge is in the wedge, within 3R;
// - where the arc or the strip's left edge does, the block's leftmost point is, within √2·R;
// - beside the upright side of a quarter, the block's rightmost point is, within √2·R.
import type { Point } from '../../../geometry/point';
import { slicingsAround, type Slicing } from '../refine/slices';
import type { Nets } from '../refine/verified-net';

/** The grain at which the net is certain to be an ε-net. */
export const stripGrain = (epsilon: number): number => 24 / epsilon;

/** Slices crossed by strips, for one of the eight ways that a piece can lie against an axis. */
export class Blocks {
  /** The points of each strip, from the top down. */
  private readonly strips = new Map<number, number[]>();

  constructor(
    private readonly slicing: Slicing,
    width: number,
  ) {
    for (const point of slicing.order) {
      const strip = Math.floor(slicing.u[point] / width);
      if (!this.strips.get(strip)?.push(point)) this.strips.set(strip, [point]);
    }
  }

  /** Adds up to four points for each block. */
  addPicks(weights: Float64Array, grain: number, net: Set<number>): void {
    const { slicing } = this;
    const { u } = slicing;
    slicing.cut(weights, grain);
    for (const strip of this.strips.values()) {
      slicing.addHullEdges(strip, net);
      slicing.eachSlice(strip, (from, to) => {
        let [left, right] = [strip[from], strip[from]];
        for (let i = from + 1; i < to; i++) {
          if (u[strip[i]] < u[left]) left = strip[i];
          if (u[strip[i]] > u[right]) right = strip[i];
        }
        net.add(left).add(right);
      });
    }
  }
}

export class StripNets implements Nets {
  private readonly kinds: Blocks[];

  constructor(points: Point[], frame: number, radius: number) {
    this.kinds = slicingsAround(points, 4, frame).map((slicing) => new Blocks(slicing, radius));
  }

  firstGrain(epsilon: number): number {
    return stripGrain(epsilon) / 64;
  }

  draw(weights: Float64Array, grain: number): number[] {
    const net = new Set<number>();
    for (const blocks of this.kinds) blocks.addPicks(weights, grain, net);
    return [...net];
  }
}
