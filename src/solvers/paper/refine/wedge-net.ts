// Section 2.2, Lemma 2.4: the Kulkarni–Govindarajan net, of size O(1/ε), for double wedges at least 120° wide.
//
// Such a wedge holds one of three fixed directions, which splits it into two pieces with a side on that direction. Of a
// heavy double wedge's four pieces one holds ε/4, so it has points in three slices of under ε/8. The middle slice is
// wholly above the piece's side and its apex, so an end of that slice's hull edge is in the piece.
import type { Point } from '../../../geometry/point';
import { bySlice, slicingsAround, type Slicing } from './slices';
import type { Nets } from './verified-net';

/** With slices lighter than one of this many shares of the weight, the net is certain to be an ε-net. */
export const wedgeShares = (epsilon: number): number => 8 / epsilon;

export class WedgeNets implements Nets {
  private readonly slicings: Slicing[];

  constructor(points: Point[]) {
    this.slicings = slicingsAround(points, 3);
  }

  firstSize(epsilon: number): number {
    return wedgeShares(epsilon) / 16;
  }

  draw(weights: Float64Array, shares: number): number[] {
    const picks = (slicing: Slicing): number[] =>
      slicing.hullEdges(bySlice(slicing.order, slicing.cut(weights, shares)));
    return [...new Set(this.slicings.flatMap(picks))];
  }
}
