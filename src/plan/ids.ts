import { generatorOf, type PointEntry } from './entries';

const GENERATED_PREFIX = { area: 'area', grid: 'grid', path: 'path', alongWalls: 'wall' };

/**
 * Names the `ordinal`th point (from 0) of an entry. A listed point with no id is `letter` and its place among the
 * listed points, as in "S3". A generated one is its generator's id or kind and its ordinal, as in "wall-12", so
 * edits to other entries seldom rename it. A made-up name gives way to one that the user wrote.
 */
export function namePoints(entries: PointEntry[], letter: string): (entry: number, ordinal: number) => string {
  const written = new Set(entries.map((entry) => entry.id));
  const counts = new Map<string, number>();
  const stems = entries.map((entry) => {
    const generator = generatorOf(entry);
    const kind = generator ? GENERATED_PREFIX[generator] : letter;
    const count = (counts.get(kind) ?? 0) + 1;
    counts.set(kind, count);
    return entry.id ?? unusedId(generator && count === 1 ? kind : `${kind}${count}`, written);
  });
  return (entry, ordinal) => (entries[entry].at ? stems[entry] : unusedId(`${stems[entry]}-${ordinal + 1}`, written));
}

export function unusedId(id: string, taken: { has(id: string): boolean }): string {
  let unused = id;
  for (let n = 2; taken.has(unused); n++) unused = `${id}.${n}`;
  return unused;
}
