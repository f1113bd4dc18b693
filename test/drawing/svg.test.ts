import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { HEAT_METRICS } from '../../src/drawing/heat/metrics';
import { choosePairs } from '../../src/drawing/paint-pairs';
import { renderSvg } from '../../src/drawing/svg';
import { judged, SHOP } from './plans';

/** Throws unless the drawing is well-formed XML. */
function read(svg) {
  const found = { tags: new Set(), texts: [] };
  const parser = new SaxesParser();
  parser.on('opentag', ({ name }) => found.tags.add(name));
  parser.on('text', (text) => found.texts.push(text));
  parser.write(svg).close();
  expect(svg).not.toMatch(/NaN|Infinity|undefined/);
  return found;
}

test.each(HEAT_METRICS)('a drawing with the %s map has a legend, heights and a scale bar', (heat) => {
  const { scene, verdict } = judged(SHOP);
  const { texts } = read(renderSvg(scene, verdict, { heat, width: 500 }));
  expect(texts).toEqual(expect.arrayContaining(['Sensor', 'Field of view', 'Low obstacle', '1.5 m', '5 m']));
});

test('markup and control characters in a title or an id stay text', () => {
  const { scene, verdict } = judged({ ...SHOP, placement: [{ id: '</text><script>&', at: [9, 5] }] });
  const { tags, texts } = read(renderSvg(scene, verdict, { title: '<a href="x">\u0001' }));
  expect([tags.has('script'), tags.has('a')]).toEqual([false, false]);
  expect(texts).toContain('<a href="x">\uFFFD');
  expect(texts.join()).toContain('</text><script>&');
});

// prettier-ignore
test.each([
  ['nothing', {}],
  ['one point', { targets: [[3, 3]], placement: [[3, 3]] }],
  ['points in a line', { targets: [[0, 0], [50, 0]], placement: [[10, 0], [20, 0]] }],
  ['survey coordinates', { units: 'mm', targets: [[5e9, 7e9]], placement: [[5e9 + 900, 7e9], [5e9, 7e9 + 900]] }],
])('a plan of %s is drawn', (_, plan) => {
  const { scene, verdict } = judged(plan);
  expect(read(renderSvg(scene, verdict, { heat: 'angle', width: 300 })).texts).toContain('Site');
});

test('on a large floor few pairs are drawn, and zooming in shows more', () => {
  const placement = Array.from({ length: 400 }, (_, i) => [5 * (i % 20) + 0.3, 5 * Math.floor(i / 20) + 0.1]);
  const outline = [[0, 0], [100, 0], [100, 100], [0, 100]]; // prettier-ignore
  const targets = [{ grid: { spacing: 1 } }];
  const { scene, verdict } = judged({
    floorplan: { outline },
    targets,
    coverage: { minAngle: 45, range: 9 },
    placement,
  });
  const [far, near] = [8, 60].map((scale) => choosePairs(scene, verdict, scale));
  expect(far.length).toBeGreaterThan(10);
  expect(far.length).toBeLessThan(near.length / 2);
  const ends = near.flatMap(({ sensors }) => sensors);
  expect(Math.max(...ends.map((end) => ends.filter((other) => other === end).length))).toBeLessThanOrEqual(2);
});
