import type { Place, Sensor } from '../plan/scene';
import { sensorOnSite } from '../plan/sensors';
import { Sightings } from '../sensing/sightings';
import type { Sensing } from '../sensing/sensing';
import { addSensor, seenBy, whoServesWhom, type Serving } from '../sensing/serving';
import { bestChoice } from './one-per-site';
import { rulesOf, type Rule } from './rule';

/** A target remembers this many sites that helped its neighbours, beyond twice the number that its rule needs. */
const SPARE_HELPERS = 8;
const MOST_HELPERS = 40;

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
  optionsFor(target: number | Place, seen: Sightings): Sightings {
    if (typeof target === 'number') this.pinnedFor(target, seen);
    else this.sensing.addLinks(this.pinned, target, seen.clear());
    return this.sensing.addSiteOptions(target, seen, this.occupied);
  }

  /**
   * Those of the targets that are uncoverable. The few sites that prove one target coverable are tried first for its
   * neighbours, so most targets never need a look at all their sites.
   */
  uncoverableAmong(candidates: ArrayLike<number>): number[] {
    const { sensing } = this;
    const { scene } = sensing;
    const { sites, targets } = scene;
    const rules = rulesOf(scene);
    const room = Math.min(
      MOST_HELPERS,
      SPARE_HELPERS + 2 * rules.reduce((most, rule) => Math.max(most, rule.needed), 0),
    );
    const slotOf = new Int32Array(targets.count).fill(-1);
    for (let slot = 0; slot < candidates.length; slot++) slotOf[candidates[slot]] = slot;
    const helpers = new Int32Array(room * candidates.length);
    const variances = sensing.wallsAddError ? new Float64Array(helpers.length) : undefined;
    const counts = new Uint8Array(candidates.length);
    const settled = new Uint8Array(targets.count).map((_, target) => Number(slotOf[target] < 0));
    const helperOn = new Array<Sensor | undefined>(sites.count);
    const call = (site: number, type: number): void => {
      if (site < 0 || this.occupied[site] || helperOn[site]) return;
      const helper = (helperOn[site] = sensorOnSite(scene, site, type));
      const served = sensing.servedBy({ ...helper, heading: undefined }, settled);
      served.targets.forEach((target, i) => {
        const slot = slotOf[target];
        if (slot < 0 || counts[slot] === room) return;
        if (variances && served.variances) variances[room * slot + counts[slot]] = served.variances[i];
        helpers[room * slot + counts[slot]++] = site;
      });
    };

    const uncoverable: number[] = [];
    const seen = new Sightings();
    for (let slot = 0; slot < candidates.length; slot++) {
      const target = candidates[slot];
      const rule = rules[targets.rule[target]];
      settled[target] = 1;
      this.pinnedFor(target, seen);
      for (let at = room * slot; at < room * slot + counts[slot]; at++) {
        addSensor(seen, scene, target, helperOn[helpers[at]] as Sensor, helpers[at], variances?.[at]);
      }
      if (rule.covers(seen)) continue;
      const best = bestChoice(rule, this.optionsFor(target, seen));
      if (rule.covers(best)) for (const item of fewThatHelp(rule, best)) call(best.site[item], best.type[item]);
      else uncoverable.push(target);
    }
    return uncoverable;
  }
}

/** Of options that cover a target, those that meet each requirement, and more spread among the rest to make up the count. */
export function fewThatHelp(rule: Rule, options: Sightings): number[] {
  const items = new Set(rule.requirements.flatMap((requirement) => requirement.core(options) ?? []));
  const more = rule.needed - items.size;
  for (let k = 0; k < more; k++) items.add(Math.floor(((k + 0.5) * options.count) / more));
  return [...items];
}
