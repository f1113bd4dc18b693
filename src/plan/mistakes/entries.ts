// Mistakes in the entries of a list that the schema cannot see.
import { GENERATORS, type PointEntry } from '../entries';
import type { Plan } from '../format';
import { unusedId } from '../ids';
import type { JsonPath, Problem } from '../problem';
import { changeTo, error, onKey } from './mistake';
import { quote } from './suggest';

const PLACES = ['at', ...GENERATORS];

/** The entries of a list that are objects, with their paths. */
export function* entriesOf<List extends 'sites' | 'targets' | 'placement'>(
  plan: Partial<Plan>,
  list: List,
): Generator<[Exclude<NonNullable<Plan[List]>[number], unknown[]>, JsonPath]> {
  const items: unknown[] = plan[list] ?? [];
  for (let index = 0; index < items.length; index++) {
    if (items[index] && !Array.isArray(items[index])) yield [items[index] as never, [list, index]];
  }
}

function placeMistake(entry: PointEntry, path: JsonPath): Problem | undefined {
  const [first, second] = Object.keys(entry).filter((key) => PLACES.includes(key));
  if (first === undefined) {
    const generators = `${path[0] === 'targets' ? 'an "area", "grid"' : 'a "grid"'}, "path" or "alongWalls"`;
    return error('no-place', `This entry has no place. Add "at": [x, y], or ${generators}.`, path);
  }
  if (second !== undefined) {
    const message = `An entry cannot have both "${first}" and "${second}". Make two entries of it.`;
    return onKey(error('two-places', message, [...path, second]));
  }
  if (entry.area && entry.pairs) {
    const message = '"pairs" are for single targets, and cover them whatever the geometry. Remove them from this area.';
    return onKey(error('misplaced-pairs', message, [...path, 'pairs']));
  }
  if (entry.at && entry.exclude) {
    const message = '"exclude" is for generators, and this entry is one point. Remove it.';
    return onKey(error('misplaced-exclude', message, [...path, 'exclude']));
  }
  return undefined;
}

function* duplicateIds(plan: Partial<Plan>, list: 'sites' | 'targets' | 'placement'): Generator<Problem> {
  const taken = new Set<string>();
  const repeated: [string, JsonPath][] = [];
  for (const [{ id }, path] of entriesOf(plan, list)) {
    if (id !== undefined && taken.size === taken.add(id).size) repeated.push([id, [...path, 'id']]);
  }
  for (const [id, path] of repeated) {
    const message = `The id ${quote(id)} is already used in "${list}". Give each entry its own.`;
    yield error('duplicate-id', message, path, changeTo(path, unusedId(id, taken)));
  }
}

export function* entryMistakes(plan: Partial<Plan>): Generator<Problem> {
  for (const list of ['sites', 'targets'] as const) {
    for (const [entry, path] of entriesOf(plan, list)) {
      const mistake = placeMistake(entry, path);
      if (mistake) yield mistake;
    }
    yield* duplicateIds(plan, list);
  }
  yield* duplicateIds(plan, 'placement');
  for (const [{ pairs = [] }, path] of entriesOf(plan, 'targets')) {
    for (const [index, [a, b]] of pairs.entries()) {
      const message = `A pair needs two different sites, and this names ${quote(a)} twice.`;
      if (a === b) yield error('same-site-pair', message, [...path, 'pairs', index, 1]);
    }
  }
}
