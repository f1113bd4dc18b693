import { encode } from 'jpeg-js';
import { expect, test } from 'vitest';
import { importAsPlan } from '../../src/formats/import';
import { Skipped } from '../../src/formats/import/drawing';
import { decodePicture } from '../../src/formats/import/picture/decode';
import { readPicture } from '../../src/formats/import/picture/read';
import { extent, file, imported } from './support.mjs';
import { inBoxes, loaded, OUTER, PARTITION, png } from './writers.mjs';

const WALLS = [...OUTER, ...PARTITION];
const PEN = 0.025;
const onEdge = (boxes, x, y) => inBoxes(boxes, x, y) && !inBoxes(boxes, x, y, -PEN);
const isSwing = (x, y) =>
  x > 6.1 && y > 3 && (Math.abs(Math.hypot(x - 6.1, y - 3) - 1) < PEN / 2 || (y < 3 + PEN && x < 7.1));
const isLettering = (x, y) => inBoxes([[2, 6, 4, 6.3]], x, y) && x % 0.3 < 0.2 && (x % 0.3 < 0.04 || y % 0.14 < 0.04);
const isDimension = (x, y) =>
  inBoxes(
    [
      [0, -1.2, 12, -1.2 + PEN],
      [0, -1.4, PEN, 0],
      [12 - PEN, -1.4, 12, 0],
    ],
    x,
    y,
  );
const isMark = (x, y) => isSwing(x, y) || isLettering(x, y) || isDimension(x, y);
const BED = [[9, 5.7, 10.6, 7.7]];
const furnished = (x, y) =>
  inBoxes(WALLS, x, y) || isMark(x, y) || onEdge(BED, x, y) ? 30 : inBoxes(BED, x, y) ? 190 : 255;

/** The house lies 2 m from the picture's corner. */
function expectHouse({ plan, sees }) {
  extent(plan.floorplan.outline).forEach((side, i) => expect(Math.abs(side - [2, 2, 14, 10][i])).toBeLessThan(0.1));
  const across = (y, from, to) => sees([from + 2, y + 2], [to + 2, y + 2]);
  const seen = {
    door: across(3.5, 1, 11),
    wall: across(4.5, 1, 11),
    lettering: across(6.15, 1, 5),
    bed: across(6.5, 7, 11.3),
  };
  expect(seen).toEqual({ door: true, wall: false, lettering: true, bed: true });
}

const traced = (bytes) =>
  imported({ ...file('a.png', bytes), drawing: { ...readPicture(bytes), skipped: new Skipped() } }, { width: 12 });

test('filled walls are found, without lettering, furniture, swings or dimensions', async () => {
  const house = await loaded('a.png', png(furnished), { width: 12 });
  expectHouse(house);
  expect(house.warnings).toEqual([]);
});

test.each([
  ['light on dark', (x, y) => 255 - furnished(x, y)],
  ['under uneven light', (x, y) => furnished(x, y) * (0.55 + x / 40)],
  ['drawn as two lines', (x, y) => (onEdge(WALLS, x, y) || isMark(x, y) ? 0 : 255)],
])('walls %s are found', (_, shadeAt) => expectHouse(traced(png(shadeAt))));

test('a cluttered picture gives a warning, and a plan with the picture to trace', () => {
  const { plan, warnings } = traced(png((x, y) => (Math.sin(31 * x * y) > 0 ? 0 : 255), 20));
  expect(warnings[0]).toMatch(/too cluttered.*trace/);
  expect(plan.floorplan).toEqual({ outline: expect.any(Array), image: { file: 'a.png', scale: 12 / 320 } });
});

test('a blank picture is not refused', () => {
  const bytes = png(() => 255, 1);
  const drawing = { ...readPicture(bytes), skipped: new Skipped() };
  expect(importAsPlan({ ...file('a.png', bytes), drawing }, {}).warnings[0]).toContain('No walls were found');
});

test('a JPEG is turned as its Exif data says', () => {
  const data = Buffer.alloc(32 * 16 * 4).map((_, i) => ((i >> 2) % 32 < 8 && i >> 7 < 8 ? 0 : 255));
  const plain = encode({ width: 32, height: 16, data }, 90).data;
  const exif = Buffer.from('ffe100224578696600004d4d002a00000008000101120003000000010006000000000000', 'hex');
  const { grey } = decodePicture(Buffer.concat([plain.subarray(0, 2), exif, plain.subarray(2)]));
  // The dark top left corner is at the top right after a quarter turn clockwise.
  expect([grey.width, grey.height, grey.data[0] > 200, grey.data[15] < 50]).toEqual([16, 32, true, true]);
});
