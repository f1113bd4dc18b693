// Appendix A, Theorem A.1: a net of size O(strips / ε) that has a point in the extension to 3R of every ε-heavy double
// sector of radius R which belongs to its frame.
//
// The frame cuts a double sector into at most six pieces, and strips of width R cut each piece in two, so one part
// holds ε/12. With slices of under ε/24 that part has points in three blocks of its strip. The paper argues from the
// lowest, but that can reach below the piece's side, and so can every point picked from it. The middle one cannot:
// - where the piece's sloping side bounds the part, an end of the block's hull edge is in the wedge, within 3R;
// - where the arc or the strip's left edge does, the block's leftmost point is, within √2·R;
// - beside the upright side of a quarter, the block's rightmost point is, within √2·R.
import { groupBy } from '../../../geometry/groups';
import type { Point } from '../../../geometry/point';
import { bySlice, slicingsAround, type Slicing } from '../refine/slices';
import type { Nets } from '../refine/verified-net';

/** With slices lighter than one of this many shares of the weight, the net is certain to be an ε-net. */
export const stripShares = (epsilon: number): number => 24 / epsilon;

/** Slices crossed by strips, for one of the eight ways that a piece can lie against an axis. */
export class Blocks {
  /** The points of each strip, from the top down. */
  private readonly strips: Map<number, number[]>;

  constructor(
    private readonly slicing: Slicing,
    width: number,
  ) {
    this.strips = groupBy(slicing.order, (point) => Math.floor(slicing.u[point] / width));
  }

  /** Up to four points of each block: its hull edge, and its leftmost and rightmost points. */
  picks(weights: Float64Array, shares: number): number[] {
    const { slicing } = this;
    const { u } = slicing;
    const sliceOf = slicing.cut(weights, shares);
    const ends = (block: number[]): number[] => [
      block.reduce((left, point) => (u[point] < u[left] ? point : left)),
      block.reduce((right, point) => (u[point] > u[right] ? point : right)),
    ];
    return [...this.strips.values()].flatMap((strip) => {
      const blocks = bySlice(strip, sliceOf);
      return [...slicing.hullEdges(blocks), ...blocks.flatMap(ends)];
    });
  }
}

export class StripNets implements Nets {
  private readonly kinds: Blocks[];

  constructor(points: Point[], frame: number, radius: number) {
    this.kinds = slicingsAround(points, 4, frame).map((slicing) => new Blocks(slicing, radius));
  }

  firstSize(epsilon: number): number {
    return stripShares(epsilon) / 64;
  }

  draw(weights: Float64Array, shares: number): number[] {
    return [...new Set(this.kinds.flatMap((blocks) => blocks.picks(weights, shares)))];
  }
}
