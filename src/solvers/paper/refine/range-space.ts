// Section 2.2: the set system whose hitting sets are a round's new sensors.
import { indices } from '../instance';

/** Ranges over some of the sites. Those sites are renumbered from 0, and called points. */
export interface RangeSpace {
  /** The site of each point. */
  readonly sites: number[];
  pointsOf(range: number): Int32Array;
  /** The indices of the ranges that `net` does not hit. */
  missedBy(net: number[]): number[];
}

/** Ranges that are listed in full, over the sites that lie in any of them. */
export class ListedRanges implements RangeSpace {
  readonly sites: number[] = [];

  /** Takes over `ranges`, which list sites, and renumbers them. */
  constructor(
    private readonly ranges: Int32Array[],
    siteCount: number,
  ) {
    const pointOf = new Int32Array(siteCount).fill(-1);
    for (const range of ranges) {
      for (let i = 0; i < range.length; i++) {
        const site = range[i];
        if (pointOf[site] < 0) pointOf[site] = this.sites.push(site) - 1;
        range[i] = pointOf[site];
      }
    }
  }

  pointsOf(range: number): Int32Array {
    return this.ranges[range];
  }

  missedBy(net: number[]): number[] {
    const inNet = new Uint8Array(this.sites.length);
    for (const point of net) inNet[point] = 1;
    return indices(this.ranges.length).filter((range) => !this.ranges[range].some((point) => inNet[point]));
  }
}

export const totalOf = (weights: Float64Array): number => weights.reduce((sum, weight) => sum + weight, 0);

export function weightOf(points: Int32Array, weights: Float64Array): number {
  let weight = 0;
  for (let i = 0; i < points.length; i++) weight += weights[points[i]];
  return weight;
}
