// Section 2.1, Lemmas 2.1 to 2.3. Let the sensors reach α − 2ε at a target, but not β = α − ε. The sites that make β
// with one of its widest pair fill a double wedge at least π − α wide. What is left is too narrow for a pair at α,
// so every optimal placement has a sensor in the double wedge, and any sensor there lifts the target to β.
import type { Rule } from '../../../coverage/rule';
import type { Sightings } from '../../../sensing/sightings';
import type { Serving } from '../../../sensing/serving';
import type { Sensing } from '../../../sensing/sensing';
import { sitesServing } from '../instance';

export class DoubleWedge {
  private readonly first: number;
  private readonly second: number;

  /**
   * `sensors` serve the target and fall short of `rule`, whose angle is β. One sensor is enough to start from.
   * `scratch` is overwritten by every call, so a round's wedges can share it.
   */
  constructor(
    private readonly sensing: Sensing,
    private readonly rule: Rule,
    readonly target: number,
    sensors: Sightings,
    private readonly scratch: Sightings,
  ) {
    const [first, second] = sensors.widestPair() ?? [0, 0];
    this.first = sensors.site[first];
    this.second = sensors.site[second];
  }

  /** Whether a site lies in the double wedge, off its apex and within the rule's range. Walls are not looked at. */
  holds(site: number): boolean {
    this.lookAtPair();
    this.look(site);
    const { rule, scratch } = this;
    return (
      (rule.pair.isGood(scratch, 0, 2) || rule.pair.isGood(scratch, 1, 2)) &&
      this.sensing.limits[0].inRange(0, scratch.dx[2], scratch.dy[2], 0)
    );
  }

  /** The double wedge's sites that serve its target: a double sector under a range, and cut by any walls. */
  sitesAmong(servingOfSites: Serving): Int32Array {
    return sitesServing(servingOfSites, this.target).filter((site) => this.holds(site));
  }

  /** One of the two wedges, in radians: it runs anticlockwise from `from`. Lemma 2.2 gives its width. */
  arc(): { from: number; width: number } {
    this.lookAtPair();
    const { scratch } = this;
    const apart = scratch.angle(0, 1);
    const earlier = Math.sin(2 * (scratch.bearing(1) - scratch.bearing(0))) >= 0 ? 0 : 1;
    return {
      from: scratch.bearing(earlier) + this.rule.pair.angle.radians,
      width: Math.PI - 2 * this.rule.pair.angle.radians + apart,
    };
  }

  private lookAtPair(): void {
    this.scratch.clear();
    this.look(this.first);
    this.look(this.second);
  }

  private look(site: number): void {
    const { sites, targets } = this.sensing.scene;
    this.scratch.add(
      sites.x[site] - targets.x[this.target],
      sites.y[site] - targets.y[this.target],
      0,
      0,
      0,
      site,
      site,
    );
  }
}
