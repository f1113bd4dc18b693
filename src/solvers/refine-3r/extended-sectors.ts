// Appendix A, Remark 1 and Lemma A.2. A double sector is weighed and doubled at radius R, where the optimum hits it and
// where the net's proof needs the weight to be. It counts as hit by any point of its extension to 3R.
import type { Sight } from '../../coverage/sight';
import type { Sightings } from '../../coverage/sightings';
import type { DoubleWedge } from '../refine/double-wedge';
import { RangeSpace } from '../refine/range-space';

export class ExtendedSectors extends RangeSpace {
  /** `near` holds the sightings of the sites within R, and `far` sees to 3R. */
  constructor(
    private readonly wedges: DoubleWedge[],
    near: Sightings,
    private readonly far: Sight,
  ) {
    super(
      wedges.map((wedge) => wedge.sitesAmong(near)),
      far.scene.sites.count,
    );
  }

  override missedBy(net: number[]): number[] {
    const { sites, targets } = this.far.scene;
    const netSites = net.map((point) => this.sites[point]);
    return super.missedBy(net).filter((range) => {
      const wedge = this.wedges[range];
      const [x, y] = [targets.x[wedge.target], targets.y[wedge.target]];
      const rule = this.far.ruleOf(wedge.target);
      return !netSites.some((site) => rule.inRange(0, sites.x[site] - x, sites.y[site] - y, 0) && wedge.holds(site));
    });
  }
}
