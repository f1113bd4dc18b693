import { expect, test } from 'vitest';
import { Information } from '../../src/coverage/information';
import { Sightings } from '../../src/sensing/sightings';
import { Random } from '../../src/geometry/random';

const RAD = Math.PI / 180;
const TYPES = [{ rangeError: 0.02 }, { bearingError: 0.2 }, { rangeError: 0.05, bearingError: 0.4 }];

function predicted(sensors) {
  const seen = new Sightings();
  sensors.forEach(({ at, type }, i) => seen.add(...at, 0, 0, type, i, i));
  return new Information(TYPES, 1).errors(seen).horizontal;
}

/** The RMS error of Gauss-Newton fixes from noisy measurements of a target at the origin. */
function simulated(sensors, random, trials = 3000) {
  const noise = () => Math.sqrt(-2 * Math.log(1 - random.next())) * Math.cos(2 * Math.PI * random.next());
  const gauges = sensors.flatMap(({ at: [sx, sy], type }) =>
    [
      { sigma: TYPES[type].rangeError, read: (x, y) => Math.hypot(x - sx, y - sy) },
      {
        sigma: TYPES[type].bearingError * RAD,
        read: (x, y) => Math.atan2(sy * x - sx * y, sx * (sx - x) + sy * (sy - y)),
      },
    ].filter(({ sigma }) => sigma),
  );
  let squares = 0;
  for (let trial = 0; trial < trials; trial++) {
    const measured = gauges.map(({ sigma, read }) => read(0, 0) + sigma * noise());
    let [x, y] = [0.3, -0.2];
    for (let step = 0; step < 5; step++) {
      let [xx, xy, yy, bx, by] = [0, 0, 0, 0, 0];
      gauges.forEach(({ sigma, read }, i) => {
        const [gx, gy] = [read(x + 1e-6, y), read(x, y + 1e-6)].map((near) => (near - read(x, y)) / 1e-6 / sigma);
        const residual = (measured[i] - read(x, y)) / sigma;
        [xx, xy, yy, bx, by] = [xx + gx * gx, xy + gx * gy, yy + gy * gy, bx + gx * residual, by + gy * residual];
      });
      [x, y] = [x + (yy * bx - xy * by) / (xx * yy - xy * xy), y + (xx * by - xy * bx) / (xx * yy - xy * xy)];
    }
    squares += x * x + y * y;
  }
  return Math.sqrt(squares / trials);
}

const pairAt = (degrees, first, second) => [
  { at: [8, 0], type: first },
  { at: [12 * Math.cos(degrees * RAD), 12 * Math.sin(degrees * RAD)], type: second },
];

test('two ranging sensors give σ·√2 / sin θ', () => {
  expect(predicted(pairAt(30, 0, 0))).toBeCloseTo(0.02 * Math.SQRT2 * 2, 12);
});

test.each([
  [90, 0, 0],
  [25, 0, 0],
  [150, 1, 1],
  [60, 1, 1],
  [40, 0, 1],
  [170, 0, 1],
  [5, 2, 2],
  [75, 1, 2],
  [120, 2, 0],
])('the prediction is within 5%% of a simulation at %i° for types %i and %i', (degrees, first, second) => {
  const sensors = pairAt(degrees, first, second);
  expect(Math.abs(simulated(sensors, new Random(degrees)) / predicted(sensors) - 1)).toBeLessThan(0.05);
});
