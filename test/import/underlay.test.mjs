import { encode } from 'jpeg-js';
import { parse } from 'jsonc-parser';
import { expect, test } from 'vitest';
import { imageSize } from '../../src/formats/image-size';
import { ReviewSession } from '../../src/extension/transfer/review/session';
import { collection, dxf, feature, file, lines, rectangle } from './support.mjs';

const RULE = '"sites": [], "targets": [], "coverage": { "minAngle": 45 }';

test("the underlay lies on the floor in the plan's units, and its text stays text", async () => {
  const source = file('shop.dxf', dxf(lines(rectangle(100, 50, 112, 58), 'Walls')));
  const session = new ReviewSession(source);
  await session.review({});
  session.read.file.drawing.labels = [{ text: '</text><script/>', at: [101, 51], size: 0.3 }];
  const { underlay } = await session.accept({ units: 'm' }, { text: `{ "units": "cm", ${RULE} }` });
  const text = Buffer.from(underlay.bytes).toString();
  const { at, scale } = underlay.entry;
  const { height } = imageSize(underlay.bytes);
  const corners = [...text.matchAll(/([\d.]+),([\d.]+)/g)].map(
    ([, u, v]) => `${Math.round(at[0] + u * scale)},${Math.round(at[1] + (height - v) * scale)}`,
  );
  expect(new Set(corners)).toEqual(new Set(rectangle(10000, 5000, 11200, 5800).map(String)));
  expect(text).toContain('script');
  expect(text).not.toContain('<script');
});

test('a click on a map stays on its wall in a plan with another origin', async () => {
  const degrees = (points) => points.map(([x, y]) => [x / 111_320, 0.001 + y / 110_574]);
  const room = (left) => feature({ indoor: 'room' }, 'Polygon', [degrees(rectangle(left, 0, left + 6, 8))]);
  const session = new ReviewSession(file('shop.geojson', collection([room(0), room(6)])));
  const choices = { corrections: [{ action: 'open', at: [6, 4] }] };
  const { text, doubts } = await session.accept(choices, { text: `{ "source": { "origin": [0, 0] }, ${RULE} }` });
  expect(doubts).toEqual([]);
  expect(Math.min(...parse(text).floorplan.outline.map(([, y]) => y))).toBeCloseTo(110.6, 0);
});

test.each([
  [1, 'II', { width: 16, height: 8 }],
  [3, 'MM', { width: 16, height: 8 }],
  [6, 'II', { width: 8, height: 16 }],
  [8, 'MM', { width: 8, height: 16 }],
])('a JPEG with orientation %i, in byte order %s, has the size that a browser shows', (orientation, order, size) => {
  const { data } = encode({ width: 16, height: 8, data: Buffer.alloc(4 * 16 * 8) });
  const word = (value, length = 2) => {
    const bytes = Buffer.alloc(length);
    bytes[order === 'II' ? 'writeUIntLE' : 'writeUIntBE'](value, 0, length);
    return bytes;
  };
  const entry = [word(0x112), word(3), word(1, 4), word(orientation), word(0)];
  const exif = Buffer.concat([Buffer.from(`Exif\0\0${order}`), word(42), word(8, 4), word(1), ...entry]);
  const segment = [Buffer.from([0xff, 0xe1, 0, exif.length + 2]), exif];
  expect(imageSize(Buffer.concat([data.subarray(0, 2), ...segment, data.subarray(2)]))).toEqual(size);
});

test.each([
  ['width="400" height="300px" viewBox="0 0 1 1"', 400, 300],
  ['stroke-width="9" width="2in" height="72pt"', 192, 96],
  ['width="100%" height="100%" viewBox="5, 5, 40 30"', 40, 30],
])('an SVG with %s has its size', (attributes, width, height) => {
  expect(imageSize(Buffer.from(`<?xml version="1.0"?>\n<svg ${attributes}/>`))).toMatchObject({ width, height });
});
