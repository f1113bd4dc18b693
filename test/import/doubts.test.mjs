// Each doubt is raised at the place of its fault, and not on the same floor without it.
import { expect, test } from 'vitest';
import { importFloor } from '../../src/formats/import/floor-import';
import { dxf, extent, file, lines, rectangle } from './support.mjs';

const line = (layer, ...xy) => lines([xy.slice(0, 2), xy.slice(2)], layer);
const box = (layer, ...corners) => lines(rectangle(...corners), layer);
const house = (layer) =>
  box(layer, 0, 0, 12, 10) +
  box(layer, 0.2, 0.2, 11.8, 9.8) +
  [2, 4, 6, 8, 10].map((x) => box(layer, x, 7, x + 0.1, 9.8)).join('');
const floor = (entities, options = {}) => importFloor(file('a.dxf', dxf(entities)), options);
const doubtsOf = (entities) =>
  floor(entities).doubts.map(({ remedy, at = [] }) => [remedy, ...at.map((point) => point.map(Math.round))]);

test('a plain house is not doubted', () => expect(doubtsOf(house('0'))).toEqual([]));

test('a table among the walls is doubted, unless its layer says that it is built', () => {
  expect(doubtsOf(house('0') + box('0', 4, 2.5, 6, 3.5))).toEqual([['clear', [5, 3]]]);
  expect(doubtsOf(house('walls') + box('walls', 4, 2.5, 6, 3.5))).toEqual([]);
});

test('a solid that has been dropped is doubted no more', () => {
  const corrections = [{ action: 'drop', at: [5, 3] }];
  expect(floor(house('0') + box('0', 4, 2.5, 6, 3.5), { corrections }).doubts).toEqual([]);
});

test('a single line among thick walls is doubted', () =>
  expect(doubtsOf(house('0') + line('0', 3, 3, 7, 3))).toEqual([['drop', [5, 3]]]));

test('a wide gap in the outer wall is doubted, unless a door is drawn in it', () => {
  const open = lines(
    [
      [7, 0],
      [12, 0],
      [12, 8],
      [0, 8],
      [0, 0],
      [3, 0],
    ],
    'walls',
  );
  expect([doubtsOf(open), doubtsOf(open + line('garage door', 3, 0, 7, 0))]).toEqual([[['wall', [5, 0]]], []]);
});

test('a plot drawn round the house is doubted', () =>
  expect(doubtsOf(house('0') + box('0', -2, -2, 14, 12)).map(([remedy]) => remedy)).toContain('crop'));

test('a frame with a title block is left out', () => {
  const frame = box('0', -3, -7, 15, 12) + line('0', -3, -4, 15, -4) + line('0', 6, -7, 6, -4);
  const { floorplan, doubts } = floor(house('0') + frame);
  expect([extent(floorplan.outline), doubts]).toEqual([[0, 0, 12, 10], []]);
});

test('a wing that the outline misses is doubted, however large the rest', () => {
  const rows = [10, 20, 30, 40, 50].map((y) => line('walls', 2, y, 98, y)).join('');
  expect(doubtsOf(box('walls', 0, 0, 100, 60) + rows + line('walls', 100, 30, 125, 30))).toEqual([
    ['layers', [113, 30]],
  ]);
});

test('grounds left out round a whole building are not doubted', () => {
  const paths = [-15, 20, 25].map((x) => box('garden', x, x + 10, x + 2, x + 12)).join('');
  expect(doubtsOf(house('walls') + paths)).toEqual([]);
});

test('unnamed walls are taken where the named ones are only scraps', () => {
  const scraps = box('walls', 1, 1, 1.1, 3) + box('walls', 10, 5, 10.1, 9);
  expect(extent(floor(house('A1') + house('A1') + scraps).floorplan.outline)).toEqual([0, 0, 12, 10]);
});

test('open plans on one sheet are told apart by their floors', () => {
  const plan = (x) =>
    box('walls', x, 0, x + 20, 0.2) + box('walls', x, 9.8, x + 20, 10) + box('tiles', x, 0, x + 20, 10);
  expect(extent(floor(plan(0) + plan(23), { part: 2 }).floorplan.outline)).toEqual([23, 0, 43, 10]);
});
