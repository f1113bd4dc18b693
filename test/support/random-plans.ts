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

/** Mixes accuracy, gaps, spread and materials with catalogues, prices, fields of view, spares and mounted sensors. */
export function locatingPlan(seed, { siteCount = 8, targetCount = 5, survive = undefined } = {}) {
  const { random, between, point, maybe, times, box } = tools(seed);
  const radio = () => ({ range: between(18, 40), ...maybe(0.85, { radio: true }) });
  const catalogue = {
    ranger: { cost: 150, rangeError: 0.1, ...radio() },
    timer: { cost: random.pick([100, 112.5]), arrivalError: 0.08, ...radio() },
    locator: { cost: 220, bearingError: 1.5, ...maybe(0.3, { rangeError: 0.3 }), ...radio() },
    camera: { cost: 90, bearingError: 0.8, fieldOfView: random.pick([70, 110, 200]) },
  };
  const names = random.shuffle(Object.keys(catalogue)).slice(0, random.pick([1, 2, 2, 3]));
  const sensors = Object.fromEntries(names.map((name) => [name, catalogue[name]]));
  if (random.next() < 0.1) sensors.beacon = { cost: 20, range: 15 };
  const material = () => maybe(0.8, { material: random.pick(['drywall', 'drywall', 'glass', 'brick']) });
  const accuracy = () => ({
    ...maybe(0.9, { horizontal: between(0.15, 0.6) }),
    ...maybe(0.3, { vertical: between(0.3, 1.2) }),
  });
  const goal = () => ({ accuracy: { horizontal: 0.8, ...accuracy() } });
  // Sites stand round the targets, and only a few have a choice of type, which keeps the layouts few.
  const sites = times(siteCount, (i) => {
    const [turn, reach] = [(2 * Math.PI * (i + between(0, 0.9))) / siteCount, between(0.7, 1)];
    return {
      id: `s${i}`,
      at: [10 + 9.5 * reach * Math.cos(turn), 6 + 5.5 * reach * Math.sin(turn)].map((v) => Number(v.toFixed(4))),
      height: random.next() < 0.25 ? between(0.2, 0.6) : between(2.5, 5),
      ...maybe(0.3, { cost: 40 }),
      ...maybe(i % 3 === 0 ? 0 : 1, { sensors: [random.pick(names)] }),
      ...maybe(0.08, { fixed: true }),
    };
  });
  const mounted = ({ id, at, height, sensors: allowed = names }) => {
    const sensor = random.pick(allowed);
    return { id, at, height, sensor, ...(sensor === 'camera' && { heading: between(0, 360) }) };
  };
  const placement = [
    ...sites.filter(({ fixed }) => fixed && random.next() < 0.6).map(mounted),
    ...(random.next() < 0.2 ? [{ ...mounted({ id: 'pin', at: point(), height: 3 }), fixed: true }] : []),
    ...(random.next() < 0.15 && !sites[1].fixed ? [{ ...mounted(sites[1]), fixed: true }] : []),
  ];
  const onPair = names.join() !== 'timer' && random.next() < 0.15;
  return {
    sensors,
    materials: {
      drywall: { loss: between(1, 4), rangeError: 0.1 },
      glass: { loss: 2, transparent: true, ...maybe(0.5, { rangeError: 0.05 }) },
      brick: { ...maybe(0.7, { loss: 9 }), rangeError: 0.3 },
    },
    floorplan: {
      outline: OUTLINE,
      ...maybe(0.5, { material: 'drywall' }),
      holes: [{ points: box(point()), ...maybe(0.5, { height: 1.2 }), ...material() }],
      walls: times(2, () => ({ points: [point(), point()], ...maybe(0.3, { height: between(1, 3) }), ...material() })),
    },
    sites,
    targets: times(targetCount, () => ({
      at: [between(4, 16), between(3, 9)],
      height: between(0.8, 1.6),
      weight: 1 + random.below(3),
      ...maybe(0.2, {
        coverage: random.pick([goal(), { accuracy: { vertical: 1 } }, { maxGap: 200 }, { lineOfSight: false }]),
      }),
      ...maybe(0.04, { coverage: { survive: 1 } }),
    })),
    coverage: {
      minAngle: random.pick([0, 0, 0, 30]),
      ...(onPair ? { maxError: between(0.25, 0.6) } : maybe(0.85, goal())),
      ...maybe(0.25, { maxGap: random.pick([150, 180, 180, 240]) }),
      ...maybe(0.25, { minSpread: between(1, 5) }),
      ...maybe(0.2, { minSensors: random.pick([3, 4]) }),
      ...(survive === undefined ? maybe(0.25, { survive: random.pick([1, 1, 2]) }) : { survive }),
      ...(!onPair && maybe(0.1, { minAngle: 0, minSensors: 1, ...goal() })),
    },
    ...(placement.length > 0 && { placement }),
  };
}

/** Mixes pinholes, fisheyes and fixed tilts with pixel densities, sides to be seen from, and pairs. */
export function cameraPlan(seed, siteCount = 5, targetCount = 6) {
  const { random, between, point, maybe, times, box } = tools(seed);
  const lens = (fieldOfView, verticalFieldOfView) => ({
    fieldOfView,
    verticalFieldOfView,
    pixels: random.pick([1920, 3840]),
  });
  const catalogue = {
    bullet: { cost: 90, ...lens(between(30, 70), between(20, 45)) },
    turret: { cost: 120, ...lens(between(80, 120), between(45, 80)), ...maybe(0.3, { range: 12 }) },
    panorama: { cost: 200, ...lens(between(130, 220), between(50, 110)) },
    flush: { cost: 70, ...lens(between(70, 110), between(40, 70)), tilt: between(10, 50) },
    ceiling: { cost: 150, ...random.pick([lens(150, 150), lens(180, 130)]), tilt: 90 },
  };
  const names = random.shuffle(Object.keys(catalogue)).slice(0, random.pick([1, 2, 2]));
  const seenFrom = () => ({ seenFrom: { heading: between(0, 360), within: between(40, 110) } });
  return {
    sensors: Object.fromEntries(names.map((name) => [name, catalogue[name]])),
    floorplan: {
      outline: OUTLINE,
      holes: [{ points: box(point()), height: 1.2 }],
      walls: [{ points: [point(), point()], ...maybe(0.7, { height: between(1, 3) }) }],
    },
    sites: times(siteCount, (i) => ({
      id: `s${i}`,
      at: point(),
      height: random.next() < 0.15 ? between(0.3, 1) : between(2.5, 6),
      ...maybe(0.3, { cost: 40 }),
      ...maybe(0.6, { sensors: [random.pick(names)] }),
    })),
    targets: times(targetCount, () => ({
      at: point(),
      height: between(0, 1.8),
      ...maybe(0.3, { coverage: random.pick([seenFrom(), { minPixelDensity: 200 }]) }),
    })),
    coverage: {
      ...random.pick([{ minAngle: 0, minSensors: 1 }, { minAngle: 0, minSensors: 1 }, { minAngle: 25 }]),
      ...maybe(0.7, { minPixelDensity: between(50, 150) }),
      ...maybe(0.15, seenFrom()),
    },
  };
}

/** A camera on most sites, aimed anywhere that is not far up. */
export function randomCameras(plan, seed) {
  const { random, between, maybe } = tools(seed + 7919);
  return plan.sites
    .filter(() => random.next() < 0.85)
    .map(({ id, at, height, sensors = Object.keys(plan.sensors) }) => {
      const sensor = random.pick(sensors);
      return {
        id,
        at,
        height,
        sensor,
        heading: between(0, 360),
        ...maybe(plan.sensors[sensor].tilt ? 0.2 : 1, { tilt: between(-15, 80) }),
      };
    });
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
