import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { sceneProblems } from '../../src/diagnostics/diagnose';
import { judge } from '../../src/coverage/judge';
import { imageCandidates } from '../../src/formats/import';
import { hasShared, SHARED } from '../support/paths';
import { extent, file, imported } from './support.mjs';
import { loaded } from './writers.mjs';

function load(name, options) {
  const path = join(SHARED, 'imports', name);
  const source = file(basename(path), readFileSync(path));
  const [image] = imageCandidates(source);
  return imported({ ...source, image: image && readFileSync(join(dirname(path), image)) }, options);
}

describe.skipIf(!hasShared)("other people's files", () => {
  test.each([
    ['university.dxf', { layers: ['walls', 'windows'], units: 'm' }, 112.09],
    ['pavilion-qcad.dxf', { layers: ['Walls', 'Columns'] }, 50.32],
    ['pavilion-r12-mm.dxf', { units: 'mm' }, 52],
    ['pavilion-sheet.dxf', { layers: ['Walls'], units: 'm' }, 115.12],
    ['house-mm.svg', {}, 8.7],
    ['house-dashboard.svg', { width: 12 }, 12],
    ['westport-house-floor-3.geojson', {}, 47.43],
    ['depot/depot.yaml', {}, 30.2],
    ['small-warehouse/map.yaml', {}, 13.9],
    ['willow/willow-2010-02-18-0.10.yaml', {}, 56.4],
  ])('%s comes in at its true width, and all of it can be covered', (name, options, width) => {
    const { plan, scene } = load(name, options);
    const { outline, holes = [], walls = [] } = plan.floorplan;
    const [shapes, slack] = name.endsWith('.dxf') ? [[holes, walls], 0.01] : [outline, 0.03];
    const [left, , right] = extent(shapes);
    expect(Math.abs((right - left) / width - 1)).toBeLessThan(slack);
    expect([sceneProblems(scene), judge(scene).counts.uncoverable]).toEqual([[], 0]);
  });

  test.each([
    ['workshop-sheet.pdf', {}, 35],
    ['house.pdf', { width: 10.7 }, 10.7],
    ['duplex.ifc', { level: 'Level 2' }, 8.8],
    ['hotel.png', { width: 31.3 }, 31.3],
  ])('%s comes in at its true width', async (name, options, width) => {
    const { plan } = await loaded(name, readFileSync(join(SHARED, 'imports', name)), options);
    const [left, , right] = extent(plan.floorplan.outline);
    expect(Math.abs((right - left) / width - 1)).toBeLessThan(0.03);
  });

  test('a wrong or missing scale is doubted', () => {
    expect(load('pavilion-sheet.dxf').doubt.reason).toMatch(/inches.*implausible.*likely unit is metres/);
    expect(load('house-dashboard.svg').doubt.reason).toContain('no scale');
  });

  test('lists of installed sensors come in whole', () => {
    expect(load('flat-anchors.csv', { as: 'placement' }).plan.placement).toHaveLength(6);
    expect(load('uji-library-beacons.csv').plan.sites).toHaveLength(24);
  });
});
