import { expect, test } from 'vitest';
import { Random } from '../../src/geometry/random';
import { RankCuts } from '../../src/solvers/bound/rank-cuts';
import { RowPool } from '../../src/solvers/bound/row-pool';
import { seeds } from '../support/random-plans';

const COLUMNS = 11;
const maskOf = ({ columns }) => columns.reduce((mask, column) => mask | (1 << column), 0);
const bitsIn = (mask) => mask.toString(2).replaceAll('0', '').length;

/** A cut around each of some random rows of two columns, which half of every column meets. */
function cutsAndLayouts(seed, effort) {
  const random = new Random(seed);
  const all = Int32Array.from({ length: COLUMNS }, (_, column) => column);
  const pool = new RowPool({
    count: COLUMNS,
    lockedCount: 0,
    site: all,
    cost: new Float64Array(COLUMNS).fill(1),
    firstOf: all,
  });
  const pair = () => Int32Array.from(random.shuffle([...all]).slice(0, 2)).sort();
  const rows = pool.add(Array.from({ length: 20 }, () => ({ columns: pair(), need: 1 })));
  const finder = new RankCuts(pool, new Float64Array(COLUMNS).fill(0.5), random);
  const masks = rows.map(maskOf);
  return {
    cuts: rows.flatMap((row) => finder.around(row, 8, effort, () => false) ?? []),
    layouts: Array.from({ length: 2 ** COLUMNS }, (_, mask) => mask).filter((mask) => masks.every((row) => row & mask)),
  };
}

test.each([0, 100, 1000, Infinity])('no valid layout breaks a cut, with an effort of %d for each proof', (effort) => {
  for (const seed of seeds(15)) {
    const { cuts, layouts } = cutsAndLayouts(seed, effort);
    expect(cuts.filter((cut) => layouts.some((layout) => bitsIn(layout & maskOf(cut)) < cut.need))).toEqual([]);
  }
});

test('odd cycles give cuts, and the relaxation breaks each', () => {
  for (const seed of seeds(15)) {
    const { cuts } = cutsAndLayouts(seed, Infinity);
    expect(cuts.length).toBeGreaterThan(0);
    for (const { columns, need } of cuts) expect(need).toBeGreaterThan(columns.length / 2);
  }
});
