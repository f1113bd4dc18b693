// The seed for Theorem 3.1, which the paper leaves open. Targets more than 2R apart share no sensor, so two sites for
// each of them are no more than the optimum, and every other target is within 3R of both.
import { Sightings } from '../../../sensing/sightings';
import type { Sensing } from '../../../sensing/sensing';
import { PointSet, vectorsOf } from '../point-set';

/** `sensing` is at the plan's own range. A good pair stands in two places, so no target lies under both its sites. */
export function separatedSeed(sensing: Sensing, targets: number[]): number[] {
  const { scene } = sensing;
  const seen = new Sightings();
  const seed = new Set<number>();
  for (const i of new PointSet(vectorsOf(scene.targets, targets)).separated(2 * scene.rules[0].range)) {
    for (const item of sensing.addSiteOptions(targets[i], seen.clear()).widestPair() ?? []) seed.add(seen.site[item]);
  }
  return [...seed];
}
