// Small files that each turn on one rule of their format. expected.json says what is right for each.
import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { readImdfFolder } from '../../src/cli/imdf-folder';
import { imageCandidates } from '../../src/formats/import';
import { extent, file, imported, isTarget } from './support.mjs';

const FOLDER = fileURLToPath(new URL('format-files', import.meta.url));
const { 'anchors.yaml': refused, ...EXPECTED } = JSON.parse(readFileSync(join(FOLDER, 'expected.json'), 'utf8'));

function load(name) {
  const path = join(FOLDER, name);
  const source = readImdfFolder(path) ?? file(basename(path), readFileSync(path));
  const [image] = imageCandidates(source);
  return imported({ ...source, image: image && readFileSync(join(dirname(path), image)) });
}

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
