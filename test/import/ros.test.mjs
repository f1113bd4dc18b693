import { encode } from 'fast-png';
import { expect, test } from 'vitest';
import { imageCandidates } from '../../src/formats/import';
import { extent, file, imported, pgm, pixels, yaml } from './support.mjs';

/** A room of 8 × 5 m in a margin of unknown cells, with a block near its top left corner. */
function room(column, row) {
  if (column < 9 || column > 90 || row < 9 || row > 60) return 205;
  const isWall = column === 9 || column === 90 || row === 9 || row === 60;
  return isWall || (column >= 20 && column < 30 && row >= 20 && row < 30) ? 0 : 254;
}
const map = (keys, image = pgm(100, 70, room)) => imported(file('map.yaml', yaml(keys), image));
const boxes = ({ plan: { floorplan } }) => [extent(floorplan.outline), ...floorplan.holes.map((hole) => extent(hole))];
const PLAIN = [
  [1, 1, 9, 6],
  [2, 4, 3, 5],
];

test('the free cells are traced in the frame of the map', () => {
  expect(boxes(map())).toEqual(PLAIN);
  expect(boxes(map({ resolution: 0.2, origin: `[10, -5, ${Math.PI / 2}]` }))).toEqual([
    [-2, -3, 8, 13],
    [0, -1, 2, 1],
  ]);
});

test('a crop is in the frame of the map', () => {
  const source = file('map.yaml', yaml({ origin: '[10, 0, 0]' }), pgm(100, 70, room));
  const cropped = (minX) => imported(source, { crop: { minX, minY: 0, maxX: 30, maxY: 4 } }).plan.floorplan;
  expect(extent(cropped(15).outline)).toEqual([15, 1, 19, 4]);
  expect(() => cropped(25)).toThrow('within the crop');
});

test('a room that is shut off and left out is doubted', () => {
  const isWall = (x, y) => x % 199 === 0 || y % 99 === 0 || (x === 30 && y <= 30) || (y === 30 && x <= 30);
  const { doubts } = map(
    {},
    pgm(200, 100, (x, y) => (isWall(x, y) ? 0 : 254)),
  );
  expect(doubts.map(({ at }) => at.map(([x, y]) => x < 3 && y > 7))).toEqual([[true]]);
  expect(map().doubts).toEqual([]);
});

test('negate, the thresholds and raw mode decide what is free', () => {
  expect(
    boxes(
      map(
        { negate: 'true' },
        pgm(100, 70, (x, y) => 255 - room(x, y)),
      ),
    ),
  ).toEqual(PLAIN);
  expect(
    boxes(
      map(
        { mode: 'raw' },
        pgm(100, 70, (x, y) => ({ 254: 0, 0: 100, 205: 255 })[room(x, y)]),
      ),
    ),
  ).toEqual(PLAIN);
  const greyBlock = pgm(100, 70, (x, y) => (room(x, y) === 254 ? 254 : x > 15 && x < 35 && y > 15 && y < 35 ? 198 : 0));
  expect([0.196, 0.25].map((free) => map({ free_thresh: free }, greyBlock).isFree(2.5, 4.5))).toEqual([false, true]);
});

const grey = pixels(100, 70, room);
const png = (more) => encode({ width: 100, height: 70, ...more });
const bits = pixels(13, 70, (byte, row) =>
  [0, 1, 2, 3, 4, 5, 6, 7].reduce((sum, bit) => 2 * sum + Number(room(8 * byte + bit, row) === 254), 0),
);
test.each([
  ['a PGM in text', Buffer.from(`P2 100 70 255\n${grey.join(' ')}`)],
  [
    'a 16-bit PGM',
    Buffer.concat([Buffer.from('P5 100 70 65535\n'), Buffer.from([...grey].flatMap((value) => [value, value]))]),
  ],
  ['an RGB PNG', png({ channels: 3, data: Uint8Array.from([...grey].flatMap((value) => [value, value, value])) })],
  [
    'a PNG whose unknown cells are transparent',
    png({
      channels: 2,
      data: Uint8Array.from([...grey].flatMap((value) => (value === 205 ? [255, 0] : [value, 255]))),
    }),
  ],
  [
    'a PNG with a palette',
    png({
      channels: 1,
      data: grey.map((value) => Number(value !== 254)),
      palette: [
        [255, 255, 255],
        [0, 0, 0],
      ],
    }),
  ],
  ['a 1-bit PNG', png({ channels: 1, depth: 1, data: bits })],
])('%s reads the same', (_, image) => expect(boxes(map({}, image))).toEqual(PLAIN));

test.each([0, 0.1, 0.45, 1])('a wall one cell thick with slope %f does not leak', (slope) => {
  const wallAt = (x) => 12 + Math.round(slope * (x - 10));
  const { sees } = map(
    {},
    pgm(100, 70, (x, y) => (x < 45 && y === wallAt(x) + 5 ? 0 : x > 9 && x < 90 && y > 9 && y < 68 ? 254 : 0)),
  );
  for (let x = 16; x < 40; x += 0.37) {
    const y = 7 - (wallAt(x) + 5.5) / 10;
    expect(sees([x / 10, y + 0.35], [x / 10, y - 0.35])).toBe(false);
  }
});

test('specks, stray rays and the ground outside are left out', () => {
  const noisy = (x, y) => (x === 60 && y === 40 ? 0 : y === 45 && x > 80 ? 254 : room(x, y));
  expect(boxes(map({}, pgm(100, 70, noisy)))).toEqual(PLAIN);
  expect(
    boxes(
      map(
        {},
        pgm(100, 70, (x, y) => room(x, y) && 254),
      ),
    ),
  ).toEqual(PLAIN);
});

test('rooms that no door joins are both kept', () => {
  const { isFree } = map(
    {},
    pgm(100, 70, (x, y) => (x === 60 ? 0 : room(x, y))),
  );
  expect([5, 6.05, 7].map((x) => isFree(x, 3))).toEqual([true, false, true]);
});

test('the image is also looked for beside the YAML, and never on a network', () => {
  const candidates = (image) => imageCandidates(file('map.yaml', yaml({ image })));
  expect(candidates('/home/robot/maps/a.pgm')).toEqual(['/home/robot/maps/a.pgm', 'a.pgm']);
  for (const image of ['https://example.invalid/a.pgm', '\\\\example.invalid\\maps\\a.pgm'])
    expect(() => candidates(image)).toThrow('network address');
});

test("ROS 2's threshold frees the unexplored grey only where nothing is lighter", () => {
  expect(boxes(map({ free_thresh: 0.25 }))).toEqual(PLAIN);
  const greyFloor = pgm(100, 70, (x, y) => (room(x, y) === 254 ? 205 : 0));
  expect(boxes(map({ free_thresh: 0.25 }, greyFloor))).toEqual(PLAIN);
});

test('a white yard with a block in it is floor', () => {
  const yard = pgm(100, 70, (x, y) => (x > 30 && x < 60 && y > 20 && y < 50 ? 0 : 254));
  expect(boxes(map({}, yard))[0]).toEqual([0, 0, 10, 7]);
});
