// Drawn walls, cleared boxes and rooms left out.
import { parse } from 'jsonc-parser';
import { expect, test } from 'vitest';
import { importIntoPlan } from '../../src/formats/import';
import { dxf, extent, file, imported, lines, pgm, rectangle, yaml } from './support.mjs';

const drawn = (...paths) => file('shop.dxf', dxf(paths.map((path) => lines(path, 'Walls')).join('')));
const span = (action, x0, y0, x1, y1) => ({ action, at: [x0, y0], to: [x1, y1] });
const corrected = (source, ...corrections) => imported(source, { corrections });

const SHELL = rectangle(0, 0, 12, 8);
// prettier-ignore
const PARTITION = [[6, 0], [6, 8]];

test('a wall drawn across a gap brings the room behind it into the outline', () => {
  // prettier-ignore
  const open = drawn([[14, 0], [30, 0], [30, 20], [0, 20], [0, 0], [2, 0]], [[2, 0], [2, 6], [14, 6], [14, 0]]);
  expect(imported(open).isFree(8, 3)).toBe(false);
  const closed = corrected(open, span('wall', 2.1, -0.1, 13.9, -0.1));
  expect([closed.isFree(8, 3), closed.isFree(8, -0.5)]).toEqual([true, false]);
});

test('a drawn wall is joined to the walls that it nearly meets, and is there once', () => {
  const { sees, plan } = corrected(drawn(SHELL), span('wall', 6, 0.2, 6, 7.8));
  expect([0.05, 4, 7.95].map((y) => sees([5, y], [7, y]))).toEqual([false, false, false]);
  expect(plan.floorplan.walls.filter((wall) => wall.some(([x]) => x === 6))).toHaveLength(1);
});

test('a door can be opened in a drawn wall', () => {
  const { sees } = corrected(drawn(SHELL), span('wall', 6, 0, 6, 8), { action: 'open', at: [6, 4] });
  expect([2, 4].map((y) => sees([5, y], [7, y]))).toEqual([false, true]);
});

test('a box clears what stands free and what touches a wall, and leaves the rest', () => {
  const cluttered = drawn(SHELL, PARTITION, rectangle(1, 1, 2, 2), rectangle(4.5, 5, 6, 6), rectangle(8, 1, 9, 2));
  const { isFree, sees } = corrected(cluttered, span('clear', 5.95, 7, 0.5, 0.5));
  expect([isFree(1.5, 1.5), isFree(5.2, 5.5), isFree(8.5, 1.5)]).toEqual([true, true, false]);
  expect(sees([5, 5.5], [7, 5.5])).toBe(false);
});

test('what is cleared outside the building counts for neither its outline nor its width', () => {
  const source = drawn(SHELL, rectangle(12, 2, 16, 6));
  const { plan } = imported(source, { width: 24, corrections: [span('clear', 12.001, -1, 17, 9)] });
  expect(extent([plan.floorplan.outline], 1)).toEqual([0, 0, 24, 16]);
});

test('a drawn wall counts for the width', () => {
  const wing = [span('wall', 12, 0, 16, 0), span('wall', 16, 0, 16, 8), span('wall', 16, 8, 12, 8)];
  const { plan } = imported(drawn(SHELL), { width: 8, corrections: wing });
  expect(extent([plan.floorplan.outline], 1)).toEqual([0, 0, 8, 4]);
});

test('a wall and a box that overlap are made in turn', () => {
  const [wall, box] = [span('wall', 6, 0, 6, 8), span('clear', 5, 2, 7, 6)];
  const isOpen = (...corrections) => corrected(drawn(SHELL), ...corrections).sees([5, 4], [7, 4]);
  expect([isOpen(wall, box), isOpen(box, wall)]).toEqual([true, false]);
});

test("a robot's map takes walls and boxes too", () => {
  const isDark = (x, y) => x < 2 || y < 2 || x > 117 || y > 77 || (Math.abs(x - 30) < 4 && Math.abs(y - 40) < 4);
  const map = file('map.yaml', yaml({ resolution: 0.1, origin: '[0, 0, 0]' }), pgm(120, 80, (x, y) => (isDark(x, y) ? 0 : 254))); // prettier-ignore
  expect(imported(map).isFree(3, 4)).toBe(false);
  const { isFree, sees } = corrected(map, span('clear', 2, 3, 4, 5), span('wall', 6, 0.4, 6, 7.6));
  expect([isFree(3, 4), sees([5, 0.25], [7, 0.25]), sees([5, 4], [7, 4])]).toEqual([true, false, false]);
});

test("a room is left out of a plan's own generators, once, in its units", () => {
  const into = (text) =>
    importIntoPlan(drawn(SHELL, PARTITION), { corrections: [{ action: 'omit', at: [9, 4] }] }, text, parse(text));
  const { text, notes } = into(`{
    "units": "cm",
    "sites": [{ "alongWalls": { "spacing": 100 } }], // on brackets
    "targets": [{ "area": {} }, [900, 400], [300, 400]],
    "coverage": { "minAngle": 45 }
  }`);
  const { sites, targets } = parse(text);
  for (const { exclude } of [sites[0], targets[0]]) expect(extent(exclude, 0)).toEqual([600, 0, 1200, 800]);
  expect(notes).toContain('1 listed target stays in what was left out.');
  expect(into(text).text).toBe(text);
});
