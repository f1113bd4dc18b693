import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { readDrawing } from '../../src/formats/import/read';
import { readSvg } from '../../src/formats/import/svg/read';
import { extent, file, svg } from './support.mjs';

const read = (body) => readSvg(svg(body, 'viewBox="0 0 20 20"'));
/** The box of all that shows, with y down as it is written. */
const box = (body) => extent(read(body).shapes.map(({ paths }) => paths.flat().map(([x, y]) => [x, 20 - y])));
const bar = (more = '') => `<rect x="4" y="4" width="4" height="2" ${more}/>`;
const WINDOW = '<rect width="6" height="20"/>';

test.each([
  [bar('transform="translate(1-2)scale(.5.5)"'), [3, 0, 5, 1]],
  [bar('transform="translate(5) nonsense(1)"'), [4, 4, 8, 6]],
  [bar('style="transform: translateX(10%) translateY(1px)"'), [6, 5, 10, 7]],
  [bar('style="transform: rotate(.25turn); transform-origin: center"'), [14, 4, 16, 8]],
  [bar('style="rotate: 90deg; transform-box: fill-box; transform-origin: bottom right"'), [8, 2, 10, 6]],
  [`<g style="transform: scale(2); transform-box: fill-box; transform-origin: 50% 50%">${bar()}</g>`, [2, 3, 10, 7]],
  [bar('transform="scale(2)" style="transform: none"'), [4, 4, 8, 6]],
  [`<style>:root { --w: 9px } rect { width: var(--w); height: var(--h, 3px) }</style>${bar()}`, [4, 4, 13, 7]],
  [`<clipPath id="c">${WINDOW}</clipPath>${bar('clip-path="url(#c)" transform="translate(1)"')}`, [5, 4, 7, 6]],
  [
    `<clipPath id="c" transform="translate(1)">${WINDOW}</clipPath>${bar(`style="clip-path: url('#c')"`)}`,
    [4, 4, 7, 6],
  ],
  [
    `<clipPath id="c" clipPathUnits="objectBoundingBox"><rect width=".25" height=".5"/></clipPath>${bar('clip-path="url(#c)"')}`,
    [4, 4, 5, 5],
  ],
  [`<mask id="m"><rect width="20" height="5" fill="#fff"/>${WINDOW}</mask>${bar('mask="url(#m)"')}`, [6, 4, 8, 5]],
  [`<svg width="5" height="9">${bar()}</svg>`, [4, 4, 5, 6]],
  [`<svg width="5" height="9" overflow="visible">${bar()}</svg>`, [4, 4, 8, 6]],
  [`<switch><circle r="1" systemLanguage="fr"/>${bar()}</switch>`, [4, 4, 8, 6]],
])('%s lies in %j', (body, expected) => expect(box(body)).toEqual(expected));

test.each([
  ['rect:not(.b) { display: none }', 'b'],
  ['rect:nth-child(odd) { display: NONE }', 'b'],
  ['.a + rect { display: none }', 'ac'],
  ['.a ~ :is(.c, .d) { display: none }', 'ab'],
  ['rect:hover, .a { display: none }', 'bc'],
  [':is(.a) { display: none } :where(.a) { display: inline }', 'bc'],
  ['@media screen { .a { display: none } } @media print { .b { display: none } }', 'bc'],
])('under %s, what shows is %s', (css, shown) => {
  const bars = [...'abc'].map((name) => bar(`class="${name}"`)).join('');
  const { shapes } = read(`<style>${css}</style><g>${bars}</g>`);
  expect(shapes.map(({ aliases }) => aliases[0]).join('')).toBe(shown);
});

test('what is off the page is cut away, with a warning', () => {
  const { shapes, warnings } = read('<path d="M1 5H50" stroke="red"/>');
  expect([extent(shapes[0].paths, 0), warnings]).toEqual([[1, 15, 20, 15], [expect.stringContaining('page')]]);
});

test('dashes, faint fills and words are told', () => {
  const { shapes, labels } = read(
    `${bar('fill="none" stroke="red" stroke-dasharray="2"')}${bar('opacity=".2"')}${bar()}<text><tspan x="3" y="5">Hall</tspan></text>`,
  );
  expect(shapes).toMatchObject([{ dashed: true, colour: '#ff0000', pen: 1 }, { kind: 'line' }, { kind: 'solid' }]);
  expect(labels).toMatchObject([{ text: 'Hall', at: [3, 15] }]);
});

test('a compressed file in Shift JIS keeps its names', () => {
  const text = `<?xml version="1.0" encoding='Shift_JIS'?>${svg(`<g id="外壁">${bar()}</g>`)}`;
  expect(readDrawing(file('a.svgz', gzipSync(iconv.encode(text, 'shift_jis'))), {}).layers[0].name).toBe('外壁');
});
