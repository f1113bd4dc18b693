import { describe, expect, test } from 'vitest';
import { importAsPlan, reviewFloor, reviewSvg } from '../../src/formats/import';
import { importFloor } from '../../src/formats/import/floor-import';
import { dxf, extent, file, imported, lines, record, rectangle, svg } from './support.mjs';

const line = (layer, ...xy) => lines([xy.slice(0, 2), xy.slice(2)], layer);
const SHELL = lines(rectangle(0, 0, 10, 6), 'walls');
const GAPPED = line('walls', 5, 0, 5, 2.5) + line('walls', 5, 3.4, 5, 6);
const WHOLE = line('walls', 5, 0, 5, 6);
const SWING = line('walls', 5, 2.5, 5.9, 2.5) + record('ARC', 8, 'walls', 10, 5, 20, 2.5, 40, 0.9, 50, 0, 51, 90);
const drawn = (entities, more) => file('a.dxf', dxf(entities, more));
const across = ({ sees }, y) => sees([3, y], [8, y]);
const remedies = ({ doubts }) => doubts.map(({ remedy }) => remedy);

test.each([GAPPED, WHOLE])('a swing is a doorway, with or without a gap in its wall (%#)', (wall) => {
  const result = imported(drawn(SHELL + wall + SWING));
  expect([across(result, 3), across(result, 1), result.sees([5.5, 1], [5.5, 5])]).toEqual([true, false, true]);
  expect(result.warnings).toEqual([]);
});

test('an unnamed shell is taken with the walls that end on it, and lights and door heads are not', () => {
  const others = line('A-WALL-HEAD', 5, 2.5, 5, 3.4) + lines(rectangle(2, 2, 2.4, 4), 'E-LITE-WALL');
  const { layers } = reviewFloor(drawn(lines(rectangle(0, 0, 10, 6), 'Base') + GAPPED + others), {});
  expect(layers.filter(({ taken }) => taken).map(({ name }) => name)).toEqual(['Base', 'walls']);
});

describe('scale', () => {
  test('walls of 5 units in a floor of 480 are in inches', () => {
    const walls = lines(rectangle(0, 0, 480, 360)) + lines(rectangle(5, 5, 475, 355));
    expect(importFloor(drawn(walls, { header: [] }), {}).doubt.likely).toBe('in');
  });

  test('pixels are offered no unit', () => {
    const source = file(
      'a.svg',
      svg('<path d="M20 20H450V300H20Z" fill="none" stroke="#000"/>', 'width="480" height="330"'),
    );
    expect(importFloor(source, {}).doubt).toMatchObject({ unitless: true });
  });

  test('two points and their distance set it', () => {
    const { floorplan } = importFloor(drawn(SHELL), { measure: { from: [0, 0], to: [0, 6], metres: 12 } });
    expect(extent(floorplan.outline)).toEqual([0, 0, 20, 12]);
  });
});

test('a sheet of two plans is doubted, and a part or a crop picks one', () => {
  const sheet = drawn(SHELL + GAPPED + lines(rectangle(11, 0, 21, 6), 'walls'));
  expect(remedies(importFloor(sheet, {}))).toEqual(['part']);
  for (const choice of [{ part: 2 }, { crop: { minX: 10.5, minY: -1, maxX: 22, maxY: 7 } }])
    expect(extent(importFloor(sheet, choice).floorplan.outline)).toEqual([11, 0, 21, 6]);
  const review = reviewFloor(sheet, { part: 3 });
  expect([review.error, reviewSvg(review)]).toEqual([
    expect.stringContaining('no part 3'),
    expect.stringContaining('<path'),
  ]);
});

describe.each([
  ['thin', WHOLE],
  ['thick', WHOLE + line('walls', 5.2, 0, 5.2, 6)],
])('a click on a %s wall', (_, wall) => {
  const corrected = (action, at) => imported(drawn(SHELL + wall), { corrections: [{ action, at }] });

  test('opens a door into a sealed room', () => {
    expect(remedies(importFloor(drawn(SHELL + wall), {}))).toEqual(['open']);
    const result = corrected('open', [5.05, 3]);
    expect([across(result, 3), across(result, 2), result.warnings]).toEqual([true, false, []]);
  });

  test('drops it', () => {
    const result = corrected('drop', [5.05, 3]);
    expect([across(result, 1), across(result, 5)]).toEqual([true, true]);
  });
});

test('a room that is left out ends at its door', () => {
  const { outdoors } = importFloor(drawn(SHELL + GAPPED), { corrections: [{ action: 'omit', at: [8, 3] }] });
  expect(extent(outdoors, 1)).toEqual([5, 0, 10, 6]);
});

test('layers that name a material give it to their walls', () => {
  const source = drawn(SHELL + line('Glass', 3, 0, 3, 5) + lines(rectangle(7, 0, 7.2, 5), 'Drywall'));
  const plan = JSON.parse(importAsPlan(source, {}).text);
  const named = (list) => plan.floorplan[list].flatMap(({ material }) => material ?? []);
  expect([named('walls'), named('holes'), Object.keys(plan.materials)]).toEqual([
    ['glass'],
    ['drywall'],
    ['drywall', 'glass'],
  ]);
});
