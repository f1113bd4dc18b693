// The seed for Theorem 3.1, which the paper leaves open. Targets more than 2R apart share no sensor, so two sites for
// each of them are no more than the optimum, and every other target is within 3R of both.
import { Seen } from '../../coverage/seen';
import type { Sight } from '../../coverage/sight';
import { PointSet, vectorsOf } from '../paper/point-set';

/** `sight` is at the plan's own range. A good pair stands in two places, so no target lies under both its sites. */
export function separatedSeed(sight: Sight, targets: number[]): number[] {
  const { scene } = sight;
  const seen = new Seen();
  const seed = new Set<number>();
  for (const i of new PointSet(vectorsOf(scene.targets, targets)).separated(2 * scene.rules[0].range)) {
    for (const item of sight.addSiteOptions(targets[i], seen.clear()).widestPair() ?? []) seed.add(seen.site[item]);
  }
  return [...seed];
}
