import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { runJson, scratchFolder, SMALL } from '../cli/run';
import { DIST, ROOT } from '../support/paths';

const INDEX = join(DIST, 'index.js');
const { check, solve } = createRequire(import.meta.url)(INDEX);
const { save } = scratchFolder();

const PARTIAL = JSON.stringify(
  {
    ...SMALL,
    targets: [
      [5, 4],
      [99, 0],
    ],
    coverage: { minAngle: 45, range: 20 },
  },
  null,
  1,
);
const HARD = JSON.stringify({
  floorplan: {
    outline: [
      [0, 0],
      [60, 0],
      [60, 60],
      [0, 60],
    ],
  },
  sites: [{ grid: { spacing: 2 } }],
  targets: [{ grid: { spacing: 1.5 } }],
  coverage: { minAngle: 50, range: 9 },
});

test('check and solve give what --json gives, with or without a byte-order mark', async () => {
  const file = save('partial.json', PARTIAL);
  expect(check(`\ufeff${PARTIAL}`)).toStrictEqual((await runJson('check', file)).json);
  const { json } = await runJson('solve', file, '--method', 'pair-greedy');
  expect(json.diagnostics).toMatchObject([{ code: 'uncoverable' }]);
  expect(await solve(`\ufeff${PARTIAL}`, { method: 'pair-greedy' })).toEqual({ ...json, seconds: expect.any(Number) });
});

test('an error in the plan is a PlanError with the diagnostics of --json', async () => {
  const text = PARTIAL.replace('minAngle', 'minAngel');
  const { json } = await runJson('check', save('wrong.json', text));
  const expected = { name: 'PlanError', message: json.error, diagnostics: json.diagnostics };
  expect(() => check(text)).toThrow(expect.objectContaining(expected));
  await expect(solve(text)).rejects.toMatchObject(expected);
  await expect(solve(JSON.stringify(SMALL), { method: 'suppliers' })).rejects.toMatchObject({
    name: 'PlanError',
    diagnostics: [{ code: 'method-does-not-apply' }],
  });
});

test.each([
  [SMALL, {}, 'must be given as text'],
  [PARTIAL, { timelimit: 1 }, 'Did you mean "timeLimit"?'],
  [PARTIAL, { timeLimit: '1' }, '"timeLimit" must be'],
  [PARTIAL, { seed: NaN }, '"seed" must be'],
  [PARTIAL, { method: 'best' }, '"method" must be auto'],
])('bad argument %# is a TypeError that names it', async (text, options, words) => {
  await expect(solve(text, options)).rejects.toMatchObject({
    name: 'TypeError',
    message: expect.stringContaining(words),
  });
});

test('an abort keeps the best layout so far', async () => {
  const controller = new AbortController();
  const onProgress = ({ best }) => best && controller.abort();
  const result = await solve(HARD, { timeLimit: 600, signal: controller.signal, onProgress });
  expect(result.ending).toBe('cancelled');
  expect(check(JSON.stringify({ ...JSON.parse(HARD), placement: result.placement })).targets.uncovered).toBe(0);
});

test('an abort before the call rejects with its reason, and so does a listener that throws', async () => {
  const reason = new Error('Enough.');
  await expect(solve(HARD, { signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
  const onProgress = () => {
    throw reason;
  };
  await expect(solve(HARD, { timeLimit: 600, onProgress })).rejects.toBe(reason);
});

test("the manual's program runs, and ends by itself", () => {
  const [, program] = /```js\r?\n([^]*?)```/.exec(readFileSync(join(ROOT, 'docs/api.md'), 'utf8'));
  const source = program.replace("'sensorplan'", JSON.stringify(pathToFileURL(INDEX)));
  const args = ['--input-type=module', '--eval', source];
  expect(execFileSync(process.execPath, args, { cwd: ROOT, stdio: 'pipe', encoding: 'utf8' })).toMatch(
    /\d+ sensors cost/,
  );
});
