// Where the sites cannot tell height, the same generators at another height may.
import { SiteOptions } from '../../coverage/site-options';
import { asEntry, generatorOf, type PointEntry } from '../../plan/entries';
import { Refusal, type Fix } from '../../plan/problem';
import type { Scene } from '../../plan/scene';
import { formatLength, plural } from '../../plan/words';
import { Sensing } from '../../sensing/sensing';
import { entryOf } from '../problems/groups';
import { withMoreSites } from './new-sites';

/** Repeats the site generators at the one of `heights` that makes the most of the `missed` targets coverable. */
export function sitesAtAnotherHeight(scene: Scene, missed: number[], heights: number[]): Fix | undefined {
  const { plan, units, targets } = scene;
  const isArea = entryOf(scene, 'targets', targets.entry[missed[0]]).area !== undefined;
  const generators = plan.sites
    .map((item) => asEntry<PointEntry>(item))
    .filter((entry) => generatorOf(entry) && !entry.fixed);
  let best: Fix | undefined;
  let most = 0;
  for (const height of heights) {
    if (generators.every((entry) => (entry.height ?? 0) === height)) continue;
    const copies = generators
      .filter((entry) => (entry.height ?? 0) !== height)
      .map((entry) => JSON.stringify({ ...entry, id: undefined, height }));
    const values = [...new Set(copies)].map((copy): PointEntry => JSON.parse(copy));
    try {
      const changed = new Sensing(withMoreSites(scene, values));
      const helped = missed.length - new SiteOptions(changed).uncoverableAmong(missed).length;
      if (helped <= most) continue;
      most = helped;
      const what = isArea ? 'more of this area' : plural(helped, 'target');
      const title = `Add the same sites ${formatLength(height, units)} above the floor, to make ${what} coverable`;
      best = { kind: 'append', title, path: ['sites'], values };
    } catch (error) {
      // Twice the sites may be more than a plan can hold.
      if (!(error instanceof Refusal)) throw error;
    }
  }
  return best;
}
