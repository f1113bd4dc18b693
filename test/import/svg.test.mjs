import { describe, expect, test } from 'vitest';
import { readSvg } from '../../src/formats/import/svg/read';
import { extent, file, imported, svg } from './support.mjs';

const drawn = (...parts) => readSvg(svg(...parts)).shapes.flatMap((shape) => shape.paths);
const BOX = '<rect id="box" width="2" height="1"/>';
const ROOM = '<rect x="1" y="1" width="12" height="8" fill="none" stroke="black"/>';

test.each([
  ['a rectangle, with y turned up', '<rect x="1" y="2" width="3" height="1"/>', [1, 7, 4, 8]],
  ['an ellipse', '<ellipse cx="5" cy="5" rx="2" ry="5%"/>', [3, 4, 7, 6]],
  ['a polyline with packed numbers', '<polyline points="1,1 3-2 .5.5"/>', [0.5, 9, 3, 12]],
  ['relative commands and an arc', '<path d="m1 5a2 2 0 014 0v1h-4z"/>', [1, 4, 5, 7]],
  ['a Bézier curve, not its handles', '<path d="M0 10Q2 2 4 10"/>', [0, 0, 4, 4]],
  ['a path up to its mistake', '<path d="M0 0L4 2L9 oops"/>', [0, 8, 4, 10]],
  [
    'nested transforms',
    `<g transform="translate(10) scale(2)"><g transform="rotate(90 1 0)">${BOX}</g></g>`,
    [10, 8, 12, 12],
  ],
  [
    'a use, and not its original in defs',
    `<defs>${BOX}</defs><use xlink:href="#box" x="3" transform="scale(2)"/>`,
    [6, 8, 10, 10],
  ],
  [
    'a symbol fitted to its use',
    `<symbol id="s" viewBox="0 0 2 1">${BOX}</symbol><use href="#s" width="4" height="4"/>`,
    [0, 7, 4, 9],
  ],
  [
    'a nested svg',
    `<svg x="5" width="4" height="4" viewBox="0 0 2 1" preserveAspectRatio="none">${BOX}</svg>`,
    [5, 6, 9, 10],
  ],
])('%s', (_, body, box) => expect(extent(drawn(body, 'viewBox="0 -10 20 20"'))).toEqual(box));

test.each([
  `<g display="none">${BOX}</g>`,
  `<g style="fill:red; DISPLAY : none">${BOX}</g>`,
  `<g visibility="hidden">${BOX}</g>`,
  `<g opacity="0">${BOX}</g>`,
  `<style>@import url(x.css); /* { */ g.off > rect { display: none }</style><g class="a off">${BOX}</g>`,
  `<style>#box { display: none } rect { display: inline }</style>${BOX}`,
  ...['clipPath', 'mask', 'pattern', 'marker', 'symbol'].map((tag) => `<${tag}>${BOX}</${tag}>`),
])('nothing comes from %s', (body) => expect(drawn(body)).toEqual([]));

test('a visible child of a hidden group is drawn', () => {
  expect(drawn('<g visibility="hidden"><rect visibility="visible" width="1" height="1"/></g>')).toHaveLength(1);
});

describe('scale', () => {
  test.each([
    ['width="9000mm" height="6000mm" viewBox="0 0 900 600"', 0.01],
    ['height="100in" viewBox="0 0 200 100"', 0.0254],
    ['width="20cm" height="50cm" viewBox="0 0 100 100"', 0.002],
    ['width="9000mm" height="6000mm"', 0.0254 / 96],
  ])('%s', (root, metres) => expect(readSvg(svg(BOX, root)).metresPerUnit).toBeCloseTo(metres, 12));

  test('pixels are no scale, and a width gives one', () => {
    const source = file('a.svg', svg(ROOM, 'width="20px" viewBox="0 0 20 10"'));
    expect(imported(source).doubt.reason).toContain('no scale');
    expect(imported(source, { width: 30 })).toMatchObject({
      summary: expect.stringContaining('30 × 20 m'),
      doubt: undefined,
    });
  });

  test('a sheet of paper is doubted', () => {
    expect(imported(file('a.svg', svg(ROOM, 'width="200mm" viewBox="0 0 20 10"'))).doubt.reason).toContain(
      'at 1:100, the floor is 12 × 8 m',
    );
  });
});

describe('layers', () => {
  const line = (x, attributes = '') => `<line ${attributes} x1="${x}" y1="1" x2="${x}" y2="9" stroke="black"/>`;
  const source = file(
    'a.svg',
    svg(
      `<g id="layer1" inkscape:label="Walls">${ROOM}</g><g id="Extras"><g id="g7">${line(4)}</g>${line(8, 'id="screen"')}</g>`,
    ),
  );
  const blocked = (options) => [4, 8].filter((x) => !imported(source, options).sees([x - 1, 5], [x + 1, 5]));

  test('the one named for walls is taken', () => expect(blocked()).toEqual([]));

  test('any label or id chooses', () => {
    expect(blocked({ layers: ['walls', 'extras'] })).toEqual([4, 8]);
    expect(blocked({ layers: ['layer1', 'screen'] })).toEqual([8]);
  });

  test('with no names, thin dark fills are the walls, and the background and furniture are not', () => {
    const walls = '<path fill-rule="evenodd" d="M1 1h16v8H1zM1.3 1.3h15.4v7.4H1.3z"/>';
    const body = `<rect width="100%" height="100%" fill="white"/><rect x="5" y="4" width="2" height="2" fill="tan"/>${walls}`;
    const { plan, isFree } = imported(file('a.svg', svg(body)));
    expect([extent(plan.floorplan.outline), isFree(6, 5), isFree(1.1, 5)]).toEqual([[1, 1, 17, 9], true, false]);
  });

  test('a black rectangle that fills the page is no background to black shapes', () => {
    const body = '<rect width="20" height="10"/><rect x="2" y="2" width="12" height="6"/>';
    expect(imported(file('a.svg', svg(body))).summary).toContain('20 × 10 m');
  });

  test('one line named for a wall does not oust the room around it', () => {
    expect(imported(file('a.svg', svg(ROOM + line(4, 'id="wall1"')))).summary).toContain('12 × 8 m');
  });

  test('filled rooms have walls, and a strip of colour on one is a door', () => {
    const rooms = '<rect width="5" height="6" fill="#eef"/><rect x="5" width="5" height="6" fill="#efe"/>';
    const { sees } = imported(
      file('a.svg', svg(`${rooms}<rect x="4.95" y="1" width=".1" height=".9" fill="orange"/>`)),
    );
    expect([8.5, 6].map((y) => sees([4, y], [6, y]))).toEqual([true, false]);
  });

  test('sites stay out of a wall drawn with a wide pen', () => {
    const { scene } = imported(file('a.svg', svg(ROOM.replace('/>', ' stroke-width="0.5"/>'))));
    expect(Math.min(...scene.sites.x)).toBeGreaterThan(1.25);
  });
});

test("Illustrator's own entities are read", () => {
  const text = `<!DOCTYPE svg [<!ENTITY st0 "display:none;">]>${svg(`${ROOM}<g style="&st0;">${BOX}</g>`)}`;
  expect(readSvg(text).shapes).toHaveLength(1);
});
