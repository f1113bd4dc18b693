import { expect, test } from 'vitest';
import { readDxf } from '../../src/formats/import/dxf/read';
import { block, dxf, extent, insert, lines, record } from './support.mjs';

const read = (entities, options, objects = '') =>
  readDxf(
    Buffer.from(dxf(entities, options).replace(/0\nEOF/, `${record('SECTION', 2, 'OBJECTS')}${objects}0\nENDSEC\n$&`)),
  );
const pieces = ({ shapes }) =>
  shapes.flatMap(({ paths }) => paths.map((path) => extent(path))).sort((a, b) => a[0] - b[0]);
// prettier-ignore
const BLOCKS = block('b', lines([[0, 1], [10, 1]], 'walls'));
const corners = (code, points) => points.flatMap(([x, y]) => [code, x, code + 10, y]);

test('a frozen layer hides the blocks on it, and one that is only off does not', () => {
  const layers = record('LAYER', 2, 'old', 70, 1) + record('LAYER', 2, 'dim', 62, -7);
  const { shapes } = read(insert('b', 8, 'old') + insert('b', 8, 'dim'), { blocks: BLOCKS, layers });
  expect(shapes.map(({ layer }) => layer)).toEqual(['old', 'walls']);
});

// The boundary was drawn while the block stood at x = 100, and it has since been moved to x = 20 and doubled.
const shift = (x) => [1, 0, 0, x, 0, 1, 0, 0, 0, 0, 1, 0].flatMap((value) => [40, value]);
// prettier-ignore
const WINDOW = corners(10, [[102, 0], [105, 2]]);
const filter = (...groups) =>
  record('DICTIONARY', 5, 'A1', 360, 'A2') +
  record('DICTIONARY', 5, 'A2', 360, 'A3') +
  record('SPATIAL_FILTER', 5, 'A3', ...WINDOW, ...groups, ...shift(-100), ...shift(0));
const INVERSION =
  record('DICTIONARY', 5, 'A4', 360, 'A5') + record('XRECORD', 5, 'A5', 102, 'ACAD_INVERTEDCLIP_ROUNDTRIP', ...WINDOW);

// prettier-ignore
test.each([
  ['moves with its block', filter(71, 1), [[24, 1, 30, 1]]],
  ['may be off', filter(71, 0), [[20, 1, 40, 1]]],
  ['may be inverted', filter(360, 'A4') + INVERSION, [[20, 1, 24, 1], [30, 1, 40, 1]]],
])('a clip %s', (_, objects, expected) => {
  expect(pieces(read(insert('b', 360, 'A1', 10, 20, 41, 2), { blocks: BLOCKS }, objects))).toEqual(expected);
});

test('a multiline has gaps where it is cut', () => {
  const vertex = (x, ...marks) => [11, x, 21, 0, 13, 0, 23, 1, 74, marks.length, ...marks.flatMap((far) => [41, far])];
  const cut = read(record('MLINE', ...vertex(0, 0, 0, 2, 3), ...vertex(6, 0, 0, 1), ...vertex(9, 0, 0)));
  expect(pieces(cut).map(([from, , to]) => `${from}-${to}`)).toEqual(['0-2', '3-7']);
});

test('a spline through fit points obeys its tangents, and a closed one has no corner', () => {
  // prettier-ignore
  const [ends, diamond] = [[[0, 0], [8, 0]], [[1, 0], [0, 1], [-1, 0], [0, -1]]].map((points) => corners(11, points));
  // A Hermite curve with end slopes of 1 and -1 rises by a quarter of its chord.
  expect(pieces(read(record('SPLINE', 12, 0, 22, 1, 13, 0, 23, -1, ...ends)))).toEqual([[0, 0, 8, 2]]);
  for (const point of read(record('SPLINE', 70, 1, ...diamond)).shapes[0].paths[0])
    expect(Math.abs(Math.hypot(...point) - 1)).toBeLessThan(0.03);
});

test.each([
  [[9, '$INSUNITS', 70, 23], 3600 / 3937],
  [[9, '$INSUNITS', 70, 0, 9, '$LUNITS', 70, 3], 0.0254],
  [[9, '$INSUNITS', 70, 4, 9, '$LUNITS', 70, 4], 0.001],
])('the header %j gives the unit', (header, metres) =>
  expect(read('', { header }).metresPerUnit).toBeCloseTo(metres, 12),
);

test('pens come from the entity, its layer or its insert, and words lose their formatting', () => {
  const layers = record('LAYER', 2, 'over', 6, 'gappy', 62, 1, 370, 50) + record('LTYPE', 2, 'GAPPY', 49, 1, 49, -1);
  const line = (...groups) => record('LINE', 11, 1, ...groups);
  const { shapes, labels } = read(
    line(8, 'over') + line(8, 'over', 6, 'CONTINUOUS', 370, 13) + insert('b', 370, 70, 10, 5),
    { layers, blocks: block('b', line(370, -2) + record('MTEXT', 40, 1, 71, 7, 1, '{\\fArial|b0;Main}\\Phall')) },
  );
  expect(shapes).toMatchObject([
    { dashed: true, weight: 50, colour: '#ff0000' },
    { dashed: false, weight: 13 },
    { weight: 70 },
  ]);
  expect(labels).toMatchObject([{ text: 'Main hall', at: [5, 0] }]);
});
