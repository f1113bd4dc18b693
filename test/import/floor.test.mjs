// What is inferred from loose lines: the outline, solids, thin walls and generators.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { judge } from '../../src/coverage/judge';
import { importIntoPlan } from '../../src/formats/import';
import { importFloor } from '../../src/formats/import/floor-import';
import { signedArea } from '../../src/geometry/polygon';
import { readPlan } from '../../src/plan/read';
import { dxf, extent, file, imported, lines, rectangle } from './support.mjs';

const drawing = (...paths) => file('a.dxf', dxf(paths.map((path) => lines(path)).join('')));
const floor = (...paths) => imported(drawing(...paths));
const path = (...numbers) => numbers.flatMap((x, i) => (i % 2 ? [] : [[x, numbers[i + 1]]]));
const areaOf = ({ plan }) => Math.abs(signedArea(plan.floorplan.outline));
const pointsOf = ({ x, y }) => Array.from(x, (value, i) => [value, y[i]]);

test('a closed room comes in exactly, with doubled lines merged', () => {
  const { floorplan } = floor(
    rectangle(0, 0, 12, 8),
    rectangle(0, 0, 12, 8),
    path(2, 0.005, 9, 0.005),
    path(6, 0, 6, 5),
    path(6, 5, 6, 3),
  ).plan;
  expect(floorplan.outline).toEqual(rectangle(0, 0, 12, 8).slice(0, 4));
  expect(floorplan.holes).toBeUndefined();
  const lengths = floorplan.walls.flatMap((wall) =>
    wall.slice(1).map(([x, y], i) => Math.hypot(x - wall[i][0], y - wall[i][1])),
  );
  expect(lengths.reduce((sum, length) => sum + length)).toBeCloseTo(45, 1);
});

test.each([0.9, 2.4, 5])('the outline of an L crosses a gap of %f m and keeps its corner', (gap) => {
  expect(areaOf(floor(path(2 + gap, 0, 20, 0, 20, 8, 10, 8, 10, 16, 0, 16, 0, 0, 2, 0)))).toBeCloseTo(240, 0);
});

test.each([1.2, 2.4, 3.6])('the outline runs straight across a window of %f m between pointed ends of wall', (gap) => {
  const outer = path(3.2 + gap, 0, 12, 0, 12, 8, 0, 8, 0, 0, 2.8, 0);
  const inner = path(3, 0.15, 2.8, 0.3, 0.3, 0.3, 0.3, 7.7, 11.7, 7.7, 11.7, 0.3, 3.2 + gap, 0.3, 3 + gap, 0.15);
  const result = floor([...outer, ...inner, outer[0]]);
  expect([areaOf(result) > 95.4, result.isFree(3 + gap / 2, 0.25)]).toEqual([true, true]);
});

test('a corner room with a wide window in each outer wall is floor', () => {
  const shell = path(3.5, 0, 12, 0, 12, 8, 0, 8, 0, 3.5);
  expect(areaOf(floor(shell, path(0, 0.5, 0, 0, 0.5, 0), path(4, 0, 4, 4, 0, 4)))).toBeCloseTo(96, 0);
});

test('a thin wall meets a thick one exactly', () => {
  const { holes, walls } = floor(rectangle(0, 0, 12, 8), rectangle(5.9, 0, 6.1, 5)).plan.floorplan;
  expect(holes).toEqual([rectangle(5.9, 0, 6.1, 5).slice(0, 4)]);
  expect([walls[0][0][0], walls[0].at(-1)[0]].sort()).toEqual([5.9, 6.1]);
});

test('a narrow yard between two wings is not floor', () => {
  expect(areaOf(floor(path(0, 0, 20, 0, 20, 12, 11.5, 12, 11.5, 4, 8.5, 4, 8.5, 12, 0, 12, 0, 0)))).toBeCloseTo(216, 0);
});

test('walls that enclose nothing get their hull', () => {
  const result = floor(path(0, 0, 30, 0), path(0, 20, 30, 20));
  expect([Math.round(areaOf(result)), result.said]).toEqual([600, expect.stringContaining('enclose no floor')]);
});

test('a lone wall stands on the open plane', () => {
  const { plan, scene } = floor(rectangle(0, 0, 10, 0.3));
  expect([plan.floorplan.outline, scene.targets.count > 0, judge(scene).counts.uncoverable]).toEqual([
    undefined,
    true,
    0,
  ]);
});

test('a stray mark far from the building is skipped', () => {
  expect(floor(rectangle(5000, 9000, 5012, 9008), path(0, 0, 1, 0)).said).toMatch(/12 × 8 m.*Skipped 1 stray shape/);
});

test('a short wall some way from a small room is kept', () => {
  expect(floor(rectangle(0, 0, 4, 3), path(60, 0, 61, 0)).summary).toContain('61 × 3 m');
});

test('a lone wall keeps its own two ends', () => {
  expect(floor(path(2, 3, 12, 8)).plan.floorplan).toEqual({ walls: [path(2, 3, 12, 8)] });
});

test('a stub does not double back to its wall', () => {
  const { walls } = floor(rectangle(0, 0, 12, 8), path(5, 0, 5, 0.04)).plan.floorplan;
  expect(walls).toContainEqual(path(5, 0, 5, 0.04));
});

test('the outline of a round room follows its wall, and nothing is made solid', () => {
  const radius = fc.integer({ min: 4000, max: 24_000 }).map((millimetres) => millimetres / 1000);
  const property = fc.property(radius, radius, (a, b) => {
    const angles = Array.from({ length: 81 }, (_, i) => (i * Math.PI) / 40);
    const source = drawing(angles.map((angle) => [a * Math.cos(angle), b * Math.sin(angle)]));
    const { outline, holes } = importFloor(source, {}).floorplan;
    expect(holes).toBeUndefined();
    for (const [x, y] of outline) expect(Math.hypot(x / a, y / b)).toBeCloseTo(1, 2);
  });
  fc.assert(property, { seed: 1, numRuns: 30, examples: [[5, 5]] });
});

test('nothing is generated between two buildings', () => {
  const { scene } = floor(rectangle(0, 0, 10, 8), rectangle(25, 0, 35, 8));
  const xs = [...scene.sites.x, ...scene.targets.x];
  expect([xs.some((x) => x < 10), xs.some((x) => x > 10 && x < 25), xs.some((x) => x > 25)]).toEqual([
    true,
    false,
    true,
  ]);
});

test('thick walls, shafts and racks are solid, and a sealed room is not', () => {
  const { isFree } = floor(
    rectangle(0, 0, 30, 16),
    rectangle(0.9, 0.9, 29.1, 15.1),
    rectangle(5, 5, 20, 7.4),
    rectangle(0.9, 0.9, 2, 2),
    rectangle(24, 9, 29.1, 15.1),
  );
  expect([isFree(0.45, 8), isFree(10, 6), isFree(1.5, 1.5), isFree(26, 12), isFree(10, 10)]).toEqual([
    false,
    false,
    false,
    true,
    true,
  ]);
});

test('floor tiles on the layer of the walls are rubbed out', () => {
  const rules = Array.from({ length: 11 }, (_, i) => [path(i + 1, 0, i + 1, 12), path(0, i + 1, 12, i + 1)]).flat();
  const { sees } = floor(rectangle(0, 0, 12, 12), rectangle(6.4, 0, 6.6, 6), ...rules);
  expect([sees([0.5, 9.5], [11.5, 9.3]), sees([0.5, 2.5], [11.5, 2.3])]).toEqual([true, false]);
});

test('a hall too wide for its walls gets sites on the ceiling', () => {
  const { scene, plan } = floor(rectangle(0, 0, 45, 40));
  expect([plan.sites.length, judge(scene).counts.uncoverable]).toEqual([2, 0]);
});

test('at any angle and place, no joint leaks, doors stay open and nothing stands in a wall', () => {
  const metres = (least, most) => fc.integer({ min: 1e4 * least, max: 1e4 * most }).map((value) => value / 1e4);
  const cases = fc.record({
    turn: metres(0, 7),
    thick: metres(0.1, 0.6),
    short: metres(0, 0.03),
    east: fc.constantFrom(0, 512345.6789),
  });
  const check = ({ turn, thick, short, east }) => {
    const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
    const place = ([x, y]) => [east + x * cos - y * sin, 10 * east + x * sin + y * cos];
    const back = ([x, y]) => [(x - east) * cos + (y - 10 * east) * sin, (y - 10 * east) * cos - (x - east) * sin];
    const shell = path(
      2,
      0,
      0,
      0,
      0,
      6,
      12,
      6,
      12,
      0,
      3,
      0,
      3,
      -thick,
      12 + thick,
      -thick,
      12 + thick,
      6 + thick,
      -thick,
      6 + thick,
      -thick,
      -thick,
      2,
      -thick,
      2,
      0,
    );
    const partitions = [path(5, short, 5, 3), path(5, 4, 5, 6), path(5 + short, 2, 12, 2)];
    const result = floor(...[shell, ...partitions].map((points) => points.map(place)));
    const sees = (a, b) => result.sees(place(a), place(b));

    expect(sees([4, 3.5], [6, 3.5])).toBe(true);
    for (let off = 0.0015; off < 0.035; off += 0.001) {
      expect(sees([4, off + 0.001], [6, off + 0.001])).toBe(false);
      expect(sees([5 + off, 1], [5 + off, 2.5])).toBe(false);
      expect(sees([11.999 - off, 1], [11.999 - off, 3])).toBe(false);
    }
    const isIndoors = ([x, y]) => x > 0 && x < 12 && y < 6 && (y > 0 || (x > 2 && x < 3 && y > -thick));
    expect(
      [...pointsOf(result.scene.sites), ...pointsOf(result.scene.targets)]
        .map(back)
        .filter((point) => !isIndoors(point)),
    ).toEqual([]);
    expect(result.scene.targets.count).toBeGreaterThan(180);
    expect(judge(result.scene).counts.uncoverable).toBe(0);
  };
  fc.assert(fc.property(cases, check), { seed: 6, numRuns: 25 });
});

test('a floor goes into a plan in its units, and the rest stays as it was written', () => {
  const text = `{\n\t// Ground floor\n\t"units": "cm",\n\t"floorplan": { "holes": [[[1, 1], [2, 1], [2, 2]]], "image": { "file": "a.png" } },\n\t"sites": [],\n\t"targets": [[50, 50]], // the till\n\t"coverage": { "minAngle": 30 }\n}`;
  const after = importIntoPlan(drawing(rectangle(0, 0, 12, 8)), {}, text, readPlan(text).plan).text;
  const { floorplan, sites } = readPlan(after).plan;
  expect([extent(floorplan.outline), floorplan.holes, floorplan.image]).toEqual([
    [0, 0, 1200, 800],
    undefined,
    { file: 'a.png' },
  ]);
  expect(sites).toEqual([{ alongWalls: { spacing: 100, offset: 15 } }]);
  for (const kept of ['\t// Ground floor\n', '\t"targets": [[50, 50]], // the till\n']) expect(after).toContain(kept);
});
