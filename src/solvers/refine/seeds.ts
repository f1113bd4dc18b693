// Section 2.3: the first set, which gives every target one sensor to measure angles from.
import type { Sightings } from '../../coverage/sightings';
import type { Random } from '../../geometry/random';
import { serving } from '../paper/instance';
import type { Control } from '../types';
import { RangeSpace } from './range-space';
import { hittingSet } from './reweighting';
import { SampledNets } from './sampled-net';

/** Theorem 2.7: any one site will do, and another if that one stands on a target and so has no bearing from it. */
export function openSeed(sightings: Sightings, targets: number[], random: Random): number[] {
  const seed: number[] = [];
  for (const target of targets) {
    const sites = serving(sightings, target);
    if (!seed.some((site) => sites.includes(site))) seed.push(random.pick(sites));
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
  return hittingSet(new RangeSpace(ranges, siteCount), new SampledNets(random), control).sites;
}
