// Section 2.2: an ε-net hits every range that holds at least ε of the weight. At the size that a proof asks for, a net
// is often every site. So we draw a small one, check it against the ranges, and double it until it passes.
import { stopIfCancelled } from '../instance';
import type { Control } from '../../types';
import { totalOf, weightOf, type RangeSpace } from './range-space';

/** A construction of ε-nets. Its grain is its number of draws or of slices, and its size is linear in that. */
export interface Nets {
  firstGrain(epsilon: number): number;
  draw(weights: Float64Array, grain: number): number[];
}

/** An ε-net, and the ranges that it misses, all of which are light. */
export function verifiedNet(
  space: RangeSpace,
  nets: Nets,
  weights: Float64Array,
  epsilon: number,
  control: Control,
): { net: number[]; missed: number[] } {
  const heavy = epsilon * totalOf(weights);
  const isLight = (range: number): boolean => {
    stopIfCancelled(control);
    return weightOf(space.pointsOf(range), weights) < heavy;
  };
  for (let grain = nets.firstGrain(epsilon); ; grain *= 2) {
    const net = nets.draw(weights, grain);
    const missed = space.missedBy(net);
    if (missed.every(isLight)) return { net, missed };
  }
}
