import { expect, test } from 'vitest';
import { buildScene } from '../../src/plan/build-scene';
import { prove } from '../../src/solvers/bound';
import { settingsOf } from '../../src/solvers/settings';
import { solve } from '../../src/solvers/solve';
import { UNWATCHED } from '../../src/solvers/types';

/** Separate cells in a line. Two sensors cover each, but a first layout often takes more. */
function cells(count) {
  const each = (offsets) => Array.from({ length: count }, (_, i) => offsets.map(([x, y]) => [30 * i + x, y])).flat();
  return {
    sites: each([
      [0, 4],
      [4, 4],
      [-4, 0],
      [8, 0],
      [2, 1],
      [0, -4],
    ]),
    targets: each([
      [0, 0],
      [4, 0],
    ]),
    coverage: { minAngle: 40, range: 6 },
  };
}

async function handedBy(plan) {
  let handed;
  const share = (improve) => (handed = improve(Infinity));
  await prove(buildScene(plan), () => Promise.reject(new Error('not needed')), {
    bound() {},
    matured() {},
    enough: () => true,
    share,
  });
  return handed;
}

test('a small floor is not shared', async () => {
  expect(await handedBy(cells(20))).toBeUndefined();
});

test("the prover's half of a large floor takes the place of a dearer one, and a broken half is mended", async () => {
  const plan = cells(800);
  const handed = await handedBy(plan);
  const taking = (sensors) => {
    let isTaken = false;
    const takeOver = () => ((isTaken = true), sensors);
    return solve(buildScene(plan), settingsOf(plan), { ...UNWATCHED, takeOver, cancelled: () => isTaken });
  };
  const alone = solve(buildScene(plan), settingsOf(plan), { ...UNWATCHED, cancelled: () => true });
  const far = ({ placement }) => placement.filter(({ at }) => at[0] >= 30 * 400 - 5).length;
  expect(far(taking(handed))).toBeLessThan(far(alone));
  expect(taking(handed.slice(50)).targets.uncovered).toBe(0);
});
