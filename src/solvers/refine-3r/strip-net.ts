// Appendix A, Theorem A.1: a net of size O(strips / ε) that has a point in the extension to 3R of every ε-heavy double
// sector of radius R which belongs to its frame.
//
// The frame cuts a double sector into at most six pieces, and strips of width R cut each piece in two, so one part
// holds ε/12. With slices of under ε/24 that part has points in three blocks of its strip. The paper stops at two, but
// the lower of two can reach below the piece's side, and so can every point picked from it. The middle of three cannot:
// - where the piece's sloping side bounds the part, an end of the block's hull edge is in the wedge, within 3R;
// - where only the arc does, the block's leftmost point is, within √2·R;
// - beside the upright side of a quarter, the block's rightmost point is, within √2·R.
import type { Point } from '../../geometry/point';
import { slicingsAround, type Slicing } from '../refine/slices';
import type { Nets } from '../refine/verified-net';

/** The grain at which the net is certain to be an ε-net. */
export const stripGrain = (epsilon: number): number => 24 / epsilon;

/** The points of each strip, from the top down. */
function stripsOf({ u, order }: Slicing, width: number): number[][] {
  const strips = new Map<number, number[]>();
  for (const point of order) {
    const strip = Math.floor(u[point] / width);
    if (!strips.get(strip)?.push(point)) strips.set(strip, [point]);
  }
  return [...strips.values()];
}

function addBlockEnds(slicing: Slicing, strip: number[], net: Set<number>): void {
  const { u } = slicing;
  slicing.eachSlice(strip, (from, to) => {
    let [left, right] = [strip[from], strip[from]];
    for (let i = from + 1; i < to; i++) {
      if (u[strip[i]] < u[left]) left = strip[i];
      if (u[strip[i]] > u[right]) right = strip[i];
    }
    net.add(left).add(right);
  });
}

export class StripNets implements Nets {
  /** One for each of the eight ways that a piece can lie against an axis. */
  private readonly kinds: { slicing: Slicing; strips: number[][] }[];

  constructor(points: Point[], frame: number, radius: number) {
    this.kinds = slicingsAround(points, 4, frame).map((slicing) => ({ slicing, strips: stripsOf(slicing, radius) }));
  }

  firstGrain(epsilon: number): number {
    return stripGrain(epsilon) / 64;
  }

  draw(weights: Float64Array, grain: number): number[] {
    const net = new Set<number>();
    for (const { slicing, strips } of this.kinds) {
      slicing.cut(weights, grain);
      for (const strip of strips) {
        slicing.addHullEdges(strip, net);
        addBlockEnds(slicing, strip, net);
      }
    }
    return [...net];
  }
}
