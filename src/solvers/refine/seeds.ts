// Section 2.3: the first set, which gives every target one sensor to measure angles from.
import { Seen } from '../../coverage/seen';
import type { Sight } from '../../coverage/sight';
import type { Sightings } from '../../coverage/sightings';
import type { Random } from '../../geometry/random';
import { sensorOnSite } from '../../plan/sensors';
import { serving } from '../paper/instance';
import type { Control } from '../types';
import { ListedRanges } from './range-space';
import { hittingSet } from './reweighting';
import { SampledNets } from './sampled-net';

/** Theorem 2.7: any one site will do, and another if that one stands on a target and so has no bearing from it. */
export function openSeed(sight: Sight, targets: number[], random: Random): number[] {
  const seeded = new Uint8Array(sight.scene.targets.count);
  const seed: number[] = [];
  for (const target of targets) {
    if (seeded[target]) continue;
    const options = sight.addSiteOptions(target, new Seen());
    const site = options.site[random.below(options.count)];
    seed.push(site);
    for (const served of sight.targetsOf(sensorOnSite(sight.scene, site))) seeded[served] = 1;
  }
  return seed;
}

/** Theorems 2.8 and 2.9: a hitting set, within O(log OPT), of the targets' disks or of what they see. */
export function coverSeed(
  sightings: Sightings,
  targets: number[],
  siteCount: number,
  random: Random,
  control: Control,
): number[] {
  const ranges = targets.map((target) => serving(sightings, target).slice());
  return hittingSet(new ListedRanges(ranges, siteCount), new SampledNets(random), control).sites;
}
