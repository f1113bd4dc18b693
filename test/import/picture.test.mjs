import { encode as encodePng } from 'fast-png';
import { encode } from 'jpeg-js';
import { expect, test } from 'vitest';
import { importAsPlan } from '../../src/formats/import';
import { Skipped } from '../../src/formats/import/drawing';
import { decodePicture } from '../../src/formats/import/picture/decode';
import { readPicture } from '../../src/formats/import/picture/read';
import { extent, file, imported } from './support.mjs';
import { inBoxes, loaded, OUTER, PARTITION, png, raster } from './writers.mjs';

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
const SHEET = [[-1.8, -1.8, 13.8, 9.8]];
const onFrame = (x, y) => inBoxes(SHEET, x, y) && !inBoxes(SHEET, x, y, -0.12);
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

/** Line of sight in the house's own metres. */
const sightIn =
  ({ sees }) =>
  (ax, ay, bx, by) =>
    sees([ax + 2, ay + 2], [bx + 2, by + 2]);

test('filled walls are found, without lettering, furniture, swings or dimensions', async () => {
  const house = await loaded('a.png', png(furnished), { width: 12 });
  expectHouse(house);
  expect(house.warnings).toEqual([]);
});

test.each([
  ['light on dark', (x, y) => 255 - furnished(x, y)],
  ['under uneven light', (x, y) => furnished(x, y) * (0.55 + x / 40)],
  ['filled with grey', (x, y) => (inBoxes(WALLS, x, y) ? 205 : isMark(x, y) ? 0 : 255)],
  ['within a heavy frame', (x, y) => (onFrame(x, y) ? 0 : furnished(x, y))],
  ["between a screenshot's bars", (x, y) => (x < -0.7 || x > 12.7 ? 20 : furnished(x, y))],
  ['drawn as two lines', (x, y) => (onEdge(WALLS, x, y) || isMark(x, y) ? 0 : 255)],
])('walls %s are found', (_, shadeAt) => expectHouse(traced(png(shadeAt))));

test('windows of one pale line close the outline, and arrowheads and a leaf ajar are no walls', () => {
  const WINDOWS = [
    [2, -1, 9, 0.4],
    [11, 5, 13, 9],
    [8.5, 7, 13, 9],
  ];
  const isArrowhead = (x, y) => x > 0.3 && x < 0.6 && Math.abs(y - 2) < (x - 0.3) / 3;
  const isLeaf = (x, y) => x > 6.1 && x < 6.8 && Math.abs(y - 3 - (x - 6.1)) < 0.06;
  const house = traced(
    png((x, y) => {
      if (inBoxes(WINDOWS, x, y)) return onEdge([[0.1, 0.1, 11.9, 7.9]], x, y) ? 200 : 255;
      return inBoxes(WALLS, x, y) || isArrowhead(x, y) || isLeaf(x, y) || isLettering(x, y) ? 0 : 255;
    }),
  );
  const sees = sightIn(house);
  expect([house.isFree(7, 2.5), house.isFree(13.5, 9.5), house.warnings]).toEqual([true, true, []]);
  expect([sees(0.5, 1, 0.5, 3), sees(6.5, 2, 6.5, 5), sees(1, 4.5, 11, 4.5)]).toEqual([true, true, false]);
});

test('a hollow partition among filled walls is taken, a counter is not, and a line from wall to wall is doubted', () => {
  const [HOLLOW, COUNTER, LINE] = [[[3, 0.2, 3.14, 4.5]], [[0.2, 7.1, 4, 7.8]], [[6.1, 5.4, 11.8, 5.4 + PEN]]];
  const bytes = png((x, y) =>
    inBoxes([...WALLS, ...LINE], x, y) || onEdge(HOLLOW, x, y) || onEdge(COUNTER, x, y) || isSwing(x, y) ? 0 : 255,
  );
  const house = traced(bytes);
  const sees = sightIn(house);
  expect([sees(1, 2, 5, 2), sees(2, 6, 2, 7.5), sees(9, 4, 9, 7)]).toEqual([false, true, true]);
  expect(house.doubts).toEqual([
    {
      message: expect.stringContaining('1 long line'),
      remedy: 'layers',
      at: [[expect.closeTo(10.9, 0), expect.closeTo(7.4, 0)]],
    },
  ]);
});

test('a door that is drawn over an unbroken wall is opened, and a coloured route is no wall', () => {
  const { width, height, data } = raster((x, y) =>
    inBoxes([...OUTER, [6, 0, 6.15, 8]], x, y) || isSwing(x, y) ? 0 : 255,
  );
  const route = raster((x, y) => Number(inBoxes([[0.3, 5.9, 5, 6.1]], x, y))).data;
  const colours = new Uint8Array(3 * data.length).map((_, i) =>
    route[(i / 3) | 0] ? [0, 150, 40][i % 3] : data[(i / 3) | 0],
  );
  const sees = sightIn(traced(Buffer.from(encodePng({ width, height, data: colours, channels: 3 }))));
  expect([sees(1, 3.5, 11, 3.5), sees(1, 4.5, 11, 4.5), sees(2, 5, 2, 7)]).toEqual([true, false, true]);
});

test('two storeys side by side are two parts', () => {
  const storey = (x, y) => inBoxes(WALLS, x * 2.1, y);
  const { doubts } = traced(png((x, y) => (storey(x, y) || storey(x - 6.3, y) ? 0 : 255)));
  expect(doubts.map(({ remedy }) => remedy)).toContain('part');
});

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
