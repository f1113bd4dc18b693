// Appendix C: Pairwise Selection, part solved. A target is open until some two chosen sites are a good pair for it.
import { ruleOf } from '../../../coverage/rule';
import { Sightings } from '../../../sensing/sightings';
import type { Sensing } from '../../../sensing/sensing';
import type { Serving } from '../../../sensing/serving';
import { sensorOnSite } from '../../../plan/sensors';
import { coverableTargets, indices, sitesServing, servingOfSites } from '../instance';

export class OpenTargets {
  readonly chosen: number[] = [];
  /** How many open targets each site serves. */
  readonly servedCount: Int32Array;
  private readonly isChosen: Uint8Array;
  private readonly isOpen: Uint8Array;
  private readonly serving: Serving;
  /** The targets of each site. Closed ones are weeded out as they are met. */
  private readonly served: Int32Array[];
  private readonly tally: Int32Array;
  private readonly seen = new Sightings();

  constructor(private readonly sensing: Sensing) {
    const { sites, targets } = sensing.scene;
    this.serving = servingOfSites(sensing);
    this.served = indices(sites.count).map((site) => sensing.targetsOf(sensorOnSite(sensing.scene, site)));
    this.isChosen = new Uint8Array(sites.count);
    this.isOpen = new Uint8Array(targets.count);
    this.tally = new Int32Array(sites.count);
    for (const target of coverableTargets(sensing)) this.isOpen[target] = 1;
    this.servedCount = Int32Array.from(this.served, (_, site) => this.openTargetsOf(site).length);
  }

  /** The earlier site that covers most open targets with this one. A tie goes to one that is already chosen. */
  bestPartner(site: number): { partner: number; gain: number } {
    const { tally, seen, isChosen } = this;
    const { start, sensor } = this.serving;
    const partners: number[] = [];
    for (const target of this.openTargetsOf(site)) {
      const rule = ruleOf(this.sensing.scene, target);
      seen.clear();
      this.look(target, site);
      for (let i = start[target]; sensor[i] < site; i++) {
        this.look(target, sensor[i]);
        if (rule.pair.isGood(seen, 0, seen.count - 1) && tally[sensor[i]]++ === 0) partners.push(sensor[i]);
      }
    }
    let [partner, gain] = [-1, 0];
    for (const other of partners) {
      if (tally[other] > gain || (tally[other] === gain && isChosen[other])) [partner, gain] = [other, tally[other]];
      tally[other] = 0;
    }
    return { partner, gain };
  }

  /** Adds a site, and closes each target that it covers with any chosen one. */
  choose(site: number): void {
    if (this.isChosen[site]) return;
    this.isChosen[site] = 1;
    this.chosen.push(site);
    for (const target of this.openTargetsOf(site)) {
      const sites = sitesServing(this.serving, target);
      this.seen.clear();
      for (const other of sites) if (this.isChosen[other]) this.look(target, other);
      if (!ruleOf(this.sensing.scene, target).covers(this.seen)) continue;
      this.isOpen[target] = 0;
      for (const other of sites) this.servedCount[other]--;
    }
  }

  private openTargetsOf(site: number): Int32Array {
    return (this.served[site] = this.served[site].filter((target) => this.isOpen[target]));
  }

  private look(target: number, site: number): void {
    const { sites, targets } = this.sensing.scene;
    this.seen.add(
      sites.x[site] - targets.x[target],
      sites.y[site] - targets.y[target],
      sites.z[site] - targets.z[target],
      0,
      0,
      site,
      site,
    );
  }
}
