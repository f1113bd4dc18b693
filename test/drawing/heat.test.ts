import { expect, test } from 'vitest';
import { Status } from '../../src/coverage/judge';
import { heatAt, HeatField } from '../../src/drawing/heat/field';
import { HEAT_METRICS } from '../../src/drawing/heat/metrics';
import { bandColours, bandOf, heatScale } from '../../src/drawing/heat/scale';
import { DARK, HIGH_CONTRAST_DARK, HIGH_CONTRAST_LIGHT, LIGHT } from '../../src/drawing/palette';
import { finish } from '../../src/drawing/slices';
import { Random } from '../../src/geometry/random';
import { judged, SHOP } from './plans';

/** Its cells' centres are the shop's targets. */
const RASTER = { minX: 0, minY: 0, cell: 0.5, columns: 40, rows: 24 };

const imageOf = ({ scene, verdict }, metric, sensors = verdict.sensors) =>
  finish(new HeatField(scene, RASTER).imageOf(sensors, heatScale(scene, verdict, metric)));

test.each([
  ['angle', { minAngle: 40 }],
  ['sensors', { minAngle: 0, minSensors: 3 }],
  ['uncertainty', { minAngle: 0, maxUncertainty: 60 }],
  ['error', { minAngle: 0, maxError: 0.17 }],
  ['horizontal', { accuracy: { horizontal: 0.15 } }],
  ['vertical', { accuracy: { vertical: 0.15 } }],
  ['gap', { maxGap: 170 }],
  ['spread', { minSpread: 7 }],
])('the %s map passes its threshold exactly where the judge finds a target covered', (metric, coverage) => {
  const shop = judged({ ...SHOP, coverage });
  const image = imageOf(shop, metric);
  const { count, x, y } = shop.scene.targets;
  const passing = bandOf(image.scale, image.scale.threshold);
  const passes = Array.from({ length: count }, (_, t) => bandOf(image.scale, heatAt(image, x[t], y[t])) >= passing);
  expect(passes).toEqual([...shop.verdict.status].map((status) => status === Status.Covered));
  expect(new Set(passes).size).toBe(2);
});

test('the measures agree with their formulas in the open', () => {
  // prettier-ignore
  const open = judged({ sensors: { anchor: { rangeError: 0.1 } }, placement: [[3.25, 0.25], [4.25, 4.25]] });
  const at = (metric) => heatAt(imageOf(open, metric), 0.25, 0.25);
  expect(at('angle')).toBeCloseTo(45, 4);
  expect(at('dilution')).toBeCloseTo(2, 4);
  expect(at('uncertainty')).toBeCloseTo((3 * Math.hypot(4, 4)) / Math.SQRT1_2, 4);
  expect(at('error')).toBeCloseTo(0.2, 4);
});

test('a field that is updated, even after work dropped halfway, equals one made afresh', () => {
  const shop = judged(SHOP);
  const field = new HeatField(shop.scene, RASTER);
  const random = new Random(1);
  let sensors = shop.verdict.sensors;
  for (let step = 0; step < 6 * HEAT_METRICS.length; step++) {
    const [one, metric] = [random.pick(sensors), HEAT_METRICS[Math.floor(step / 6)]];
    const moved = { ...one, x: 20 * random.next(), heading: 360 * random.next() };
    sensors = random.pick([
      [...sensors, one],
      [...sensors.slice(1), moved],
      [...sensors.slice(2), moved, one],
    ]);
    const slices = field.imageOf(sensors, heatScale(shop.scene, shop.verdict, metric));
    if (step % 3 === 0) for (let i = random.below(4); i > 0; i--) slices.next();
    else expect(finish(slices).values).toEqual(imageOf(shop, metric, sensors).values);
  }
});

test('every scale runs one way, has the threshold as an edge, and gives each band its own colour', () => {
  for (const minAngle of [0, 1, 20, 45, 62, 89, 90]) {
    for (const extra of [
      {},
      { maxError: 0.3, maxUncertainty: 1234, minSensors: 9, survive: 1 },
      { accuracy: { horizontal: 0.003, vertical: 7 }, maxGap: 200, minSpread: 0.05 },
    ]) {
      const { scene, verdict } = judged({ ...SHOP, targets: [[9, 5]], coverage: { minAngle, ...extra } });
      for (const scale of HEAT_METRICS.map((metric) => heatScale(scene, verdict, metric))) {
        expect(scale.edges).toEqual([...new Set(scale.edges)].sort((a, b) => scale.sign * (a - b)));
        if (scale.threshold !== undefined) expect(scale.edges).toContain(scale.threshold);
        expect(new Set(bandColours(scale, LIGHT)).size).toBe(scale.edges.length + 1);
      }
    }
  }
});

test('passing and failing differ along blue to yellow, which red-green colour blindness keeps', () => {
  const blueness = (colour) => {
    const [red, green, blue] = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
    return blue - (red + green) / 2;
  };
  for (const { passing, failing } of [LIGHT, DARK, HIGH_CONTRAST_LIGHT, HIGH_CONTRAST_DARK]) {
    expect(Math.min(...passing.map(blueness)) - Math.max(...failing.map(blueness))).toBeGreaterThan(70);
  }
});
