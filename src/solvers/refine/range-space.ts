// Section 2.2: the set system whose hitting sets are a round's new sensors.

/** Ranges over the sites that lie in any of them. Those sites are renumbered from 0, and called points. */
export class RangeSpace {
  /** The site of each point. */
  readonly sites: number[] = [];
  /** The points of each range. */
  readonly ranges: Int32Array[];

  /** Takes over `ranges`, which list sites, none of them empty. */
  constructor(ranges: Int32Array[], siteCount: number) {
    const pointOf = new Int32Array(siteCount).fill(-1);
    for (const range of ranges) {
      if (range.length === 0) throw new Error('A range holds no site, so nothing can hit it.');
      for (let i = 0; i < range.length; i++) {
        const site = range[i];
        if (pointOf[site] < 0) pointOf[site] = this.sites.push(site) - 1;
        range[i] = pointOf[site];
      }
    }
    this.ranges = ranges;
  }

  /** The indices of the ranges that hold no point of `net`. */
  missedBy(net: number[]): number[] {
    const inNet = new Uint8Array(this.sites.length);
    for (const point of net) inNet[point] = 1;
    const missed: number[] = [];
    this.ranges.forEach((range, r) => {
      let i = 0;
      while (i < range.length && !inNet[range[i]]) i++;
      if (i === range.length) missed.push(r);
    });
    return missed;
  }

  weightOf(range: number, weights: Float64Array): number {
    const points = this.ranges[range];
    let weight = 0;
    for (let i = 0; i < points.length; i++) weight += weights[points[i]];
    return weight;
  }
}

export const totalOf = (weights: Float64Array): number => weights.reduce((sum, weight) => sum + weight, 0);
