// What is drawn among the walls, and is none: furniture, stairs, hatching and doors.
import { expect, test } from 'vitest';
import { importFloor } from '../../src/formats/import/floor-import';
import { block, dxf, extent, file, imported, insert, lines, record, rectangle, svg } from './support.mjs';

const line = (...xy) => lines([xy.slice(0, 2), xy.slice(2)]);
const circle = (x, y, radius, layer = '0') => record('CIRCLE', 8, layer, 10, x, 20, y, 40, radius);
const arc = (layer, x, y, radius) => record('ARC', 8, layer, 10, x, 20, y, 40, radius, 50, 0, 51, 90);
const SHELL = lines(rectangle(0, 0, 10, 6));
const drawn = (entities, more) => file('a.dxf', dxf(SHELL + entities, more));
const obstaclesOf = ({ floorplan: { holes = [], walls = [] } }) => holes.length + walls.length - 1;
const across = ({ sees }, y) => sees([3, y], [8, y]);

test('a block named for furniture is left out, and one named for a rack stays', () => {
  const blocks = ['Bed - double', 'Rack'].map((name) => block(name, lines(rectangle(0, 0, 2, 1.4)))).join('');
  const result = imported(drawn(insert('Bed - double', 10, 1, 20, 1) + insert('Rack', 10, 6, 20, 1), { blocks }));
  expect([result.sees([0.5, 1.7], [4, 1.7]), result.isFree(7, 1.7)]).toEqual([true, false]);
  expect(result.said).toContain('1 piece of furniture');
});

const hob = (layer) =>
  lines(rectangle(4, 0, 4.6, 0.6), layer) + circle(4.16, 0.17, 0.11, layer) + circle(4.44, 0.43, 0.11, layer);

test('a curved fitting against a wall is left out with its straight lines, and a round column is not', () => {
  const { isFree } = imported(drawn(hob('0') + circle(7, 3, 0.3) + circle(7, 3, 0.25)));
  expect([isFree(4.3, 0.3), isFree(7, 3)]).toEqual([true, false]);
});

test('furniture on a layer that is asked for stays', () => {
  const source = drawn(hob('Furniture'));
  expect([{}, { layers: ['0', 'Furniture'] }].map((choice) => obstaclesOf(importFloor(source, choice)))).toEqual([
    0, 1,
  ]);
});

test('an arrowhead is left out, and a wall with rounded ends is not', () => {
  const body = `<rect x="1" y="1" width="12" height="8" fill="none" stroke="#000" stroke-width=".1"/>
    <path d="M3 3l.3 .06v-.12z"/><rect x="6" y="4" width="2.5" height=".2" rx=".1"/>`;
  const { isFree } = imported(file('a.svg', svg(body)), { layers: ['lines #000000', 'fill #000000'] });
  expect([isFree(3.25, 7), isFree(7, 5.9)]).toEqual([true, false]);
});

test.each([
  ['treads are floor', 0.28, true],
  ['rows that stand farther apart are walls', 0.6, false],
])('%s', (_, step, isOpen) => {
  const rows = Array.from({ length: 7 }, (_, i) => line(3.5 + i * step, 0, 3.5 + i * step, 1.2)).join('');
  expect(across(imported(drawn(rows)), 0.6)).toBe(isOpen);
});

test('hatching leaves its wall with straight faces', () => {
  const hatch = Array.from({ length: 40 }, (_, i) => line(5, 1 + i / 10, 5.2, 1.2 + i / 10)).join('');
  const { floorplan, notes } = importFloor(drawn(lines(rectangle(5, 1, 5.2, 5.1)) + hatch), {});
  expect([floorplan.holes, notes.join()]).toEqual([
    [rectangle(5, 1, 5.2, 5.1).slice(0, 4)],
    expect.stringContaining('40 lines of stairs and hatching'),
  ]);
});

test.each([
  ['a narrow wedge', line(5, 0, 5, 6) + line(5, 2.5, 5.2, 3.38) + line(5.2, 3.38, 5, 3.4)],
  ['a leaf ajar in a gap', line(5, 0, 5, 2.5) + line(5, 3.4, 5, 6) + line(5, 2.5, 5.45, 3.28)],
  [
    'a swing in uneven steps',
    line(5, 0, 5, 6) +
      line(5, 2.5, 5.9, 2.5) +
      lines(
        [0, 2, 10, 18, 26, 34, 42, 44, 46, 48, 56, 64, 72, 80, 88, 90].map((degrees) => [
          5 + 0.9 * Math.cos(degrees / 57.296),
          2.5 + 0.9 * Math.sin(degrees / 57.296),
        ]),
      ),
  ],
  ['a bare arc on a layer of doors', line(5, 0, 5, 6) + arc('Doors', 5, 2.5, 0.9)],
  [
    'a swing that its frame holds off the wall',
    lines(rectangle(4.8, 0, 5, 6)) + line(5.2, 2.5, 6.1, 2.5) + arc('0', 5.2, 2.5, 0.9),
  ],
])('%s is a doorway', (_, entities) => {
  const result = imported(drawn(entities));
  expect([across(result, 3), across(result, 2), across(result, 3.6)]).toEqual([true, false, false]);
});

test('a swing in a corner opens the wall that its leaf does not lie on', () => {
  const walls = line(5, 0, 5, 6) + line(5, 2.4, 10, 2.4);
  const result = imported(drawn(walls + line(5, 2.5, 5.9, 2.5) + arc('0', 5, 2.5, 0.9)));
  expect([across(result, 3), result.sees([5.5, 1], [5.5, 4])]).toEqual([true, false]);
});

test('a door narrower than a thick wall stays open', () => {
  const walls = line(5, 0, 5, 2.75) + line(5, 3.25, 5, 6) + line(5.1, 0, 5.1, 2.75) + line(5.1, 3.25, 5.1, 6);
  expect(across(imported(drawn(walls + line(5.1, 2.75, 5.6, 2.75) + arc('0', 5.1, 2.75, 0.5))), 3)).toBe(true);
});

test('a kink in a ragged wall is no door', () => {
  const ragged = lines([
    [5, 0],
    [5, 2.5],
    [5.15, 3.38],
    [5, 3.4],
    [4.5, 4.5],
    [5, 6],
  ]);
  expect(across(imported(drawn(ragged)), 3)).toBe(false);
});

test('the slanting side of a bay is no door', () => {
  const bay =
    line(5, 0, 5, 2) + line(5, 2, 5.4, 2.7) + line(5.4, 2.7, 5.4, 3.5) + line(5.4, 3.5, 5, 4.2) + line(5, 4.2, 5, 6);
  expect([2.3, 3.9].map((y) => across(imported(drawn(bay)), y))).toEqual([false, false]);
});

test('a width is that of the walls, without a window that stands out of them', () => {
  const body = `<rect x="100" y="100" width="500" height="300" fill="none" stroke="#000" stroke-width="5"/>
    <rect x="590" y="200" width="20" height="70" fill="#fff" stroke="#000"/>`;
  const source = file('a.svg', svg(body, 'width="700" height="500"'));
  const [left, , right] = extent(importFloor(source, { width: 10 }).floorplan.outline);
  expect(right - left).toBeCloseTo(10, 2);
});

test('the gaps in thin walls tell the scale of pixels', () => {
  const partitions = [200, 300, 400, 500].map((x) => `M${x} 100V220M${x} 250V400`).join('');
  const body = `<path d="M100 100H600V400H100Z${partitions}" fill="none" stroke="#000" stroke-width=".3"/>`;
  const { doubt, source } = importFloor(file('a.svg', svg(body, 'width="700" height="500"')), {});
  expect(doubt.reason).toContain('the gaps in its walls');
  expect(30 * source.metresPerUnit).toBeCloseTo(1, 0);
});

test('the gaps between rooms that are rings do not', () => {
  const rooms = [100, 230, 360, 490].map(
    (x) => `<rect x="${x}" y="100" width="100" height="300" fill="none" stroke="#000"/>`,
  );
  const { doubt } = importFloor(file('a.svg', svg(rooms.join(''), 'width="700" height="500"')), {});
  expect(doubt.reason).not.toContain('gaps');
});

test('metres are doubted where the text gives feet', () => {
  const texts = [1, 2, 3].map((y) => record('TEXT', 10, 1, 20, y, 40, 1, 1, `12' x 14'`)).join('');
  expect(importFloor(file('a.dxf', dxf(lines(rectangle(0, 0, 60, 40)) + texts)), {}).doubt.reason).toMatch(
    /gives lengths in feet/,
  );
});

test('plain shapes go with a layer that is nearly all furniture', () => {
  const blocks = block('Sofa', lines(rectangle(0, 0, 2, 0.9)));
  const sofas = [1, 3, 5].flatMap((y) => [0.5, 7.5].map((x) => insert('Sofa', 8, 'B', 10, x, 20, y))).join('');
  expect(obstaclesOf(importFloor(drawn(sofas + lines(rectangle(4, 2, 5, 3), 'B'), { blocks }), {}))).toBe(0);
});

test('a thin pen of doors and furniture is told from the walls of the same colour, and still opens its doors', () => {
  const body = `<g fill="none" stroke="#000"><path d="M1 1H13V9H1ZM7 1V9M7 7H13" stroke-width=".15"/>
    <g stroke-width=".03"><path d="M7 3h.9a.9 .9 0 0 1 -.9 .9"/><rect x="2" y="6" width="2" height="1"/></g></g>`;
  const source = file('a.svg', svg(body));
  const { isFree, sees, said } = imported(source);
  expect([isFree(3, 3.5), sees([5, 6.5], [9, 6.5]), sees([5, 8], [9, 8])]).toEqual([true, true, false]);
  expect([said, imported(source, { layers: ['lines #000000'] }).isFree(3, 3.5)]).toEqual([
    expect.stringContaining('left out "thin lines #000000"'),
    false,
  ]);
});

test('the seam between two tints of one walled room is no wall', () => {
  const tints = [1, 7].map((x) => `<rect x="${x}" y="1" width="6" height="8" fill="#fd9"/>`).join('');
  const body = `${tints}<rect x="1" y="1" width="12" height="8" fill="none" stroke="#000" stroke-width=".1"/>`;
  expect(imported(file('a.svg', svg(body))).sees([3, 5], [11, 5])).toBe(true);
});

test('spare parts beside a detailed plan are left out', () => {
  const posts = Array.from({ length: 25 }, (_, i) => lines(rectangle(0.2 + 0.38 * i, 0, 0.3 + 0.38 * i, 0.1 + i / 50)));
  expect(importFloor(drawn(posts.join('') + lines(rectangle(20, 0, 21, 0.2))), {}).summary).toMatch(/of 10[.\d]* × 6/);
});

test.each([
  ['Walls and doors', true],
  ['стены двери окна', true],
  ['A-WALL-DOOR', false],
  ['Stair walls', true],
  ['Stairs', false],
])('a layer "%s" is one of walls: %s', (layer, isWall) => {
  const source = file(
    'a.dxf',
    dxf(
      lines(rectangle(0, 0, 10, 6), 'walls') +
        lines(
          [
            [5, 0],
            [5, 6],
          ],
          layer,
        ),
    ),
  );
  expect(across(imported(source), 3)).toBe(!isWall);
});

test('points on a page of paper are taken for a sheet at a usual scale', () => {
  const body = '<path d="M100 100H500V400H100Z" fill="none" stroke="#000"/>';
  const { doubt } = importFloor(file('a.svg', svg(body, 'width="842pt" height="595pt" viewBox="0 0 842 595"')), {});
  expect(doubt).toMatchObject({ unitless: true, ratio: 100 });
});
