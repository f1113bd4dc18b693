// Section 2.2: an ε-net hits every range that holds at least ε of the weight. At the size that a proof asks for, a net
// is often every site. So we draw a small one, check it against the ranges, and double it until it passes.
import { stopIfCancelled } from '../instance';
import type { Control } from '../../types';
import { totalOf, weightOf, type RangeSpace } from './range-space';

/** A construction of ε-nets. `size` counts random draws or shares of the weight, and a net has O(size) points. */
export interface Nets {
  firstSize(epsilon: number): number;
  draw(weights: Float64Array, size: number): number[];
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
  for (let size = nets.firstSize(epsilon); ; size *= 2) {
    const net = nets.draw(weights, size);
    const missed = space.missedBy(net);
    if (missed.every(isLight)) return { net, missed };
  }
}
