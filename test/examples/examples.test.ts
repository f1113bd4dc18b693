import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import templates from '../../examples/templates.json';
import { checkText } from '../../src/diagnostics/check';
import { run, scratchFolder } from '../cli/run';
import { ROOT } from '../support/paths';
import { makeFolder, removeFolder } from '../support/scratch.mjs';

const { save } = scratchFolder();
const FOLDER = join(ROOT, 'examples');
const read = (file) => readFileSync(join(FOLDER, file), 'utf8');
/** These are starting points, with only hints of what to do next. */
const UNSOLVED = { 'empty.sensorplan.json': ['no-sites', 'no-targets'], 'room.sensorplan.json': ['no-placement'] };
const files = templates.map(({ file }) => file);

test('the templates are the examples', () => {
  expect(files.toSorted()).toEqual(readdirSync(FOLDER).filter((file) => file.endsWith('.sensorplan.json')));
});

function expectSound(file, text) {
  const { problems, checked } = checkText(text);
  // A reader who follows the README has solved a starting point.
  if (file in UNSOLVED && !checked.plan.placement) {
    expect(problems).toMatchObject(UNSOLVED[file].map((code) => ({ severity: 'hint', code })));
  } else {
    expect(problems).toEqual([]);
    expect(checked.verdict.counts.total).toBeGreaterThan(100);
    expect(checked.verdict.counts.covered).toBe(checked.verdict.counts.total);
  }
}

test.each(files)('%s is a starting point, or fully covered with no problems', (file) => expectSound(file, read(file)));

test('the drone cage has anchors both high and low', () => {
  const { scene } = checkText(read('drone-cage.sensorplan.json')).checked;
  expect(new Set(scene.placement.map(({ z }) => z)).size).toBe(2);
});

test("the README's solve --write leaves an example that passes these tests", async () => {
  const [, file] = /^sensorplan solve examples\/(\S+) --write$/m.exec(readFileSync(join(ROOT, 'README.md'), 'utf8'));
  const copy = save(file, read(file));
  expect((await run('solve', copy, '--write', '--time-limit', '1')).status).toBe(0);
  expectSound(file, readFileSync(copy, 'utf8'));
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
