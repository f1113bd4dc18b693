import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { run, runJson, scratchFolder, SMALL, start } from './run';

const { folder, save } = scratchFolder();
const plan = save('small.sensorplan.json', SMALL);

test('--version prints the version', async () => {
  expect(await run('--version')).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
});

test.each(['solve', 'check', 'trade-off', 'import', 'export'])('%s is in --help, and has its own', async (name) => {
  const [all, own] = await Promise.all([run('--help'), run(name, '--help')]);
  expect(all).toMatchObject({ status: 0, stdout: expect.stringContaining(`  ${name} `) });
  expect(own).toMatchObject({ status: 0, stdout: expect.stringContaining(`Usage: sensorplan ${name} `) });
});

test.concurrent.each([
  [['slove', plan], 'Did you mean "solve"?'],
  [['solve'], 'Name a file'],
  [['solve', 'my', 'plan.json'], 'Put a path with spaces in quotes'],
  [['check', 'missing.json'], 'Cannot read missing.json: there is no such file'],
  [['check', folder], 'it is a folder'],
  [['solve', plan, '--timelimit', '3'], 'Did you mean "--time-limit"?'],
  [['check', plan, '--write'], 'check has no option --write'],
  [['solve', plan, '--seed'], '--seed needs a value'],
  [['solve', plan, '--write=no'], '--write takes no value'],
  [['solve', plan, '--seed', '-1'], '--seed must be a whole number from 0'],
  [['solve', plan, '--delta', '1'], '--delta must be a number above 1'],
  [['solve', plan, '--time-limit', '1,5'], 'Write decimals with a point'],
  [['solve', plan, '--method', 'refin'], 'Did you mean "refine"?'],
  [['solve', plan, '--budget', '1'], 'A budget of 1 covers nothing'],
])('bad input %# gives status 2, the cause, and still JSON', async (args, cause) => {
  const { status, stderr, json } = await runJson(...args);
  expect(status).toBe(2);
  expect(stderr).toContain(cause);
  expect(json).toEqual({ error: expect.stringContaining(cause), diagnostics: expect.any(Array) });
});

test.each(['check', 'solve', 'trade-off'])('%s gives the place of a mistake', async (name) => {
  const file = save('typo.json', '{\n  "sites": [], "targets": [],\n  "coverage": { "minangle": 45 }\n}');
  const message = 'Unknown key "minangle". Did you mean "minAngle"?';
  const { status, stderr, json } = await runJson(name, file);
  expect([status, stderr]).toEqual([2, `${file}:3:17: error: ${message}\n`]);
  expect(json.diagnostics).toEqual([{ severity: 'error', code: 'unknown-key', message, line: 3, column: 17 }]);
});

test.each([
  ['check', { grid: { spacing: 1e-9 } }],
  ['solve', { grid: { spacing: 1e-9 } }],
  [
    'solve',
    {
      path: {
        points: [
          [0, 0],
          [9, 9],
        ],
        spacing: 1e-9,
      },
    },
  ],
  ['solve', { alongWalls: { spacing: 1e-9 } }],
])('%s refuses %j under a 1 GB heap', async (name, generator) => {
  const file = save('dense.json', { ...SMALL, floorplan: { outline: SMALL.sites }, targets: [generator] });
  const { status, stderr } = await start([name, file], { node: ['--max-old-space-size=1024'] }).ended;
  expect(status).toBe(2);
  expect(stderr).toMatch(/^.*:1:\d+: error: This makes too many targets.*"spacing".*\n$/);
});

test('a file past the size limit is refused', async () => {
  const { status, stderr } = await run('check', save('huge.json', Buffer.alloc(50_000_001, ' ')));
  expect([status, stderr]).toEqual([2, expect.stringContaining('limit of 50 MB')]);
});

test("a plan's names cannot send commands to the terminal", async () => {
  const id = '\u001b[2J\u009b\nx';
  const file = save('escape.json', {
    ...SMALL,
    targets: [{ id, at: [99, 99] }],
    coverage: { minAngle: 45, range: 20 },
  });
  const [plain, { json }] = await Promise.all([run('check', file), runJson('check', file)]);
  expect(plain.stdout).toContain('Target \\u001b[2J\\u009b x is uncoverable');
  expect(json.diagnostics[0].message).toContain(id);
});

const LONG = {
  ...SMALL,
  targets: Array.from({ length: 400 }, (_, i) => ({ id: `${'far'.repeat(300)}${i}`, at: [1000, i] })),
};

test('long output reaches a pipe whole', async () => {
  const { stdout, json } = await runJson('check', save('long.json', LONG));
  expect(stdout.length).toBeGreaterThan(300_000);
  expect(json.diagnostics).toHaveLength(400);
});

test('a pipe that closes early gives no error', async () => {
  const { child, ended } = start(['check', save('long.json', LONG)]);
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await ended).toMatchObject({ status: 1, stderr: '' });
});
