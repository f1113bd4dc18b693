import { afterEach, expect, test, vi } from 'vitest';
import { buildScene } from '../../src/plan/build-scene';
import { auto } from '../../src/solvers/auto';
import { KEEP_IMPROVING, settingsOf } from '../../src/solvers/settings';
import { solve } from '../../src/solvers/solve';
import { UNWATCHED } from '../../src/solvers/types';
import { run, runJson, scratchFolder, SMALL } from '../cli/run';

vi.mock('../../src/solvers/auto', { spy: true });
afterEach(() => vi.useRealTimers());

const { save } = scratchFolder();
const HALL = {
  floorplan: {
    outline: [
      [0, 0],
      [20, 0],
      [20, 9],
      [0, 9],
    ],
  },
  sites: [{ grid: { spacing: 2.3 } }],
  targets: [{ grid: { spacing: 1.3 } }],
  coverage: { minAngle: 50, range: 6 },
};
const solved = (plan, overrides, control = {}) =>
  solve(buildScene(plan), settingsOf(plan, overrides), { ...UNWATCHED, ...control });

test.each([
  ['limit', 9, false, true],
  ['limit', 5, false, false],
  ['limit', 9, true, false],
  ['cancelled', 9, false, false],
  ['stalled', 9, false, false],
])('ending in %s, last improved at %d of 10 s, proven %s: still improving is %s', (ending, at, proven, expected) => {
  const { placement, cost } = solved(HALL, { timeLimit: 0 });
  vi.useFakeTimers({ toFake: ['Date'] });
  vi.mocked(auto).mockImplementationOnce(({ placement: sensors }, _, control) => {
    vi.advanceTimersByTime(1000 * at);
    control.improved(() => sensors);
    vi.advanceTimersByTime(1000 * (10 - at));
    return { sensors, ending, bounded: true };
  });
  expect(solved({ ...HALL, placement }, {}, { lowerBound: () => (proven ? cost : 1) }).stillImproving).toBe(expected);
});

test("Keep improving starts from the placement, outlasts the plan's limit and the usual one, and ends by stalling", () => {
  const first = solved(HALL, { timeLimit: 0 });
  const plan = { ...HALL, placement: first.placement, solver: { timeLimit: 1, method: 'refine' } };
  const layouts = [];
  const result = solved(plan, KEEP_IMPROVING, {
    startedAt: Date.now() - 3_600_000,
    improved: (sensors) => layouts.push(sensors()),
  });
  expect(layouts[0].filter(({ entry }) => entry < 0)).toEqual([]);
  expect(result).toMatchObject({ method: 'auto', ending: 'stalled', stillImproving: false });
  expect(result.cost).toBeLessThan(first.cost);
});

test('the command line says first that it was cut short, and goes on with --keep-improving', async () => {
  const path = save('hall.sensorplan.json', JSON.stringify({ ...HALL, solver: { timeLimit: 0 } }));
  const { stdout } = await run('solve', path, '--write');
  expect(stdout).toMatch(/^Time ran out .* still improving[^]*--keep-improving/);
  const { json } = await runJson('solve', path, '--keep-improving');
  expect(json.ending).toMatch(/stalled|proof/);
  expect(json.cost).toBeLessThan((await runJson('check', path)).json.cost);
});

test.each([
  ['--time-limit', '3'],
  ['--method', 'refine'],
])('--keep-improving refuses %s', async (flag, value) => {
  const { status, stderr } = await run('solve', save('small.sensorplan.json', SMALL), '--keep-improving', flag, value);
  expect([status, stderr]).toEqual([2, expect.stringContaining(`leave out ${flag}`)]);
});
