// Section 2.2: Brönnimann and Goodrich's hitting sets from ε-nets.
//
// Guess that k points can hit every range, and take a 1/2k-net. A range that it misses is light, so doubling its
// points' weights adds little to the total, yet doubles a point of the best hitting set. That can happen only
// 4k · log₂(points / k) times if the guess is large enough, so the last guess is under twice the optimum.
import { stopIfCancelled } from '../instance';
import type { Control } from '../../types';
import { totalOf, weightOf, type RangeSpace } from './range-space';
import { verifiedNet, type Nets } from './verified-net';

export interface HittingSet {
  /** Lightest first: the weights tell which sites the ranges need most. */
  sites: number[];
  guess: number;
}

export function hittingSet(space: RangeSpace, nets: Nets, control: Control): HittingSet {
  const count = space.sites.length;
  if (space.missedBy([]).length === 0) return { sites: [], guess: 0 };
  for (let guess = 1; ; guess *= 2) {
    const epsilon = 1 / (2 * guess);
    const weights = new Float64Array(count).fill(1);
    let doublingsLeft = 4 * guess * Math.log2(Math.max(2, count / guess));
    while (doublingsLeft >= 0) {
      stopIfCancelled(control);
      const { net, missed } = verifiedNet(space, nets, weights, epsilon, control);
      if (missed.length === 0) {
        return { sites: net.sort((a, b) => weights[a] - weights[b]).map((point) => space.sites[point]), guess };
      }
      // The argument needs only that a range is light when it is doubled, so one net serves for many doublings.
      let total = totalOf(weights);
      for (const range of missed) {
        const points = space.pointsOf(range);
        if (points.length === 0) throw new Error('A range holds no site, so nothing can hit it.');
        const weight = weightOf(points, weights);
        if (weight >= epsilon * total) continue;
        for (const point of points) weights[point] *= 2;
        total += weight;
        if (--doublingsLeft < 0) break;
      }
    }
  }
}
