// A result that leaves targets out must not read as a success.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/paths';
import { run, runJson, scratchFolder, SMALL } from './run';

const { save } = scratchFolder();
const fixture = (name) => join(ROOT, 'test/cli/fixtures', `${name}.sensorplan.json`);

test('where nothing can be covered, that is the first thing said', async () => {
  const { status, stdout } = await run('solve', fixture('nothing-coverable'));
  expect([status, stdout.split('\n')[0]]).toEqual([1, 'No target can be covered.']);
  expect(stdout).not.toMatch(/optimal|already holds/);
});

test('a cover of some of the targets leads with the shortfall, and only the JSON says optimal', async () => {
  const file = save('part.json', {
    ...SMALL,
    targets: [
      [5, 4],
      [99, 0],
    ],
    coverage: { minAngle: 45, range: 20 },
  });
  expect((await run('solve', file, '--write')).stdout.split('\n').slice(0, 2)).toEqual([
    '1 of 2 targets covered, 1 uncoverable.',
    '2 sensors; no layout for the coverable targets has fewer.',
  ]);
  expect((await runJson('solve', file)).json).toMatchObject({ optimal: true, lowerBound: 2 });
});

test('a plan with no targets is not solved optimally', async () => {
  const { stdout } = await run('solve', save('none.json', { ...SMALL, targets: [] }));
  expect(stdout).toBe('The plan has no targets.\n');
});

test("a target's range that the types replace gets a warning at its place", async () => {
  const { json } = await runJson('check', fixture('target-range-ignored'));
  expect(json.diagnostics.filter(({ code }) => code === 'range-ignored')).toMatchObject([
    { severity: 'warning', line: 12, message: expect.stringContaining('no effect: "wide" and "tele" have') },
  ]);
});
