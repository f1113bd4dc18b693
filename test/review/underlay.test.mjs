import { parse } from 'jsonc-parser';
import { expect, test } from 'vitest';
import { imageSize } from '../../src/formats/image-size';
import { ReviewSession } from '../../src/extension/transfer/review/session';
import { collection, dxf, feature, file, lines, rectangle } from '../import/support.mjs';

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
  const { text, warnings } = await session.accept(choices, { text: `{ "source": { "origin": [0, 0] }, ${RULE} }` });
  expect(warnings).toEqual([]);
  expect(Math.min(...parse(text).floorplan.outline.map(([, y]) => y))).toBeCloseTo(110.6, 0);
});

test('a room that cannot be left out of an open plan is said to be covered still', async () => {
  const session = new ReviewSession(file('shop.dxf', dxf(lines(rectangle(0, 0, 12, 8), 'Walls'))));
  const text = `{ ${RULE.replace('"targets": []', '"targets": [[1, 1]]')} }`;
  const { warnings } = await session.accept({ corrections: [{ action: 'omit', at: [6, 4] }] }, { text });
  expect(warnings).toContainEqual(expect.stringContaining('keeps its own targets'));
});

test.each([
  ['width="400" height="300px" viewBox="0 0 1 1"', 400, 300],
  ['stroke-width="9" width="2in" height="72pt"', 192, 96],
  ['width="100%" height="100%" viewBox="5, 5, 40 30"', 40, 30],
])('an SVG with %s has its size', (attributes, width, height) => {
  expect(imageSize(Buffer.from(`<?xml version="1.0"?>\n<svg ${attributes}/>`))).toMatchObject({ width, height });
});
