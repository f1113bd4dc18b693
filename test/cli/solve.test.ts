import { expect, test } from 'vitest';
import { run, runJson, scratchFolder, SMALL } from './run';

const { save } = scratchFolder();

/** A solve with this ends on its proof, however slow the machine. */
const UNHURRIED = ['--time-limit', '600'];

const YARD = {
  floorplan: {
    outline: [
      [0, 0],
      [20, 0],
      [20, 12],
      [0, 12],
    ],
  },
  sites: [{ grid: { spacing: 2 } }],
  targets: [{ grid: { spacing: 3 } }],
  coverage: { minAngle: 50, range: 7 },
};

test('solve prints the placement and a summary, and no progress off a terminal', async () => {
  const { status, stdout, stderr } = await run('solve', save('small.json', SMALL), ...UNHURRIED);
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/^"placement": \[\n( {2}\{ "id": "S\d", "at": \[\d+, \d+\] \},?\n){2}\]\n\n/);
  expect(stdout).toContain('2 sensors; optimal.\nAll 2 targets covered.\n');
});

test('solve --json has the fields of the contract, and flags override the plan', async () => {
  const file = save('flags.json', { ...SMALL, solver: { method: 'pair-greedy' } });
  expect((await runJson('solve', file)).json).toMatchObject({
    method: 'pair-greedy',
    lowerBound: null,
    optimal: false,
  });
  expect((await runJson('solve', file, '--method=auto', ...UNHURRIED)).json).toMatchObject({
    method: 'auto',
    placement: [expect.anything(), expect.anything()],
    cost: 2,
    lowerBound: 2,
    optimal: true,
    guarantee: { minAngle: 45, range: null },
    targets: { total: 2, covered: 2, uncovered: 0, uncoverable: 0 },
    written: false,
  });
});

test('solve covers what it can, and says why it left the rest', async () => {
  const plan = { ...SMALL, targets: [[5, 4], { id: 'gate', at: [99, 0] }], coverage: { minAngle: 45, range: 20 } };
  const { status, stdout, stderr } = await run('solve', save('left.json', plan));
  expect(status).toBe(1);
  expect(stdout).toContain('1 of 2 targets covered, 1 uncoverable.');
  expect(stderr).toMatch(/^.*left\.json:1:\d+: warning: Target gate is uncoverable\. .*range.*\n$/);
});

test('a bi-criteria result says what it promised, what it reached and what it misses', async () => {
  const args = ['solve', save('yard.json', YARD), '--method', 'refine', '--delta', '2'];
  const [{ stdout, status }, { json }] = await Promise.all([run(...args), runJson(...args)]);
  const { uncovered } = json.targets;
  expect(stdout).toContain('promised 25° within 7 m, where the plan asks for 50° within 7 m.');
  expect(stdout).toContain(`It reached a worst angle of ${Math.floor(json.reached.worstAngle)}`);
  expect(stdout).toContain(`${uncovered} coverable targets miss the plan's own rule.`);
  expect(stdout).toMatch(/Seed: \d+ sensors added.*\nRound 1: 25°/);
  expect(status).toBe(1);
});

test('suppliers gives its radius once', async () => {
  const plan = { ...SMALL, coverage: { minAngle: 0, range: 8 } };
  const { stdout } = await run('solve', save('near.json', plan), '--method', 'suppliers');
  expect(stdout).toMatch(/It reached a worst angle of [\d.]+° and a radius of [\d.]+ m\./);
});

test('trade-off prints its points as a table, rising to full cover', async () => {
  const file = save('rooms.json', {
    sites: [
      [0, 0],
      [4, 0],
      [100, 0],
      [104, 0],
    ],
    targets: [
      [2, 2],
      [2, -2],
      [2, 3],
      [102, 2],
    ],
    coverage: { minAngle: 45, range: 10 },
  });
  const args = ['trade-off', file, ...UNHURRIED];
  const [{ stdout, status }, { json }] = await Promise.all([run(...args), runJson(...args)]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/Cost +Sensors +Covered of 4 +By weight\n(.*\n)? +2 +2 +3 +75%\n +4 +4 +4 +100%\n/);
  expect(json.points.at(-1)).toMatchObject({ cost: 4, covered: 4, share: 1 });
});
