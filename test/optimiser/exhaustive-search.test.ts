import { expect, test } from 'vitest';
import { Random } from '../../src/geometry/random';
import { ExhaustiveSearch } from '../../src/solvers/bound/exhaustive-search';
import { seeds } from '../support/random-plans';

const meets = (rows, chosen) => rows.every((row) => chosen.filter((c) => row.columns.includes(c)).length >= row.need);

function exists(rows, count, chosen = []) {
  const open = rows.find((row) => !meets([row], chosen));
  if (!open) return true;
  return count > 0 && [...open.columns].some((column) => exists(rows, count - 1, [...chosen, column]));
}

test.each(seeds(80))('the answer is that of plain branching: seed %i', (seed) => {
  const random = new Random(seed);
  const columns = Array.from({ length: 8 + random.below(40) }, (_, i) => 3 * i);
  const rows = Array.from({ length: 3 + random.below(45) }, () => {
    const start = random.below(columns.length);
    const near = random.shuffle([...columns, ...columns].slice(start, start + 8)).slice(0, 3 + random.below(4));
    return { columns: Int32Array.from(near).sort(), need: random.pick([1, 1, 1, 1, 1, 2, 2, 3]) };
  });
  for (let count = 1; count <= 6; count++) {
    const answer = new ExhaustiveSearch(rows).suffice(count, Infinity);
    expect(answer.kind).toBe(exists(rows, count) ? 'yes' : 'no');
    expect([answer.kind, 'unknown']).toContain(new ExhaustiveSearch(rows).suffice(count, 300).kind);
    if (answer.kind === 'yes') expect(answer.columns.length <= count && meets(rows, answer.columns)).toBe(true);
  }
});
