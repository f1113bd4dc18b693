import { deflateSync } from 'node:zlib';
import { encode } from 'fast-png';
import { describe, expect, test } from 'vitest';
import { importAsPlan } from '../../src/formats/import';
import { ImportError } from '../../src/formats/import/import-error';
import { Random } from '../../src/geometry/random';
import { readPlan } from '../../src/plan/read';
import {
  block,
  collection,
  dxf,
  feature,
  file,
  insert,
  lines,
  pgm,
  pixels,
  record,
  rectangle,
  svg,
  yaml,
} from './support.mjs';

const ROOM = lines(rectangle(0, 0, 6, 4), 'walls');
const levels = (make) => Array.from({ length: 12 }, (_, level) => make(level)).join('');
const shade = (x, y) => (x > 2 && x < 37 && y > 2 && y < 27 && (x !== 20 || y > 15) ? 254 : 0);
const PNG = Buffer.from(encode({ width: 40, height: 30, channels: 1, data: pixels(40, 30, shade) }));

function pngThatInflatesTo(size) {
  const data = deflateSync(Buffer.alloc(size));
  const length = Buffer.alloc(4);
  length.writeUInt32BE(data.length);
  return Buffer.concat([PNG.subarray(0, 33), length, Buffer.from('IDAT'), data, Buffer.alloc(4), PNG.subarray(-12)]);
}

test.each([
  ['a Revit model', file('a.rvt', 'anything'), 'Export it as IFC'],
  ['a binary DXF', file('a.dxf', 'AutoCAD Binary DXF\r\n\x1a\0'), 'is a binary DXF'],
  ['a workbook', file('a.xlsx', 'anything'), 'Save the sheet as CSV'],
  ['an image without its YAML', file('a.pgm', 'P5 1 1 255 x'), 'import the YAML beside it'],
  ['an empty file', file('a.svg', ''), 'is empty'],
  ['a cut-off DXF', file('a.dxf', dxf(ROOM).slice(0, -40)), 'cut off'],
  ['a cut-off SVG', file('a.svg', svg('<g></g>').slice(0, -8)), 'cut off'],
  ['a cut-off GeoJSON', file('a.geojson', collection([feature({}, 'Point', [1, 2])]).slice(0, -6)), 'cut off'],
  ['a cut-off PGM', file('a.yaml', yaml(), pgm(40, 30, shade).subarray(0, 99)), 'cut off'],
  ['a cut-off PNG', file('a.yaml', yaml(), PNG.subarray(0, 60)), 'cut off'],
  ['a map without its image', file('a.yaml', yaml()), '"map.pgm" is missing'],
  ['other YAML', file('a.yaml', 'name: build'), 'not a ROS map'],
  [
    'a drawing with only text',
    file('a.dxf', dxf(record('TEXT'))),
    'Nothing is drawn here that could be a wall. Skipped 1 TEXT',
  ],
  [
    'a block that inserts itself',
    file('a.dxf', dxf(insert('a'), { blocks: block('a', insert('b')) + block('b', insert('A')) })),
    'inserts itself',
  ],
  [
    'blocks that multiply',
    file('a.dxf', dxf(insert('b0'), { blocks: levels((i) => block(`b${i}`, insert(`b${i + 1}`).repeat(10))) })),
    'once its blocks are expanded',
  ],
  [
    'a vast array',
    file('a.dxf', dxf(insert('a', 70, 30000, 71, 30000), { blocks: block('a', '') })),
    'once its blocks are expanded',
  ],
  ['a use of itself', file('a.svg', svg('<g id="a"><use href="#a"/></g>')), '<use> of itself'],
  [
    'uses that multiply',
    file('a.svg', svg(levels((i) => `<g id="g${i}">${`<use href="#g${i + 1}"/>`.repeat(10)}</g>`))),
    'once each <use> is expanded',
  ],
  ['deep brackets', file('a.geojson', '['.repeat(1e5)), 'levels of brackets'],
  ['deep groups', file('a.svg', svg('<g>'.repeat(5000))), 'groups within groups'],
  [
    'an outside entity',
    file('a.svg', `<!DOCTYPE svg [<!ENTITY e SYSTEM "other.txt">]>${svg('&e;')}`),
    'none is read from outside',
  ],
  ['too many pixels', file('a.yaml', yaml(), Buffer.from('P5 90000 90000 255 ')), '90,000 × 90,000 pixels'],
  ['a PNG with more data than pixels', file('a.yaml', yaml(), pngThatInflatesTo(1e7)), 'damaged'],
  ['too many bytes', file('a.csv', Buffer.alloc(11e6, '1,2\n')), 'limit of 10 MB'],
  ['too many rows', file('a.csv', '1,2\n'.repeat(100_500)), 'more than 100,000 rows'],
  [
    'a scribble',
    file('a.dxf', dxf(lines(Array.from({ length: 3000 }, (_, i) => [(i * 7.31) % 20, (i * i * 3.7) % 20])))),
    'too dense',
  ],
])('%s is refused', (_, source, message) => expect(() => importAsPlan(source, {})).toThrow(message));

describe('a damaged file gives a valid plan or a clear error', () => {
  const curves =
    record('ARC', 10, 3, 20, 2, 40, 1, 50, 0, 51, 90) +
    record('LWPOLYLINE', 43, 0.1, 10, 1, 20, 1, 42, 0.5, 10, 2, 20, 1) +
    record('SPLINE', 11, 0, 21, 0, 11, 1, 21, 3, 11, 2, 21, 3);
  const shapes =
    '<style>.a{fill:none;stroke:#000}</style><g class="a" transform="scale(1.5)"><rect id="r" width="4" height="3"/><path d="M1 1a1 1 0 0 1 1 1q1 0 1 1z"/></g><use href="#r" x="6"/>';
  const rooms = [
    feature({ indoor: 'room', level: '0' }, 'Polygon', [rectangle(7, 45, 7.0001, 45.0001)]),
    feature({ door: 'yes' }, 'Point', [7, 45.00005]),
  ];
  const SAMPLES = {
    DXF: file(
      'a.dxf',
      dxf(insert('b', 41, 1, 70, 1) + ROOM, {
        blocks: block('b', curves.replaceAll('\n10\n', '\n8\nwalls\n10\n')),
        layers: record('LAYER', 2, 'walls', 70, 0),
      }),
    ),
    SVG: file('a.svg', svg(shapes)),
    GeoJSON: file('a.geojson', collection(rooms)),
    YAML: file('a.yaml', yaml(), pgm(40, 30, shade)),
    PGM: file('a.yaml', yaml(), pgm(40, 30, shade)),
    PNG: file('a.yaml', yaml(), PNG),
    CSV: file('a.csv', 'Title\nid;x;y;z;sensor;cost\nA;1,5;2;3;cam;4\n"B";4;5,25;3;cam;0\n'),
  };
  const TOKENS = [
    '0',
    '-1',
    '1e308',
    '1e-300',
    '99999',
    'NaN',
    '',
    '"',
    '\n',
    '[]',
    'null',
    '__proto__',
    'constructor',
    'ENDSEC',
  ];

  function damage(bytes, random) {
    const pieces = Buffer.from(bytes)
      .toString('latin1')
      .split(/([\w.]+)/);
    for (let changes = 1 + random.below(2); changes > 0; changes--) {
      const numbers = [...pieces.keys()].filter((i) => /^[\d.]+$/.test(pieces[i]));
      const at = numbers.length > 0 && random.below(2) ? random.pick(numbers) : random.below(pieces.length);
      const flipped = pieces[at].slice(0, pieces[at].length >> 1) + String.fromCharCode(random.below(256));
      pieces[at] = random.pick([random.pick(TOKENS), random.pick(TOKENS), random.pick(pieces), flipped]);
    }
    return Buffer.from(pieces.join(''), 'latin1');
  }

  test.each(Object.keys(SAMPLES))('%s', (kind) => {
    const random = new Random(8);
    const part = kind === 'PGM' || kind === 'PNG' ? 'image' : 'bytes';
    for (let run = 0; run < 100; run++) {
      const source = { ...SAMPLES[kind], [part]: damage(SAMPLES[kind][part], random) };
      let outcome;
      try {
        outcome = readPlan(importAsPlan(source, {}).text).problems;
      } catch (error) {
        outcome = error instanceof ImportError ? [] : error.stack;
      }
      expect(outcome, source[part].toString('latin1')).toEqual([]);
    }
  });
});
