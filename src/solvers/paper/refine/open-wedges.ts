// Section 2.2, Lemma 2.4. In the open plane a double wedge holds most of the sites, so none is kept as a list.
import { indices } from '../instance';
import type { DoubleWedge } from './double-wedge';
import type { RangeSpace } from './range-space';

export class OpenWedges implements RangeSpace {
  readonly sites: number[];

  constructor(
    private readonly wedges: DoubleWedge[],
    siteCount: number,
  ) {
    this.sites = indices(siteCount);
  }

  pointsOf(range: number): Int32Array {
    return Int32Array.from(this.sites.filter((site) => this.wedges[range].holds(site)));
  }

  missedBy(net: number[]): number[] {
    return indices(this.wedges.length).filter((range) => !net.some((site) => this.wedges[range].holds(site)));
  }
}
