// Small files that each turn on one rule of their format. expected.json says what is right for each.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { readSourceFile } from '../../src/cli/source-file';
import { extent, imported, isTarget } from './support.mjs';

const FOLDER = fileURLToPath(new URL('format-files', import.meta.url));
const { 'anchors.yaml': refused, ...EXPECTED } = JSON.parse(readFileSync(join(FOLDER, 'expected.json'), 'utf8'));

const load = (name) => imported(readSourceFile(join(FOLDER, name)));

test.each(Object.entries(EXPECTED))('%s', (name, { size, site, says, ...points }) => {
  const { floor = [], notFloor = [], sees = [], blind = [] } = points;
  const result = load(name);
  if (size) {
    const [left, bottom, right, top] = extent(result.plan.floorplan.outline);
    [right - left, top - bottom].forEach((side, axis) => expect(Math.abs(side / size[axis] - 1)).toBeLessThan(0.03));
  }
  if (site) expect(result.plan.sites[0].at).toEqual(site);
  if (says) expect([result.said, ...result.warnings.map((text) => `warning: ${text}`)].join(' ')).toMatch(RegExp(says));
  expect([...floor, ...notFloor].filter((point) => isTarget(result, point))).toEqual(floor);
  expect([...sees, ...blind].filter((pair) => result.sees(...pair))).toEqual(sees);
});

test('a YAML of anchors is sent to CSV', () => expect(() => load('anchors.yaml')).toThrow(RegExp(refused.says)));
