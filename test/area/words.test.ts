import { expect, test } from 'vitest';
import { checkText } from '../../src/diagnostics/check';
import { describeCoverage } from '../../src/diagnostics/coverage-words';
import { formatSize, formatSizeOutOf } from '../../src/diagnostics/figures';
import { coverageFixes } from '../../src/diagnostics/fixes';
import { exportPlans } from '../../src/formats/export';
import { Bitmap } from '../../src/geometry/bitmap';
import { signedArea } from '../../src/geometry/polygon';
import { ringsOfRuns } from '../../src/geometry/runs';
import { applyEdits, removeValue, renameKey } from '../../src/plan/edit';
import { box, check, codesOf } from '../diagnostics/support';

/** One sensor is enough, and a wall shuts off the last metre of the room. A second shuts off a cupboard with no site. */
const ROOMS = {
  floorplan: {
    outline: box(0, 0, 10, 4),
    walls: [
      [
        [9, 0],
        [9, 4],
      ],
      [
        [9, 0.5],
        [10, 0.5],
      ],
    ],
  },
  sites: [
    [1, 1],
    [9.5, 2],
  ],
  targets: [{ area: {} }],
  coverage: { minAngle: 0, minSensors: 1 },
  placement: [[1, 1]],
};

function applied(plan, { path, kind, value, values }) {
  const changed = structuredClone(plan);
  const parent = path.slice(0, -1).reduce((node, step) => (node[step] ??= {}), changed);
  parent[path.at(-1)] = kind === 'append' ? [...(parent[path.at(-1)] ?? []), ...values] : value;
  return changed;
}

test('what is missed reads as patches, and no sample is named or counted', () => {
  const { problems, verdict } = check({ ...ROOMS, targets: [{ area: {} }, [2, 2]] });
  expect(problems).toMatchObject([{ code: 'uncovered', marked: '{}' }]);
  expect(problems[0].message).toMatch(
    /^Uncovered: 3.5 m² in 1 patch, near \(9.5, 2.[23]\)\. No sensor is in sight.* Uncoverable: 0.5 m² in 1 patch, near \(9.5, 0.[23]\)\. No site/,
  );
  expect(describeCoverage(verdict.counts, verdict, 'm')).toBe(
    '36 of 40 m² and 1 of 1 target covered, 3.5 m² uncovered, 0.5 m² uncoverable',
  );
  expect(check({ ...ROOMS, placement: undefined }).problems[0].message).toMatch(/to cover 39.5 m²\.$/);
});

test('a near miss never reads as the whole, or as nothing', () => {
  expect(formatSize(0.0025, 'm')).toBe('0.0025 m²');
  expect(formatSizeOutOf(17_499.9975, 17_500, 'm')).toBe('17,499.9975 of 17,500 m²');
  expect(formatSizeOutOf(0.0025, 160, 'm')).toBe('0.0025 of 160 m²');
});

test('each fix for an uncoverable patch leaves none', () => {
  const { scene, verdict, problems } = check(ROOMS);
  const fixes = coverageFixes(scene, verdict, problems[0]);
  expect(fixes.map(({ title }) => title)).toEqual([
    expect.stringMatching(/^Add a site at .* to make the floor near \(9.5, 0.[23]\) coverable$/),
    'Exclude the uncoverable 0.5 m² from this area',
  ]);
  expect(fixes.map((fix) => check(applied(ROOMS, fix)).verdict.area)).toMatchObject([
    { total: 40, uncoverable: 0 },
    { total: 39.5, uncoverable: 0 },
  ]);
});

test('ragged patches are excluded whole, with little else', () => {
  const ragged = {
    ...ROOMS,
    floorplan: { outline: box(0, 0, 10, 4) },
    sites: box(0.1, 0.1, 9.9, 3.9),
    coverage: { minAngle: 55 },
    placement: undefined,
  };
  const { scene, verdict, problems } = check(ragged);
  const problem = problems.find(({ code }) => code === 'uncoverable');
  const { area } = check(applied(ragged, coverageFixes(scene, verdict, problem).at(-1))).verdict;
  expect(area.uncoverable).toBe(0);
  expect(40 - area.total).toBeGreaterThan(0);
  expect(40 - area.total).toBeLessThan(2.5 * verdict.area.uncoverable);
});

test('a grid says how the floor between its targets does, and can become an area', () => {
  const plan = { ...ROOMS, targets: [{ grid: { spacing: 4, clearance: 0 } }] };
  const { problems, verdict } = check(plan);
  expect(verdict.counts.covered).toBe(verdict.counts.total);
  expect(problems).toMatchObject([{ severity: 'hint', code: 'between-targets' }]);
  expect(problems[0].message).toMatch(/^About 90% of the floor between these targets meets the rule, and 4 m² does/);
  const [{ path, key, without }] = problems[0].fixes;
  const text = JSON.stringify(plan);
  const changed = applyEdits(text, [...renameKey(text, path, key), ...removeValue(text, [...path, without])]);
  expect(checkText(changed).checked.plan.targets).toEqual([{ area: { clearance: 0 } }]);
  expect(codesOf({ ...plan, placement: undefined })).toEqual(['hint no-placement']);
});

test.each([
  [{ targets: [{ area: { spacing: 1 } }] }, /has no "spacing"/],
  [{ sites: [{ area: {} }] }, /It is for targets/],
  [{ targets: [{ area: { clearance: 5 } }] }, /holds no floor: every point is nearer/],
  [{ targets: [{ area: { resolution: 50 } }] }, /"resolution" is too wide/],
])('%j is one clear error', (change, message) => {
  expect(check({ ...ROOMS, ...change }).problems).toMatchObject([
    { severity: 'error', message: expect.stringMatching(message) },
  ]);
});

test('the rings round any cells enclose just their number', () => {
  for (let cells = 1; cells < 1 << 12; cells++) {
    const bitmap = new Bitmap(4, 3);
    let count = 0;
    for (let cell = 0; cell < 12; cell++) {
      if (cells & (1 << cell)) bitmap.fill(cell >> 2, cell & 3, cell & 3);
      count += (cells >> cell) & 1;
    }
    expect(ringsOfRuns(bitmap.runs()).reduce((sum, ring) => sum + signedArea(ring), 0)).toBe(count);
  }
});

test('the exports hold the area and its patches', () => {
  const exported = (format) => exportPlans([{ plan: ROOMS, fileName: 'rooms.sensorplan.json' }], format).text;
  const polygons = JSON.parse(exported('geojson')).features.slice(1);
  expect(polygons.map(({ properties, geometry }) => [properties.kind, signedArea(geometry.coordinates[0])])).toEqual([
    ['area', 40],
    ['uncovered', 3.5],
    ['uncoverable', 0.5],
  ]);
  expect(exported('dxf').match(/POLYLINE\r\n {2}8\r\n\w+/g)).toHaveLength(3);
  expect(exported('html')).toMatch(/covers 36 of 40 m²[^]*3.5 m² in 1 patch is uncovered[^]*No site is in sight/);
  expect(exported('html')).not.toMatch(/area-\d/);
});
