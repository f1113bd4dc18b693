// The paper's methods take a list of targets. An area is given to them as witnesses: a few of its points, and then those
// that a check of the whole floor finds missed. Witnesses are real targets, so their optimum is at most the floor's.
import { isSample, placeOf, type Place, type Scene } from '../../plan/scene';
import { withPlaces } from '../../plan/with-places';
import type { FloorWatch } from './floor-watch';
import { indices } from './instance';

/** How many points of the areas are taken at a time: this many, or a few for each site if that is more. */
const BATCH = 5000;
const BATCH_PER_SITE = 4;
/** A step's sites are at most this many times the largest set that it chose at once, so the paper's bounds keep their order. */
const MOST_SETS = 4;

const withTargets = (scene: Scene, places: Place[]): Scene => withPlaces(scene, places, ({ x, y }) => `(${x}, ${y})`);

const placesIn = ({ targets }: Scene, items = indices(targets.count)): Place[] =>
  items.map((target) => placeOf(targets, target));

/** An even share of the items, no larger than a batch. */
function batchOf<Item>({ sites }: Scene, items: Item[]): Item[] {
  const step = items.length / Math.max(BATCH, BATCH_PER_SITE * sites.count);
  return step <= 1 ? items : items.filter((_, i) => Math.floor(i / step) > Math.floor((i - 1) / step));
}

/** The scene with a first batch of witnesses in place of its areas. */
export function firstWitnesses(scene: Scene): Scene {
  if (scene.areas.length === 0) return scene;
  const all = indices(scene.targets.count);
  const [samples, listed] = [true, false].map((wanted) => all.filter((target) => isSample(scene, target) === wanted));
  return withTargets(scene, placesIn(scene, [...listed, ...batchOf(scene, samples)]));
}

export const withWitnesses = (scene: Scene, more: Place[]): Scene => withTargets(scene, [...placesIn(scene), ...more]);

/** Sites that, with those held, meet a rule at each coverable target of a scene that has no areas. */
type Choose = (witnesses: Scene, held: number[]) => number[];

/**
 * Sites to add to `had`, so that the witnesses and the whole floor meet a rule. What the floor misses is chosen for in
 * turn. Should that add up to too much, the step starts again with every witness named so far.
 */
export function chooseEverywhere(
  first: Scene,
  had: number[],
  choose: Choose,
  newWatch: () => FloorWatch,
): { added: number[]; watch: FloorWatch } {
  for (let witnesses = first; ;) {
    const watch = newWatch();
    const held = new Set(had);
    const take = (scene: Scene): number => {
      const before = held.size;
      for (const site of choose(scene, [...held])) held.add(site);
      watch.add([...held]);
      return held.size - before;
    };
    let named: Place[] = [];
    for (let largest = take(witnesses); held.size - had.length <= MOST_SETS * largest;) {
      const missed = batchOf(first, watch.missed());
      if (missed.length === 0) return { added: [...held].slice(had.length), watch };
      const taken = take(withTargets(first, missed));
      if (taken === 0) throw new Error('No site was found for a coverable point of an area.');
      largest = Math.max(largest, taken);
      named = named.concat(missed);
    }
    witnesses = withWitnesses(witnesses, named);
  }
}
