import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { CLI } from '../support/paths';
import { dxf, lines, pgm, rectangle, yaml } from './support.mjs';

const folder = mkdtempSync(join(tmpdir(), 'sensorplan é '));
afterAll(() => rmSync(folder, { recursive: true }));

const write = (name, content) => writeFileSync(join(folder, name), content);
const run = (...args) => spawnSync(process.execPath, [CLI, ...args], { cwd: folder, encoding: 'utf8' });
write('room.dxf', dxf(lines(rectangle(0, 0, 8000, 5000)), { header: [] }));

test('stdout is the plan alone, and the notes go to stderr', () => {
  const { status, stdout, stderr } = run('import', 'room.dxf');
  expect([status, JSON.parse(stdout).source]).toEqual([0, { file: 'room.dxf', metresPerUnit: 0.001 }]);
  expect(stderr).toMatch(/8 × 5 m[^]*room.dxf: warning: The file has no scale.*--units mm/);
});

test('--out makes a plan that solves, and replaces a file only with --force', () => {
  write('out.sensorplan.json', 'precious');
  const args = ['import', 'room.dxf', '--units', 'mm', '--out', 'out.sensorplan.json'];
  expect(run(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining('--force') });
  expect(readFileSync(join(folder, 'out.sensorplan.json'), 'utf8')).toBe('precious');
  expect(run(...args, '--force')).toMatchObject({ status: 0, stdout: '' });
  expect(run('solve', 'out.sensorplan.json', '--time-limit', '1').status).toBe(0);
});

test("--into keeps the plan's encoding, line ends and comments", () => {
  const text =
    '\uFEFF{\r\n  // Büro\r\n  "sites": [[0, 0]],\r\n  "targets": [[2, 2]],\r\n  "coverage": { "minAngle": 45 }\r\n}\r\n';
  write('into.sensorplan.json', Buffer.from(text, 'utf16le'));
  write('anchors.csv', 'x,y\n0,0\n4,0');
  expect(run('import', 'anchors.csv', '--as', 'placement', '--into', 'into.sensorplan.json').status).toBe(0);
  const after = readFileSync(join(folder, 'into.sensorplan.json'), 'utf16le');
  expect(after.startsWith(text.slice(0, -5)) && !/[^\r]\n/.test(after)).toBe(true);
  expect(run('check', 'into.sensorplan.json').status).toBe(0);
});

test("a map's image is found beside its YAML", () => {
  write('map.yaml', yaml({ image: '/gone/map.pgm' }));
  write(
    'map.pgm',
    pgm(50, 40, () => 254),
  );
  expect(run('import', 'map.yaml').stderr).toContain('5 × 4 m');
});

test('a mistake is given with its line, and nothing is written', () => {
  write('bad.csv', 'x,y\n1,2\n3,four');
  const { status, stderr } = run('import', 'bad.csv', '--out', 'none.sensorplan.json');
  expect([status, stderr.trim()]).toEqual([2, 'bad.csv:3:1: error: y is "four", and must be a number.']);
  expect(existsSync(join(folder, 'none.sensorplan.json'))).toBe(false);
});

test.each([
  [['--units', 'm', '--width', '3'], 'not both'],
  [['--width', '0'], 'more than 0'],
  [['--as', 'sites'], '--as is for points'],
])('%j is refused', (flags, message) => {
  expect(run('import', 'room.dxf', ...flags)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test('a folder is imported if it is IMDF', () => {
  const imdf = fileURLToPath(new URL('format-files/imdf', import.meta.url));
  expect(run('import', imdf, '--level=-1')).toMatchObject({ status: 0, stderr: expect.stringContaining('8 × 5 m') });
  expect(run('import', '.')).toMatchObject({ status: 2, stderr: expect.stringContaining('not IMDF') });
});
