// Small seeded plans in general position, with every point listed.
import { Random } from '../../src/geometry/random';

function tools(seed) {
  const random = new Random(seed);
  const between = (low, high) => Number((low + (high - low) * random.next()).toFixed(4));
  const point = () => [between(0.5, 19.5), between(0.5, 11.5)];
  const maybe = (chance, keys) => (random.next() < chance ? keys : {});
  const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
  const box = ([x, y]) => [
    [x, y],
    [x + 2, y + 0.1],
    [x + 1.9, y + 1.5],
    [x - 0.1, y + 1.3],
  ];
  return { random, between, point, maybe, times, box };
}

export const rectangle = (x, y, width, height) => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
];

const OUTLINE = [
  [0, 0],
  [20, 0],
  [20, 12],
  [0, 12],
];

/** Mixes every key of the rule, costs, fixed sites and pinned sensors. */
export function mixedPlan(seed, siteCount = 11, targetCount = 9) {
  const { random, between, point, maybe, times, box } = tools(seed);
  const priced = random.next() < 0.5;
  const cost = () => random.pick([0, 1, 2, 3, 2.5, 1.37]);
  const sites = times(siteCount, (i) => ({
    id: `s${i}`,
    at: point(),
    ...(priced && { cost: cost() }),
    ...maybe(0.05, { fixed: true }),
  }));
  const pair = () => random.shuffle(sites.map(({ id }) => id)).slice(0, 2);
  const angle = () => random.pick([0, 20, 45, 60, 61, 75, 85]);
  return {
    ...maybe(0.6, { floorplan: { outline: OUTLINE, holes: [box(point())], walls: [[point(), point()]] } }),
    sites,
    targets: times(targetCount, () => ({
      at: point(),
      ...maybe(0.15, {
        coverage: { minAngle: angle(), ...maybe(0.5, { lineOfSight: false }), ...maybe(0.5, { range: 9 }) },
      }),
      ...maybe(0.05, { coverage: { minAngle: 30, survive: 1 } }),
      ...maybe(0.06, { pairs: times(3, pair) }),
    })),
    coverage: {
      minAngle: angle(),
      ...maybe(0.5, { range: between(8, 16) }),
      ...maybe(0.2, { minRange: 2 }),
      ...maybe(0.25, { minSensors: random.pick([3, 4]) }),
      ...maybe(0.25, { survive: random.pick([1, 1, 2]) }),
      ...maybe(0.25, { maxUncertainty: between(30, 120) }),
    },
    ...maybe(0.25, {
      placement: [
        { id: 'pin', at: point(), fixed: true },
        { id: 's0', at: sites[0].at, fixed: true },
      ],
    }),
  };
}

/** Mixes a catalogue, fields of view, heights, errors and weights. */
export function hardwarePlan(seed, siteCount = 6, targetCount = 5) {
  const { random, between, point, maybe, times, box } = tools(seed);
  return {
    sensors: {
      camera: {
        cost: 90,
        fieldOfView: random.pick([50, 90, 130, 200]),
        bearingError: 0.8,
        ...maybe(0.5, { range: 16 }),
      },
      anchor: {
        cost: random.pick([150, 137.5]),
        range: between(9, 18),
        rangeError: 0.1,
        ...maybe(0.3, { bearingError: 3 }),
      },
    },
    floorplan: {
      outline: OUTLINE,
      holes: [{ points: box(point()), height: 1.2 }],
      walls: [{ points: [point(), point()], ...maybe(0.7, { height: between(1, 3) }) }],
    },
    sites: times(siteCount, (i) => ({
      id: `s${i}`,
      at: point(),
      height: between(2, 4),
      ...maybe(0.4, { cost: 40 }),
      ...maybe(0.5, { sensors: ['camera'] }),
      ...maybe(0.08, { fixed: true }),
    })),
    targets: times(targetCount, () => ({ at: point(), height: between(0, 1.6), weight: 1 + random.below(3) })),
    coverage: {
      minAngle: random.pick([0, 25, 40, 65]),
      ...maybe(0.4, { maxError: between(0.2, 0.5) }),
      ...maybe(0.12, { minSensors: 3 }),
      ...maybe(0.12, { survive: 1 }),
    },
  };
}

/** Whole-number points in the open: sites coincide and line up, and angles and ranges tie with the rule. */
export function latticePlan(seed) {
  const { random, maybe, times } = tools(seed);
  return {
    ...maybe(0.4, { sensors: { camera: { cost: 1, fieldOfView: random.pick([90, 180]) } } }),
    sites: times(7, (i) => ({ id: `s${i}`, at: [random.below(5), 2 * random.below(3)] })),
    targets: times(5, () => ({ at: [random.below(5), 1 + 2 * random.below(2)] })),
    coverage: {
      minAngle: random.pick([0, 45, 45, 60, 90]),
      ...maybe(0.5, { range: 3 }),
      ...maybe(0.2, { survive: 1 }),
    },
  };
}

export const seeds = (count) =>
  Array.from({ length: count * Number(process.env.SENSORPLAN_SOAK ?? 1) }, (_, i) => i + 1);
