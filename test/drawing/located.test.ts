// Errors, gaps and walls as the drawing and the summaries give them.
import { expect, test } from 'vitest';
import { Status } from '../../src/coverage/judge';
import { headlinesOf } from '../../src/diagnostics/headline';
import { fixAt, placeAt } from '../../src/drawing/fix';
import { heatScale } from '../../src/drawing/heat/scale';
import { HEAT_KEY, keysFor, paintHeatKey } from '../../src/drawing/legend';
import { textWidth } from '../../src/drawing/painter';
import { LIGHT } from '../../src/drawing/palette';
import { regionSeenBy, regionThatFixes, targetsOfPair } from '../../src/drawing/regions';
import { renderSvg } from '../../src/drawing/svg';
import { SvgPainter } from '../../src/drawing/svg-painter';
import { Viewport } from '../../src/drawing/viewport';
import { questionOf } from '../../src/extension/solving/basis';
import { signedArea } from '../../src/geometry/polygon';
import { commonMaterials } from '../../src/plan/materials';
import { METRES_PER_UNIT } from '../../src/plan/units';
import { Sensing } from '../../src/sensing/sensing';
import { judged, SHOP } from './plans';

const headlines = ({ scene, verdict }) => headlinesOf(scene, verdict).map(({ name, value }) => `${name} ${value}`);
const areaOf = (rings) => Math.abs(rings.reduce((sum, ring) => sum + signedArea(ring), 0));

/** Four anchors 45° above a target: the information is diag(1, 1, 2) / σ². */
// prettier-ignore
const CROSS = {
  sensors: { anchor: { rangeError: 0.1 } },
  targets: [[0, 0]],
  placement: [[3, 0], [-3, 0], [0, 3], [0, -3]].map((at) => ({ at, height: 3 })),
};

test.each([
  [{ accuracy: { horizontal: 1 } }, ['worst horizontal error 0.142 m']],
  [{ accuracy: { vertical: 1 }, minAngle: 30 }, ['worst vertical error 7.08 cm']],
  [{ accuracy: { horizontal: 1, vertical: 1 } }, ['worst horizontal error 0.142 m', 'worst vertical error 7.08 cm']],
  [{ minAngle: 30, maxError: 1 }, ['worst pair error 0.2 m']],
  [{ minAngle: 30, maxUncertainty: 20 }, ['worst uncertainty 9 m²']],
  [{ maxGap: 180, minSpread: 1 }, ['widest gap 90°']],
  [{ minSpread: 1 }, ['narrowest spread 4.24 m']],
  [{ minAngle: 30 }, ['worst angle 90°']],
])('under %j the headline is %j', (coverage, expected) => {
  expect(headlines(judged({ ...CROSS, coverage }))).toEqual(expected);
});

test('the headline counts a target that misses, unless no layout could cover it', () => {
  const coverage = { accuracy: { horizontal: 0.1 } };
  const sites = [[1, 0], [-1, 0], [0, 1], [0, -1], [1, 1], [-1, 1]]; // prettier-ignore
  const missed = judged({ ...CROSS, coverage, sites });
  expect(missed.verdict.status[0]).toBe(Status.Uncovered);
  expect(headlines(missed)).toEqual(['worst horizontal error 0.142 m']);
  expect(missed.verdict.reached.worstHorizontalError).toBeNull();
  expect(judged({ ...CROSS, coverage }).verdict.worst.worstHorizontalError).toBeNull();
});

test('the worst error is the tightest limit that covers as many targets', () => {
  for (const [figure, rule] of [
    ['worstHorizontalError', (horizontal) => ({ accuracy: { horizontal } })],
    ['worstPairError', (maxError) => ({ minAngle: 0, maxError })],
  ]) {
    const under = (limit) => judged({ ...SHOP, coverage: rule(limit) }).verdict;
    const { reached, counts } = under(0.3);
    expect(under(reached[figure]).counts.covered).toBe(counts.covered);
    expect(under(reached[figure] - 1e-5).counts.covered).toBeLessThan(counts.covered);
  }
});

test("the legend's numbers never overlap, whatever the limit and the units", () => {
  for (const [units, unit] of Object.entries(METRES_PER_UNIT)) {
    for (const metres of [0.0002, 0.002, 0.015, 0.08, 0.3, 2.5, 40]) {
      const limit = Number((metres / unit).toPrecision(2));
      const coverage = { accuracy: { horizontal: limit }, minSpread: limit };
      const { scene, verdict } = judged({ ...CROSS, units, coverage });
      for (const metric of ['horizontal', 'vertical', 'spread']) {
        const labels = [];
        const text = (words, x, _, { size }) => size && labels.push({ x, half: textWidth(words, size) / 2 });
        paintHeatKey({ palette: LIGHT, draw() {}, text }, heatScale(scene, verdict, metric), 0, 0);
        expect(labels.length).toBeGreaterThan(3);
        labels.slice(1).forEach(({ x, half }, i) => expect(x - half).toBeGreaterThan(labels[i].x + labels[i].half + 2));
        expect(labels.at(-1).x + labels.at(-1).half).toBeLessThan(HEAT_KEY.width);
      }
    }
  }
});

// prettier-ignore
const walled = (material, type, more) => judged({
  materials: { glass: { transparent: true }, drywall: { loss: 20 * Math.log10(1.25), rangeError: 0.1 } },
  floorplan: { walls: [{ points: [[1, -20], [1, 20]], material }] },
  sensors: { one: { range: 10, rangeError: 0.1, ...type } },
  placement: [[0, 0]],
  ...more,
});

test('a fix marks where a line passes a wall, and its ellipse is long in that direction', () => {
  const { scene, verdict } = walled('drywall', { radio: true }, { placement: [[0, 0], [4, 3], [-30, 0]] }); // prettier-ignore
  const { links, error } = fixAt(new Sensing(scene), verdict.sensors, placeAt(scene, [4, 0]));
  expect(links.map(({ through }) => through)).toEqual([[{ at: [1, 0], material: 'drywall' }], []]);
  expect(error.ellipse.major).toBeCloseTo(0.1 * Math.SQRT2, 9);
  expect(error.ellipse.minor).toBeCloseTo(0.1, 9);
  expect(error.ellipse.direction).toBeCloseTo(0, 9);
});

test('regions go through what a sensor passes, as far as its range is left', () => {
  const box = { minX: -12, minY: -12, maxX: 12, maxY: 12 };
  const beyondWall = (r) => r * r * Math.acos(1 / r) - Math.sqrt(r * r - 1);
  const near = 100 * Math.PI - beyondWall(10);
  for (const [material, radio, beyond] of [
    ['glass', false, beyondWall(10)],
    ['glass', true, 0],
    ['drywall', false, 0],
    ['drywall', true, beyondWall(8)],
  ]) {
    const seen = walled(material, { radio });
    expect(areaOf(regionSeenBy(seen.scene, seen.verdict.sensors[0], box)) / (near + beyond)).toBeCloseTo(1, 2);
    const coverage = { minAngle: 0, minSensors: 1 };
    const bare = walled(material, { radio }, { placement: [], targets: [[0, 0]], coverage });
    expect(areaOf(regionThatFixes(bare.scene, bare.verdict, 0, box)) / (near + beyond)).toBeCloseTo(1, 2);
  }
});

test("a pair's targets count the error that walls add", () => {
  // Each target has √2 · 0.1 m in the open, and √3 · 0.1 m through the wall.
  const plan = { placement: [[0, 0], [4, 3]], targets: [[0, 3], [4, 0]], coverage: { minAngle: 0, maxError: 0.16 } }; // prettier-ignore
  const under = (material) => {
    const { scene, verdict } = walled(material, { radio: material === 'drywall' }, plan);
    return [...targetsOfPair(scene, ...verdict.sensors)];
  };
  expect(under('glass')).toEqual([0, 1]);
  expect(under('drywall')).toEqual([]);
});

test('each material in use has a key whose shape is its own, and its name stays text', () => {
  const materials = { ...Object.fromEntries(commonMaterials('m')), '<b>': {}, unused: {} };
  const used = Object.keys(materials).slice(0, -1);
  const walls = used.map((material, x) => ({ points: [[x, 0], [x, 5]], material })); // prettier-ignore
  const { scene, verdict } = judged({ materials, floorplan: { walls } });
  const keys = keysFor(scene, verdict).filter(({ look }) => look);
  expect(keys.map(({ label }) => label).sort()).toEqual(used.sort());
  const shapes = keys.map(({ paint }) => {
    const painter = new SvgPainter(new Viewport({ x: 0, y: 0, scale: 1 }, 16, 16), LIGHT);
    // Below the picture, as in an SVG.
    paint(painter, 8, 500);
    return painter.elements.join().replace(/#\w{6}/g, '');
  });
  expect(new Set(shapes).size).toBe(used.length);
  expect(renderSvg(scene, verdict)).not.toContain('<b>');
});

test('a bound does not outlive a change of material', () => {
  const { plan } = walled('drywall').scene;
  expect(questionOf({ ...plan, materials: { drywall: { loss: 9 } } })).not.toBe(questionOf(plan));
  expect(questionOf({ ...plan, floorplan: { ...plan.floorplan, material: 'glass' } })).not.toBe(questionOf(plan));
});
