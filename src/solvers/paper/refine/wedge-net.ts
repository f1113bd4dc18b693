// Section 2.2, Lemma 2.4: the Kulkarni–Govindarajan net, of size O(1/ε), for double wedges at least 120° wide.
//
// Such a wedge holds one of three fixed directions, which splits it into two pieces with a side on that direction. Of a
// heavy double wedge's four pieces one holds ε/4, so it has points in three slices of under ε/8. The middle slice is
// wholly above the piece's side and its apex, so an end of that slice's hull edge is in the piece.
import type { Point } from '../../../geometry/point';
import { slicingsAround, type Slicing } from './slices';
import type { Nets } from './verified-net';

/** The grain at which the net is certain to be an ε-net. */
export const wedgeGrain = (epsilon: number): number => 8 / epsilon;

export class WedgeNets implements Nets {
  private readonly slicings: Slicing[];

  constructor(points: Point[]) {
    this.slicings = slicingsAround(points, 3);
  }

  firstGrain(epsilon: number): number {
    return wedgeGrain(epsilon) / 16;
  }

  draw(weights: Float64Array, grain: number): number[] {
    const net = new Set<number>();
    for (const slicing of this.slicings) {
      slicing.cut(weights, grain);
      slicing.addHullEdges(slicing.order, net);
    }
    return [...net];
  }
}
