import type { Sensor } from '../plan/scene';
import { sensorOnSite } from '../plan/sensors';
import { Sightings } from '../sensing/sightings';
import type { Sensing } from '../sensing/sensing';
import { seenBy, whoServesWhom, type Serving } from '../sensing/serving';

/** Room for this many witnesses a target, beyond the number that its rule needs. */
const SPARE_WITNESSES = 10;

/** What all the sites together, with the pinned sensors, could do for a target. */
export class SiteOptions {
  /** 1 for a site that a pinned sensor stands on. */
  readonly occupied: Uint8Array;
  private readonly pinnedServing: Serving;

  constructor(
    private readonly sensing: Sensing,
    readonly pinned: Sensor[] = sensing.scene.placement.filter((sensor) => sensor.pinned),
  ) {
    this.occupied = new Uint8Array(sensing.scene.sites.count);
    for (const { site } of this.pinned) if (site >= 0) this.occupied[site] = 1;
    this.pinnedServing = whoServesWhom(sensing, this.pinned);
  }

  /** Refills `seen` with the pinned sensors that serve a target. An item's `ref` is its index in `pinned`. */
  pinnedFor(target: number, seen: Sightings): Sightings {
    return seenBy(seen, this.sensing.scene, this.pinned, this.pinnedServing, target);
  }

  /** Refills `seen` with those pinned sensors, then with every option at a free site. */
  optionsFor(target: number, seen: Sightings): Sightings {
    return this.sensing.addSiteOptions(target, this.pinnedFor(target, seen), this.occupied);
  }

  /**
   * Those of the targets that are uncoverable. The few sites that prove one target coverable are witnesses for its
   * neighbours too, so most targets never need a look at all their sites.
   */
  uncoverableAmong(candidates: ArrayLike<number>): number[] {
    const { sensing } = this;
    const { sites, targets } = sensing.scene;
    const room = Math.min(24, SPARE_WITNESSES + sensing.rules.reduce((most, rule) => Math.max(most, rule.needed), 0));
    const slotOf = new Int32Array(targets.count).fill(-1);
    for (let slot = 0; slot < candidates.length; slot++) slotOf[candidates[slot]] = slot;
    const witnesses = new Int32Array(room * candidates.length);
    const counts = new Uint8Array(candidates.length);
    const settled = new Uint8Array(targets.count).map((_, target) => Number(slotOf[target] < 0));
    const typeOfWitness = new Int32Array(sites.count).fill(-1);
    const call = (site: number, type: number): void => {
      if (site < 0 || this.occupied[site] || typeOfWitness[site] >= 0) return;
      typeOfWitness[site] = type;
      for (const target of sensing.targetsAround(sensorOnSite(sensing.scene, site, type), settled)) {
        const slot = slotOf[target];
        if (slot >= 0 && counts[slot] < room) witnesses[room * slot + counts[slot]++] = site;
      }
    };

    const uncoverable: number[] = [];
    const seen = new Sightings();
    for (let slot = 0; slot < candidates.length; slot++) {
      const target = candidates[slot];
      const rule = sensing.ruleOf(target);
      settled[target] = 1;
      this.pinnedFor(target, seen);
      for (let i = 0; i < counts[slot]; i++) {
        const site = witnesses[room * slot + i];
        seen.add(sites.x[site] - targets.x[target], sites.y[site] - targets.y[target], typeOfWitness[site], site, site);
      }
      if (rule.covers(seen)) continue;
      if (!rule.covers(this.optionsFor(target, seen))) {
        uncoverable.push(target);
        continue;
      }
      const pair = rule.needsPair && rule.findPair(seen) ? [rule.first, rule.second] : [];
      for (let k = 0; k < rule.needed; k++) {
        const i = pair[k] ?? Math.floor(((k + 0.5) * seen.count) / rule.needed);
        call(seen.site[i], seen.type[i]);
      }
    }
    return uncoverable;
  }
}
