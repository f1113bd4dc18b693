import { expect, test } from 'vitest';
import { readPdf } from '../../src/formats/import/pdf/read';
import { scaleInText } from '../../src/formats/import/pdf/sheet-scale';
import { received } from '../../src/formats/import/thread/run';
import { extent, file, imported } from './support.mjs';
import { inBoxes, loaded, OUTER, PARTITION, pdf, raster } from './writers.mjs';

/** Points to a metre at 1:100. */
const METRE = 72 / 2.54;
const boxes = (list) => list.map(([a, b, c, d]) => `${a} ${b} ${c - a} ${d - b} re`).join('\n');
const inMetres = (content) => `q ${METRE} 0 0 ${METRE} ${2 * METRE} ${2 * METRE} cm ${content} Q\n`;
const text = (words) => `BT /F 12 Tf 500 500 Td (${words}) Tj ET\n`;
const WALLS = inMetres(`0.02 w ${boxes([...OUTER, ...PARTITION])} S`);
const TABLE = inMetres(`0.003 w ${boxes([[2, 3, 4, 4]])} S`);
const read = (content, { page, ...more } = {}) => readPdf(pdf([{ content, ...page }], more), {});
const pathsOf = ({ shapes }) => shapes.map(({ paths }) => paths);

test('a sheet comes in at the scale of its text, by its heavy pen', async () => {
  const { plan, sees, isFree, doubt } = await loaded('a.pdf', pdf([{ content: text('Scale 1:100') + WALLS + TABLE }]));
  expect([extent(plan.floorplan.outline), doubt]).toEqual([[2, 2, 14, 10], undefined]);
  expect([sees([3, 5.5], [12, 5.5]), sees([3, 8], [12, 8]), isFree(5, 5.5)]).toEqual([true, false, true]);
});

const chairs = (y) => boxes(Array.from({ length: 12 }, (_, i) => [1 + 0.35 * i, y, 1.25 + 0.35 * i, y + 0.4]));
const DIMENSIONS = '0 -1 m 12 -1 l 0 -1.4 m 12 -1.4 l 0 -0.5 m 0 -1.5 l 12 -0.5 m 12 -1.5 l S';
const sent = async (bytes) => imported({ ...file('a.pdf', bytes), drawing: received(await readPdf(bytes, {})) });

test('where one pen draws everything, the walls are found by their look', async () => {
  const rest = inMetres(`0.02 w ${boxes([[8, 3, 10, 5]])} ${chairs(6)} S ${DIMENSIONS}`);
  const { plan, sees, said } = await sent(pdf([{ content: text('Scale 1:100') + WALLS + rest }]));
  extent(plan.floorplan.outline).forEach((side, i) => expect(side).toBeCloseTo([2, 2, 14, 10][i], 0.8));
  expect([sees([3, 5.5], [13, 5.5]), sees([3, 7.5], [13, 7.5])]).toEqual([true, false]);
  expect(said).toContain('found as in a picture');
});

test('a heavy pen keeps its own lines, gains the glazing, and loses the title block', async () => {
  const glazing = boxes([0.3, 1.3, 2.3].map((x) => [x, 2, x + 1, 2.12]));
  const content =
    text('1:100') + WALLS + inMetres(`0.02 w ${boxes([[17, 0, 22, 1.5]])} S 0.003 w ${glazing} ${chairs(6)} S`);
  const { plan, sees, said } = await sent(pdf([{ content }]));
  expect([extent(plan.floorplan.outline), sees([4, 3], [4, 5]), sees([4, 7], [4, 9])]).toEqual([
    [2, 2, 14, 10],
    false,
    true,
  ]);
  expect(said).toContain('"beyond the building"');
});

test('the scale of a framed sheet on office paper is doubted, unless it names that paper', async () => {
  const warningsOf = async (scale) => (await read(`${text(scale)} 20 20 800 555 re S`)).warnings;
  expect([await warningsOf('1:50'), await warningsOf('1:50 @ A4')]).toEqual([[expect.stringContaining('shrunk')], []]);
});

test('pens are named by their printed width, colour and dashes', async () => {
  const { layers } = await read(`${WALLS} 1 0 0 RG [3 2] 0 d 0 0 m 9 9 l S 0 0 9 9 re f 1 g 0 0 5 5 re f`);
  expect(layers.map(({ name }) => name)).toEqual(['pen 0.2 mm #000000', 'pen 0.35 mm #ff0000 dashed', 'fill #000000']);
});

test("the drawing's layers are kept, and one that is off is not likely", async () => {
  const { layers } = await read(`/OC /A BDC ${WALLS} EMC /OC /B BDC ${TABLE} EMC /OC /C BDC ${WALLS} EMC`, {
    objects: ['A-WALL', 'A-FURN', 'Old walls'].map((name) => `<< /Type /OCG /Name (${name}) >>`),
    resources: '/Properties << /A 4 0 R /B 5 0 R /C 6 0 R >>',
    catalogue: '/OCProperties << /OCGs [4 0 R 5 0 R 6 0 R] /D << /OFF [6 0 R] >> >>',
  });
  expect(layers.map(({ name, likely }) => `${name} ${likely}`)).toEqual([
    'A-WALL true',
    'A-FURN false',
    'Old walls false',
  ]);
});

test('forms, clips, curves and a turned page are obeyed', async () => {
  const form = ['/Subtype /Form /Matrix [2 0 0 2 10 10] /BBox [0 0 50 50]', '0 0 m 20 10 l S'];
  const drawn = await read('/X Do 0 0 m 5 5 l S', { objects: [form], resources: '/XObject << /X 4 0 R >>' });
  expect(pathsOf(drawn).map((paths) => extent(paths))).toEqual([
    [10, 10, 50, 30],
    [0, 0, 5, 5],
  ]);
  expect(extent(pathsOf(await read('100 100 50 50 re W n 0 120 m 400 120 l S')))).toEqual([99.5, 120, 150.5, 120]);
  expect(extent(pathsOf(await read('0 0 m 0 100 100 100 100 0 c S')), 0)).toEqual([0, 0, 100, 75]);
  expect(extent(pathsOf(await read('0 0 m 100 20 l S', { page: { more: '/Rotate 90' } })))).toEqual([0, 742, 20, 842]);
});

test('a light fill cuts a door into the wall under it', async () => {
  const [wall] = pathsOf(await read('10 10 100 5 re f 1 g 40 9 20 7 re f'));
  expect(wall.map((ring) => extent(ring)[0]).sort()).toEqual([10, 60]);
});

test('a cover is passed over, and any page can be asked for', async () => {
  const bytes = pdf([{ content: text('Cover') }, { content: WALLS + WALLS }, { content: TABLE }]);
  expect((await readPdf(bytes, {})).pages).toEqual({ count: 3, taken: 2 });
  expect((await readPdf(bytes, { page: 3 })).shapes).toHaveLength(1);
  await expect(readPdf(bytes, { page: 1 })).rejects.toThrow('Nothing but text is drawn on page 1');
  await expect(readPdf(bytes, { page: 4 })).rejects.toThrow('this PDF has 3 pages');
});

test('a scanned page is traced where it lies', async () => {
  const { width, height, data } = raster((x, y) => (inBoxes([...OUTER, ...PARTITION], x, y) ? 0 : 255), 40);
  const image = [`/Subtype /Image /Width ${width} /Height ${height} /ColorSpace /DeviceGray /BitsPerComponent 8`, data];
  const content = text('1:100') + inMetres('16 0 0 12 -2 -2 cm /I Do');
  const { plan, sees } = await loaded(
    'a.pdf',
    pdf([{ content }], { objects: [image], resources: '/XObject << /I 4 0 R >>' }),
  );
  expect(extent(plan.floorplan.outline, 1)).toEqual([2, 2, 14, 10]);
  expect([sees([3, 5.5], [12, 5.5]), sees([3, 6.5], [12, 6.5])]).toEqual([true, false]);
});

test.each([
  ['M 1:50', 50],
  ['SCALE: 1/8" = 1\'-0"', 96],
  ['3/16” = 1’', 64],
  ['1 1/2" = 1\'-0"', undefined],
  ['1 inch = 20 feet', 240],
  ['1 cm = 2 m', 200],
  ['Échelle 1/200', 200],
  ['Scale 1:100 @ A3', 100],
  ['Scale 1:100 @ A1', 200],
  ['Printed 11:50, ramp 1:12, sheet 1/20', undefined],
  ['1:50 pm', undefined],
  ['10 inches is 42 feet', undefined],
])('the scale of "%s" on A3 is %s', (line, ratio) => {
  expect(scaleInText([line], 1190.55).ratio).toEqual(ratio && expect.closeTo(ratio));
});

test('several scales are doubted', () => {
  expect(scaleInText(['Detail 1:20', 'Scale 1:100'], 842)).toMatchObject({
    ratio: 100,
    warnings: [expect.stringContaining('1:100 and 1:20')],
  });
});
