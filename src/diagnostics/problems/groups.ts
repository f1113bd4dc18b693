// Problems are reported by entry, so a generator gets one however many points it makes.
import { asEntry, generatorOf, type PointEntry } from '../../plan/entries';
import type { JsonPath, Problem } from '../../plan/problem';
import type { Scene } from '../../plan/scene';
import { formatNumber, formatPoint } from '../../plan/words';

export type List = 'sites' | 'targets';

/** The editor underlines no more than this in one file, and nobody reads more. */
export const MOST_MARKED = 500;

/** Some of the points of one entry. */
export interface Group {
  entry: number;
  first: number;
  count: number;
  /** All the points that the entry makes. */
  total: number;
}

export const entryOf = ({ plan }: Scene, list: List, entry: number): PointEntry =>
  asEntry<PointEntry>(plan[list][entry]);

export const isGenerator = (scene: Scene, list: List, entry: number): boolean =>
  generatorOf(entryOf(scene, list, entry)) !== undefined;

/** A generator's entry often runs over several lines, so the generator itself is marked. */
export function pathOf(scene: Scene, list: List, entry: number): JsonPath {
  const generator = generatorOf(entryOf(scene, list, entry));
  return generator ? [list, entry, generator] : [list, entry];
}

/** The entries that have a point which passes `test`. */
export function groupsOf(scene: Scene, list: List, test: (point: number) => boolean): Group[] {
  const { count, entry } = scene[list];
  const groups: Group[] = [];
  for (let start = 0, end = 0; start < count; start = end) {
    let [first, passed] = [-1, 0];
    for (; end < count && entry[end] === entry[start]; end++) {
      if (test(end) && passed++ === 0) first = end;
    }
    if (passed > 0) groups.push({ entry: entry[start], first, count: passed, total: end - start });
  }
  return groups;
}

/** "grid-17 at (1.5, 2)". */
function nameAndPlace(scene: Scene, list: List, point: number): string {
  const points = scene[list];
  return `${points.id(point)} at ${formatPoint(points.x[point], points.y[point], scene.units)}`;
}

/** "Site A is inside a hole", or for a generator "3 of these 40 sites are inside a hole, the first being…". */
export function describeGroup(scene: Scene, list: List, group: Group, state: string): string {
  const { entry, first, count, total } = group;
  const noun = list === 'sites' ? 'Site' : 'Target';
  if (!isGenerator(scene, list, entry)) return `${noun} ${scene[list].id(first)} is ${state}`;
  const place = nameAndPlace(scene, list, first);
  if (total === 1) return `${noun} ${place} is ${state}`;
  if (count === 1) return `1 of these ${formatNumber(total)} ${list} is ${state}: ${place}`;
  const share =
    count === total ? `All ${formatNumber(total)} of these` : `${formatNumber(count)} of these ${formatNumber(total)}`;
  return `${share} ${list} are ${state}, starting with ${place}`;
}

/** A problem for each item up to the cap, then one that counts the rest. `rest` completes "120 more…". */
export function capped<T>(items: T[], problemOf: (item: T) => Problem, rest: (left: T[]) => string): Problem[] {
  if (items.length <= MOST_MARKED + 1) return items.map(problemOf);
  const { severity, path } = problemOf(items[MOST_MARKED]);
  const message = `${rest(items.slice(MOST_MARKED))} from here on. Only the first ${MOST_MARKED} entries are marked.`;
  return [...items.slice(0, MOST_MARKED).map(problemOf), { severity, code: 'more-problems', message, path }];
}

export const formatPointCount = (groups: Group[]): string =>
  formatNumber(groups.reduce((sum, { count }) => sum + count, 0));
