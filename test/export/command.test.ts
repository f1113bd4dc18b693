import { spawnSync } from 'node:child_process';
import { linkSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { CLI } from '../support/paths';
import { makeFolder, removeFolder } from '../support/scratch.mjs';
import { SHOP, withIds, wordsOf } from './support';

const PLAN = 'café plan.sensorplan.json';

/** `node` holds flags for Node itself. */
function folderWith(plan, node = []) {
  const cwd = makeFolder();
  onTestFinished(() => removeFolder(cwd));
  const path = (name) => join(cwd, name);
  writeFileSync(path(PLAN), JSON.stringify(plan));
  const run = (...args) => spawnSync(process.execPath, [...node, CLI, ...args], { cwd, encoding: 'utf8' });
  return { path, run, read: (name) => readFileSync(path(name), 'utf8'), list: () => readdirSync(cwd) };
}

test("the file's ending picks the format, in any case", () => {
  const { run, read } = folderWith(SHOP);
  for (const [name, start] of [
    ['a.CSV', 'id,x,y'],
    ['a.svg', '<svg'],
    ['a.dxf', '  0'],
    ['a.geojson', '{"type"'],
  ]) {
    expect(run('export', PLAN, '--out', name)).toMatchObject({ status: 0, stdout: '' });
    expect(read(name).slice(0, start.length)).toBe(start);
  }
});

// The search for a bound has a time limit, which must not pass while a slow machine starts its threads.
test('a report proves a bound of its own, and leaves the plan alone', () => {
  const plan = withIds(['A', 'B', 'C']);
  const { run, read, path } = folderWith(plan, ['--require', './stopped-clock.cjs']);
  writeFileSync(path('stopped-clock.cjs'), 'Date.now = () => 0;');
  expect(run('export', PLAN, '--out', 'report.html').status).toBe(0);
  expect(read('report.html')).toContain('<h1>café plan</h1>');
  expect(read('report.html')).toContain(
    '3 sensors cover 1 of 1 target. No layout on these sites has fewer than 2 sensors.',
  );
  expect(JSON.parse(read(PLAN))).toEqual(plan);
});

test.each([
  ['hardware', SHOP],
  ['odd ids, in feet', { ...withIds(['=1+1', "'=x", '-2', 'é;"', '007']), units: 'ft' }],
])('a mounting list with %s imports back as the placement', (_, plan) => {
  const { run, read, path } = folderWith(plan);
  run('export', PLAN, '--out', 'list.csv');
  writeFileSync(path(PLAN), JSON.stringify({ ...plan, placement: undefined }));
  expect(run('import', 'list.csv', '--into', PLAN, '--as', 'placement').status).toBe(0);
  expect(JSON.parse(read(PLAN)).placement).toMatchObject(plan.placement);
});

test('with a target missed, the file is written and the status is 1', () => {
  const { run, read } = folderWith(withIds(['A']));
  expect(run('export', PLAN, '--out', 'a.csv')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('misses 1 of 1'),
  });
  expect(read('a.csv')).toContain('A,0,-1');
});

test.each([
  [SHOP, [], 'needs --out'],
  [SHOP, ['--out', 'a.pdf'], 'print the .html report'],
  [SHOP, ['--out', PLAN], 'must end in'],
  [SHOP, ['--out', join('missing', 'a.csv')], 'no such file or folder'],
  [{ ...SHOP, coverage: {} }, ['--out', 'a.csv'], 'minAngle'],
  [{ ...SHOP, targets: [{ grid: { spacing: 99 } }] }, ['--out', 'a.html'], 'yields no targets'],
])('bad input %# writes nothing and names the cause', (plan, args, cause) => {
  const { run, list } = folderWith(plan);
  expect(run('export', PLAN, ...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  expect(list()).toHaveLength(1);
});

test('it replaces neither the plan, under another name, nor the drawing that it came from', () => {
  const { run, read, path } = folderWith({ ...SHOP, source: { file: 'floor.dxf' } });
  linkSync(path(PLAN), path('same.csv'));
  writeFileSync(path('floor.dxf'), 'the drawing');
  expect(run('export', PLAN, '--out', 'same.csv')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('the plan itself'),
  });
  expect(run('export', PLAN, '--out', 'floor.dxf').status).toBe(2);
  expect(read('floor.dxf')).toBe('the drawing');
});

// A budget spares the search for a bound.
const GROUND = { ...SHOP, name: 'Ground', report: { project: 'Mill', currency: 'EUR' }, solver: { budget: 500 } };

test('several plans give one report with one parts list, and the worst status', () => {
  const { run, read, path } = folderWith(GROUND);
  const sensors = { ...SHOP.sensors, dome: { cost: 200 } };
  const upper = {
    ...SHOP,
    sensors,
    placement: SHOP.placement.slice(0, 2),
    targets: [[-1, 7]],
    solver: { budget: 300 },
  };
  writeFileSync(path('upper.json'), JSON.stringify(upper));
  expect(run('export', PLAN, 'upper.json', '--out', 'all.html')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('upper.json: The placement misses'),
  });
  const page = wordsOf(read('all.html'));
  expect(page.match(/Parts list|Mounting list.*/g)).toEqual([
    'Parts list',
    'Mounting list: Ground',
    'Mounting list: upper',
  ]);
  for (const expected of [
    'camera|80° view|2|EUR 90.00|EUR 180.00|',
    'dome|sees all round|1|EUR 200.00|',
    'Total||5||EUR 650.10|',
    'upper: Over budget by EUR 50.00',
  ])
    expect(page).toContain(expected);
});

test.each([
  [['other.json', '--out', 'a.csv'], 'Only the .html report'],
  [['other.json', '--out', 'a.html'], 'other.json is in USD'],
  [[`./${PLAN}`, '--out', 'a.html'], 'given twice'],
  [['empty.json', '--out', 'a.html'], 'empty.json:1:'],
])('several plans are refused with %j', (args, cause) => {
  const { run, path, list } = folderWith(GROUND);
  writeFileSync(path('other.json'), JSON.stringify({ ...GROUND, report: { currency: 'USD' } }));
  writeFileSync(path('empty.json'), JSON.stringify({ ...GROUND, targets: [{ grid: { spacing: 99 } }] }));
  expect(run('export', PLAN, ...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  expect(list()).toHaveLength(3);
});

test("the report embeds the plan's image, but none from outside, and no export replaces it", () => {
  const withImage = (file) => ({ ...GROUND, floorplan: { ...SHOP.floorplan, image: { file } } });
  const { run, read, path } = folderWith(withImage('floor.svg'));
  writeFileSync(path('floor.svg'), '<svg viewBox="0 0 30 20"/>');
  run('export', PLAN, '--out', 'a.html');
  expect(read('a.html')).toContain(btoa(read('floor.svg')));
  expect(run('export', PLAN, '--out', 'floor.svg').status).toBe(2);

  mkdirSync(path('inner'));
  writeFileSync(path('inner/plan.json'), JSON.stringify(withImage('../floor.svg')));
  const args = [CLI, 'export', 'plan.json', '--out', 'a.html'];
  expect(spawnSync(process.execPath, args, { cwd: path('inner'), encoding: 'utf8' })).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('is outside'),
  });
  expect(read('inner/a.html')).not.toContain('base64');
});

test('check takes several plans, goes on past a bad one, and ends with the worst status', () => {
  const { run, path } = folderWith(SHOP);
  writeFileSync(path('short.json'), JSON.stringify(withIds(['A'])));
  writeFileSync(path('bad.json'), '{');
  expect(run('check', PLAN, 'short.json')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/json: 3 sensors[^]*short.json: 1 sensor/),
  });
  const { status, stdout } = run('check', 'bad.json', 'none.json', PLAN, '--json');
  expect(status).toBe(2);
  expect(JSON.parse(stdout).error).toBe(JSON.parse(stdout).plans[0].error);
  expect(JSON.parse(stdout).plans).toMatchObject([
    { file: 'bad.json', error: expect.any(String), diagnostics: [{ severity: 'error' }] },
    { file: 'none.json', error: expect.stringContaining('no such file'), diagnostics: [] },
    { file: PLAN, ...JSON.parse(run('check', PLAN, '--json').stdout) },
  ]);
});
