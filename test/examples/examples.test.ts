import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import templates from '../../examples/templates.json';
import { checkText } from '../../src/diagnostics/check';
import { ROOT } from '../support/paths';
import { makeFolder, removeFolder } from '../support/scratch.mjs';

const FOLDER = join(ROOT, 'examples');
const read = (file) => readFileSync(join(FOLDER, file), 'utf8');
/** These are starting points, so they have no placement. */
const UNSOLVED = { 'empty.sensorplan.json': ['no-sites', 'no-targets'], 'room.sensorplan.json': ['no-placement'] };
const files = templates.map(({ file }) => file);

test('the templates are the examples', () => {
  expect(files.toSorted()).toEqual(readdirSync(FOLDER).filter((file) => file.endsWith('.sensorplan.json')));
});

test.each(Object.entries(UNSOLVED))('%s is valid, with only hints of what to do next', (file, codes) => {
  expect(checkText(read(file)).problems).toMatchObject(codes.map((code) => ({ severity: 'hint', code })));
});

test.each(files.filter((file) => !(file in UNSOLVED)))('%s is fully covered, with no problems', (file) => {
  const { problems, checked } = checkText(read(file));
  expect(problems).toEqual([]);
  expect(checked.verdict.counts.total).toBeGreaterThan(100);
  expect(checked.verdict.counts.covered).toBe(checked.verdict.counts.total);
});

test('npm start solves the library, leaves it as it is, and says how to open it', () => {
  const dist = makeFolder();
  onTestFinished(() => removeFolder(dist));
  const before = read('library.sensorplan.json');
  const env = { ...process.env, SENSORPLAN_DIST: dist };
  const { status, stdout } = spawnSync(process.execPath, [join(ROOT, 'scripts', 'start.mjs')], {
    env,
    encoding: 'utf8',
  });
  expect(status).toBe(0);
  expect(stdout).toMatch(/\d+ sensors[^]*code --install-extension/);
  expect(read('library.sensorplan.json')).toBe(before);
});
