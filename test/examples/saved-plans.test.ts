// A plan that one release saved opens, whole, in every later one. The fixtures are each release's examples, unchanged.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'jsonc-parser';
import { expect, test } from 'vitest';
import { checkText } from '../../src/diagnostics/check';
import { ROOT } from '../support/paths';

const FOLDER = join(ROOT, 'test/examples/fixtures');
const files = readdirSync(FOLDER, { recursive: true }).filter((file) => file.endsWith('.sensorplan.json'));
/** The sites, targets and sensors that the release found in each. */
const SIZES = JSON.parse(readFileSync(join(FOLDER, 'sizes.json'), 'utf8'));

test.each(files)('%s opens whole', (file) => {
  const text = readFileSync(join(FOLDER, file), 'utf8');
  const { problems, checked } = checkText(text);
  expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  const { plan, scene, verdict } = checked;
  expect(plan).toEqual(parse(text));
  expect([scene.sites.count, scene.targets.count, scene.placement.length]).toEqual(SIZES[file.replace('\\', '/')]);
  // What meets a maxError rests on a model of errors, which a release may correct.
  if (plan.placement && !text.includes('"maxError"')) expect(verdict.counts.covered).toBe(scene.targets.count);
});
