// The predicted error against least-squares fixes from noisy measurements of a target at the origin.
import { expect, test } from 'vitest';
import { Information } from '../../src/coverage/information';
import { Random } from '../../src/geometry/random';
import { Sightings } from '../../src/sensing/sightings';

const RAD = Math.PI / 180;
const TYPES = [
  { rangeError: 0.05 },
  { arrivalError: 0.05 },
  { bearingError: 0.5 },
  { rangeError: 0.1, bearingError: 1 },
  { arrivalError: 0.05, bearingError: 1 },
];
const [RANGE, TIME, BEARING, RANGE_BEARING, TIME_BEARING] = TYPES.keys();

function predicted(sensors, solvesHeight) {
  const seen = new Sightings();
  sensors.forEach(({ at, type, wall = 0 }, i) => seen.add(...at, wall ** 2, type, i, i));
  return new Information(TYPES, 1, solvesHeight).errors(seen);
}

/** Each number that a sensor reads off a tag at (x, y, z) with a clock, and the sources of its noise. */
function gaugesOf({ at: [sx, sy, sz], type, wall = 0 }) {
  const { rangeError, arrivalError, bearingError } = TYPES[type];
  const distance = ({ x, y, z }) => Math.hypot(sx - x, sy - y, sz - z);
  const azimuth = ({ x, y }) => Math.atan2(sy * x - sx * y, sx * (sx - x) + sy * (sy - y));
  const elevation = ({ x, y, z }) => Math.atan2(sz - z, Math.hypot(sx - x, sy - y));
  const slope = Math.atan2(sz, Math.hypot(sx, sy));
  return [
    { errors: [rangeError, wall], read: distance },
    { errors: [arrivalError, wall], read: (tag) => distance(tag) + tag.clock },
    { errors: [(bearingError * RAD) / Math.cos(slope), 0], read: azimuth },
    { errors: [bearingError * RAD, 0], read: elevation },
  ].filter(({ errors }) => errors[0]);
}

/** Solves normal equations, each row with its right side at its end. */
function solved(rows) {
  for (const [i, pivot] of rows.entries()) {
    for (const row of rows.filter((other) => other !== pivot)) {
      const factor = row[i] / pivot[i];
      pivot.forEach((value, k) => (row[k] -= factor * value));
    }
  }
  return rows.map((row, i) => row.at(-1) / row[i]);
}

function simulated(sensors, solvesHeight, random, trials = 1000) {
  const noise = () => Math.sqrt(-2 * Math.log(1 - random.next())) * Math.cos(2 * Math.PI * random.next());
  const gauges = sensors.flatMap(gaugesOf);
  const isTimed = sensors.some(({ type }) => TYPES[type].arrivalError);
  const unknowns = ['x', 'y', ...(solvesHeight ? ['z'] : []), ...(isTimed ? ['clock'] : [])];
  let [across, up] = [0, 0];
  for (let trial = 0; trial < trials; trial++) {
    const truth = { x: 0, y: 0, z: 0, clock: 5 * noise() };
    const measured = gauges.map(({ errors, read }) => read(truth) + errors[0] * noise() + errors[1] * noise());
    const fix = { x: 0.2, y: -0.1, z: solvesHeight ? 0.1 : 0, clock: 0 };
    for (let step = 0; step < 4; step++) {
      const rows = gauges.map(({ errors, read }, i) => {
        const [here, sigma] = [read(fix), Math.hypot(...errors)];
        const slopes = unknowns.map((key) => (read({ ...fix, [key]: fix[key] + 1e-6 }) - here) / 1e-6);
        return [...slopes, measured[i] - here].map((value) => value / sigma);
      });
      const normal = unknowns.map((_, i) =>
        rows[0].map((__, j) => rows.reduce((sum, row) => sum + row[i] * row[j], 0)),
      );
      solved(normal).forEach((change, i) => (fix[unknowns[i]] += change));
    }
    across += fix.x ** 2 + fix.y ** 2;
    up += fix.z ** 2;
  }
  return { horizontal: Math.sqrt(across / trials), vertical: Math.sqrt(up / trials) };
}

const AROUND = [
  [8, 1, 4],
  [-2, 9, 5],
  [-7, -3, -1],
  [3, -6, 4],
  [-5, 5, -1],
];
const ASIDE = AROUND.map(([x, y, z]) => [x + 12, y, z]);
const of = (places, types, wall?) => types.map((type, i) => ({ at: places[i], type, wall: i % 2 ? wall : 0 }));
const all = (type) => AROUND.map(() => type);

const LAYOUTS = [
  ['ranges', of(AROUND, [RANGE, RANGE, RANGE, RANGE])],
  ['ranges from one side', of(ASIDE, all(RANGE))],
  ['ranges through walls', of(AROUND, all(RANGE), 0.1)],
  ['times of arrival', of(AROUND, all(TIME))],
  ['times of arrival from one side', of(ASIDE, all(TIME))],
  ['times of arrival through walls', of(AROUND, all(TIME), 0.1)],
  ['two bearings', of(AROUND, [BEARING, BEARING])],
  ['one range and bearing', of(AROUND, [RANGE_BEARING])],
  ['times with bearings', of(AROUND, [TIME_BEARING, TIME_BEARING])],
  ['ranges beside times', of(AROUND, [RANGE, TIME, RANGE, TIME, TIME])],
  ['every kind, through walls', of(AROUND, [...TYPES.keys()], 0.1)],
];

test.each([
  ...LAYOUTS.flatMap(([name, sensors]) => ['known', 'solved'].map((height) => [name, height, sensors])),
  ['a locator on the ceiling', 'known', of([[2, 1, 3]], [BEARING])],
  [
    'a level pair of ranges, 25° apart',
    'known',
    of(
      [
        [8, 0, 0],
        [10.9, 5.1, 0],
      ],
      [RANGE, RANGE],
    ),
  ],
  [
    'a level range and bearing, facing',
    'known',
    of(
      [
        [8, 0, 0],
        [-12, 2, 0],
      ],
      [RANGE, BEARING],
    ),
  ],
])('the prediction is within a tenth of a simulation: %s, height %s', (_, height, sensors) => {
  const solvesHeight = height === 'solved';
  const [expected, found] = [predicted(sensors, solvesHeight), simulated(sensors, solvesHeight, new Random(1))];
  for (const axis of solvesHeight ? ['horizontal', 'vertical'] : ['horizontal']) {
    expect(Math.abs(found[axis] / expected[axis] - 1), axis).toBeLessThan(0.1);
  }
});

test('two level ranging sensors give σ·√2 / sin θ', () => {
  const pair = of(
    [
      [8, 0, 0],
      [6 * Math.sqrt(3), 6, 0],
    ],
    [RANGE, RANGE],
  );
  expect(predicted(pair, false).horizontal).toBeCloseTo(0.05 * Math.SQRT2 * 2, 12);
});
