// Section 2.3: the first set, which gives every target one sensor to measure angles from.
import { Sightings } from '../../../sensing/sightings';
import type { Sensing } from '../../../sensing/sensing';
import type { Serving } from '../../../sensing/serving';
import type { Random } from '../../../geometry/random';
import { sensorOnSite } from '../../../plan/sensors';
import { sitesServing } from '../instance';
import type { Control } from '../../types';
import { ListedRanges } from './range-space';
import { hittingSet } from './reweighting';
import { SampledNets } from './sampled-net';

/** Theorem 2.7: any one site will do, and another if that one stands on a target and so has no bearing from it. */
export function openSeed(sensing: Sensing, targets: number[], random: Random): number[] {
  const seeded = new Uint8Array(sensing.scene.targets.count);
  const seed: number[] = [];
  for (const target of targets) {
    if (seeded[target]) continue;
    const options = sensing.addSiteOptions(target, new Sightings());
    const site = options.site[random.below(options.count)];
    seed.push(site);
    for (const served of sensing.targetsOf(sensorOnSite(sensing.scene, site))) seeded[served] = 1;
  }
  return seed;
}

/** Theorems 2.8 and 2.9: a hitting set, within O(log OPT), of the targets' disks or of what they see. */
export function coverSeed(
  serving: Serving,
  targets: number[],
  siteCount: number,
  random: Random,
  control: Control,
): number[] {
  const ranges = targets.map((target) => sitesServing(serving, target).slice());
  return hittingSet(new ListedRanges(ranges, siteCount), new SampledNets(random), control).sites;
}
