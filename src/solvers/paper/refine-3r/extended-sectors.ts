// Appendix A, Remark 1 and Lemma A.2. A double sector is weighed and doubled at radius R, where the optimum hits it and
// where the net's proof needs the weight to be. It counts as hit by any point of its extension to 3R.
import type { Serving } from '../../../sensing/serving';
import type { DoubleWedge } from '../refine/double-wedge';
import { ListedRanges } from '../refine/range-space';

export class ExtendedSectors extends ListedRanges {
  /** The wedges reach to 3R, and `near` holds the sightings of the sites within R. */
  constructor(
    private readonly wedges: DoubleWedge[],
    near: Serving,
    siteCount: number,
  ) {
    const sectors = wedges.map((wedge) => wedge.sitesAmong(near));
    super(sectors, siteCount);
  }

  override missedBy(net: number[]): number[] {
    return super.missedBy(net).filter((range) => !net.some((point) => this.wedges[range].holds(this.sites[point])));
  }
}
