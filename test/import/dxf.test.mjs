import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { readDxf } from '../../src/formats/import/dxf/read';
import { block, dxf, extent, file, imported, insert, lines, record, rectangle } from './support.mjs';

const read = (...parts) => readDxf(Buffer.from(dxf(...parts)));
const drawn = (...parts) => read(...parts).shapes.flatMap((shape) => shape.paths);
const MIRRORED = [210, 0, 220, 0, 230, -1];
const ROOM = lines(rectangle(0, 0, 12, 8));

describe('entities', () => {
  const vertex = (x, y, ...more) => record('VERTEX', 10, x, 20, y, ...more);
  const controls = [10, 1, 20, 0, 10, 1, 20, 1, 10, 0, 20, 1];
  test.each([
    ['an arc across 0°', record('ARC', 10, 5, 20, 0, 40, 2, 50, 270, 51, 90), [5, -2, 7, 2]],
    [
      'an arc with negative extrusion',
      record('ARC', 10, 5, 20, 0, 40, 2, ...MIRRORED, 50, 270, 51, 90),
      [-7, -2, -5, 2],
    ],
    ['a circle with negative extrusion', record('CIRCLE', 10, 5, 20, 1, 40, 2, ...MIRRORED), [-7, -1, -3, 3]],
    ['a line, whose ends ignore extrusion', record('LINE', 10, 1, 20, 1, 11, 2, 21, 3, ...MIRRORED), [1, 1, 2, 3]],
    ['a bulge', record('LWPOLYLINE', 90, 2, 10, 0, 20, 0, 42, 1, 91, 7, 10, 4, 20, 0), [0, -2, 4, 0]],
    ['a bulge on the closing edge', record('LWPOLYLINE', 70, 1, 10, 0, 20, 0, 10, 4, 20, 0, 42, 1), [0, 0, 4, 2]],
    [
      'an old polyline',
      record('POLYLINE', ...MIRRORED) + vertex(0, 0, 42, -1) + vertex(4, 0) + record('SEQEND'),
      [-4, 0, 0, 2],
    ],
    [
      'a smoothed polyline, without its frame',
      record('POLYLINE') + vertex(9, 9, 70, 16) + vertex(0, 0) + vertex(4, 1),
      [0, 0, 4, 1],
    ],
    ['half an ellipse', record('ELLIPSE', 10, 1, 20, 0, 11, 4, 21, 0, 40, 0.5, 41, 0, 42, Math.PI), [-3, 0, 5, 2]],
    [
      'that with negative extrusion',
      record('ELLIPSE', 10, 1, 20, 0, 11, 4, 21, 0, ...MIRRORED, 40, 0.5, 42, Math.PI),
      [-3, -2, 5, 0],
    ],
    ['a spline through fit points', record('SPLINE', 11, 0, 21, 0, 11, 2, 21, 3, 11, 4, 21, 0), [0, 0, 4, 3]],
    [
      'a hatch with a clockwise arc',
      record('HATCH', 92, 1, 93, 1, 72, 2, 10, 0, 20, 0, 40, 2, 50, 0, 51, 90, 73, 0, 75, 0, 10, 9, 20, 9),
      [0, -2, 2, 0],
    ],
    [
      'a multiline',
      record(
        'MLINE',
        ...[0, 5].flatMap((x) => [11, x, 21, 0, 13, 0, 23, 1, 74, 2, 41, 0.1, 41, 0, 74, 2, 41, -0.2, 41, 0]),
      ),
      [0, -0.2, 5, 0.1],
    ],
  ])('%s', (_, entity, box) => expect(extent(drawn(entity))).toEqual(box));

  test('a rational spline is the quarter circle that it stands for', () => {
    const knots = [0, 0, 0, 1, 1, 1].flatMap((knot) => [40, knot]);
    const [path] = drawn(record('SPLINE', 71, 2, ...knots, 41, 1, 41, Math.SQRT1_2, 41, 1, ...controls));
    expect(path.length).toBeGreaterThan(10);
    for (const point of path) expect(Math.hypot(...point)).toBeCloseTo(1, 9);
  });

  test('a wide polyline is a solid wall', () => {
    const { isFree } = imported(file('a.dxf', dxf(ROOM + record('LWPOLYLINE', 43, 0.8, 10, 6, 20, 0, 10, 6, 20, 5))));
    expect([5.5, 5.7, 6.3, 6.5].map((x) => isFree(x, 2))).toEqual([true, false, false, true]);
  });

  test('paper space and text are skipped, and it says so', () => {
    const { said, plan } = imported(
      file('a.dxf', dxf(ROOM + record('LINE', 67, 1, 11, 500, 21, 500) + record('TEXT', 1, 'EOF'))),
    );
    expect(said).toContain('Skipped 1 entity in paper space and 1 TEXT entity.');
    expect(extent(plan.floorplan.walls)).toEqual([0, 0, 12, 8]);
  });
});

describe('blocks', () => {
  const blocks =
    block(
      'Inner',
      lines([
        [1, 1],
        [3, 2],
      ]),
      [1, 1],
    ) + block('outer', insert('INNER', 10, 10, 41, -2));

  test('nest, scale, mirror and turn about their base points', () => {
    expect(extent(drawn(insert('outer', 10, 100, 20, 50, 50, 90, 42, 3), { blocks }))).toEqual([97, 56, 100, 60]);
    expect(extent(drawn(insert('inner', 10, 5, ...MIRRORED), { blocks }))).toEqual([-7, 0, -5, 1]);
  });

  test('repeat in rows and columns that turn with the insert and do not scale', () => {
    const paths = drawn(insert('inner', 50, 90, 41, 2, 70, 3, 71, 2, 44, 10, 45, 5), { blocks });
    expect([paths.length, extent(paths)]).toEqual([6, [-6, 0, 0, 24]]);
  });

  test('give layer 0 the layer of the insert', () => {
    const mixed = block(
      'b',
      ROOM +
        lines(
          [
            [0, 0],
            [1, 1],
          ],
          'Own',
        ),
    );
    expect(read(insert('b', 8, 'Host'), { blocks: mixed }).layers.map(({ name, shapes }) => [name, shapes])).toEqual([
      ['Host', 4],
      ['Own', 1],
    ]);
  });
});

describe('layers', () => {
  const on = (...names) => names.map((name) => lines(rectangle(0, 0, 12, 8), name)).join('');
  const likely = ({ layers }) => layers.filter((layer) => layer.likely).map((layer) => layer.name);

  test('walls, windows and columns are likely, unless frozen or off', () => {
    const layers =
      record('LAYER', 2, 'Wall-old', 70, 1) +
      record('LAYER', 2, 'Wall-off', 62, -7) +
      record('LAYER', 2, 'A-WALL', 70, 2);
    const names = [
      'A-WALL',
      'Außenwände',
      'A-GLAZ',
      'S-COLS',
      'A-WALL-IDEN',
      'A-DOOR',
      'Furniture',
      '0',
      'Wall-old',
      'Wall-off',
    ];
    expect(likely(read(on(...names), { layers }))).toEqual(names.slice(0, 4));
  });

  test('with none named for walls, all but the clutter are likely', () => {
    expect(likely(read(on('0', 'Level 1', 'Dimensions', 'Doors')))).toEqual(['0', 'Level 1']);
  });

  test('an unknown one is refused, with those that there are', () => {
    expect(() => imported(file('a.dxf', dxf(on('A', 'B'))), { layers: ['a', 'C'] })).toThrow(
      'layer "C". The layers are "A" and "B".',
    );
  });

  test.each([
    ['ANSI_1251', 'cp1251', 'Стены'],
    ['ANSI_932', 'cp932', '壁'],
    ['ANSI_1252', 'utf8', 'Wände'],
    ['dos850', 'cp850', 'Wände'],
  ])('names read in %s, saved as %s', (page, encoding, name) => {
    const text = dxf(on(name, 'M\\U+00F6bel'), { header: [9, '$DWGCODEPAGE', 3, page] }).replaceAll('\n', '\r\n');
    expect(readDxf(iconv.encode(text, encoding)).layers.map((layer) => [layer.name, layer.likely])).toEqual([
      [name, true],
      ['Möbel', false],
    ]);
  });
});

describe('units', () => {
  const plan = (width, code, options) =>
    imported(
      file('a.dxf', dxf(lines(rectangle(0, 0, width, width / 2)), { header: code ? [9, '$INSUNITS', 70, code] : [] })),
      options,
    );

  test.each([
    [4, 20000, 20],
    [5, 2000, 20],
    [2, 100, 30.48],
    [1, 1000, 25.4],
  ])('$INSUNITS %i is obeyed', (code, width, metres) => {
    const {
      plan: { floorplan, source },
      doubt,
    } = plan(width, code);
    expect([extent(floorplan.outline)[2], doubt]).toEqual([metres, undefined]);
    expect(source.metresPerUnit).toBeCloseTo(metres / width, 12);
  });

  test('an implausible size is doubted, and the likely unit named', () => {
    expect(plan(40, 1).doubt).toMatchObject({
      likely: 'm',
      reason: expect.stringMatching(/inches.*implausible.*metres \(40 × 20 m\)/),
    });
    expect(plan(40000, 6).doubt.likely).toBe('mm');
    expect(plan(40, 1, { units: 'm' }).doubt).toBeUndefined();
  });

  test('with no units, the likely one is taken and doubted', () => {
    expect(plan(30000)).toMatchObject({ summary: expect.stringContaining('30 × 15 m'), doubt: { likely: 'mm' } });
  });

  test('a width overrides the header', () => expect(plan(700, 4, { width: 14 }).summary).toContain('14 × 7 m'));
});
