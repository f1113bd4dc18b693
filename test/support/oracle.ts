// The plan format's rules again, slowly and without any of the product's code, for points in general position.
import { inImage, measurements, pixelsAMetre, RAD, rmsErrors, spread, toll, widestGap } from './oracle-physics';

export { inSight } from './oracle-physics';

const ruleFor = (plan, target) => ({ minAngle: 0, minSensors: 2, survive: 0, ...plan.coverage, ...target.coverage });

/** How a target sees a sensor that serves it, or undefined. A cone with no heading is turned towards it. */
function sighting(plan, sensor, target) {
  const rule = ruleFor(plan, target);
  const type = plan.sensors?.[sensor.sensor] ?? {};
  const [dx, dy] = [target.at[0] - sensor.at[0], target.at[1] - sensor.at[1]];
  const dz = (target.height ?? 0) - (sensor.height ?? 0);
  const found = { id: sensor.id, at: sensor.at, distance: Math.hypot(dx, dy), bearing: Math.atan2(dy, dx) };
  if (target.pairs) return found;
  if (rule.accuracy && !type.rangeError && !type.arrivalError && !type.bearingError) return undefined;
  const isOverhead = found.distance <= 1e-6;
  if (isOverhead && rule.minAngle > 0) return undefined;
  const walls = rule.lineOfSight === false ? { loss: 0, variance: 0 } : toll(plan, type, sensor, target);
  if (!walls) return undefined;
  const [slant, range] = [Math.hypot(dx, dy, dz), (type.range ?? rule.range ?? Infinity) * 10 ** (-walls.loss / 20)];
  if (slant > range + 1e-6 || slant < (rule.minRange ?? 0) - 1e-6) return undefined;
  if (rule.minPixelDensity && pixelsAMetre(type, slant - 1e-6) < rule.minPixelDensity) return undefined;
  if (rule.seenFrom) {
    const { heading, within } = rule.seenFrom;
    const inFront = -(dx * Math.cos(heading * RAD) + dy * Math.sin(heading * RAD));
    if (Math.acos(inFront / slant) > within * RAD + 1e-7) return undefined;
  }
  const turn = found.bearing - (sensor.heading ?? found.bearing / RAD) * RAD;
  const offAxis = isOverhead ? 0 : Math.abs(Math.atan2(Math.sin(turn), Math.cos(turn)));
  if (type.verticalFieldOfView) {
    if (!inImage(type, sensor.heading ?? 0, sensor.tilt ?? type.tilt ?? 0, [dx, dy, dz])) return undefined;
  } else if (offAxis > ((type.fieldOfView ?? 360) * RAD) / 2 + 1e-7) return undefined;
  return { ...found, measurements: measurements(type, [dx, dy, dz], walls.variance) };
}

function goodPair(rule, pairs, a, b) {
  if (pairs) return pairs.some((pair) => pair.includes(a.id) && pair.includes(b.id));
  const sine = Math.abs(Math.sin(a.bearing - b.bearing));
  if (Math.asin(sine) < rule.minAngle * RAD - 1e-7) return false;
  if (rule.maxUncertainty !== undefined && a.distance * b.distance > rule.maxUncertainty * sine + 1e-6) return false;
  return rule.maxError === undefined || rmsErrors([a, b], false).horizontal <= rule.maxError + 1e-6;
}

function meets(rule, pairs, seen) {
  const hasPair = () => seen.some((a, i) => seen.slice(0, i).some((b) => goodPair(rule, pairs, a, b)));
  if (pairs) return hasPair();
  if (seen.length < rule.minSensors || (rule.minSensors > 1 && !hasPair())) return false;
  if (rule.maxGap !== undefined && widestGap(seen) > rule.maxGap + 1e-6) return false;
  if (rule.minSpread !== undefined && spread(seen) < rule.minSpread - 1e-6) return false;
  if (!rule.accuracy) return true;
  const errors = rmsErrors(seen, rule.accuracy.vertical !== undefined);
  return Object.entries(rule.accuracy).every(([axis, limit]) => errors[axis] <= limit + 1e-6);
}

/** Says whether sightings cover a target. It remembers, as brute force asks of the same few again and again. */
function judgeOf(plan, target) {
  const rule = ruleFor(plan, target);
  const [numbers, known] = [new Map(), new Map()];
  const numberOf = (one) => numbers.get(one) ?? numbers.set(one, numbers.size).size - 1;
  return function enough(seen, left = rule.survive) {
    const key = `${left}:${seen.map(numberOf)}`;
    const survives = () => seen.length > 0 && seen.every((_, i) => enough(seen.toSpliced(i, 1), left - 1));
    if (!known.has(key)) known.set(key, left > 0 ? survives() : meets(rule, target.pairs, seen));
    return known.get(key);
  };
}

const sightings = (plan, placement, target) => placement.flatMap((sensor) => sighting(plan, sensor, target) ?? []);

/** Each sensor of a placement must spell out its `height` and its `sensor`. */
export const covers = (plan, placement, target) => judgeOf(plan, target)(sightings(plan, placement, target));

/** The RMS errors `{ horizontal, vertical }` from the sensors that serve a target. With its height known, `vertical` is 0. */
export const errorsAt = (plan, placement, target) =>
  rmsErrors(sightings(plan, placement, target), ruleFor(plan, target).accuracy?.vertical !== undefined);

const AIM_GRID = 3;

/** Of a fine grid of aims, one for each set of targets that the image holds. */
function aimsOfLens(plan, site, type) {
  const offsets = plan.targets.map(({ at, height = 0 }) => [
    at[0] - site.at[0],
    at[1] - site.at[1],
    height - (site.height ?? 0),
  ]);
  const aims = new Map();
  for (let tilt = type.tilt ?? -90; tilt <= (type.tilt ?? 90); tilt += AIM_GRID) {
    for (let heading = 0; heading < 360; heading += AIM_GRID) {
      const held = offsets.reduce((bits, offset, t) => bits | (inImage(type, heading, tilt, offset) << t), 0);
      aims.set(held, { heading, tilt });
    }
  }
  return [...aims.values()];
}

/** Each sensor that a site could hold. A cone has the headings that put a target on the edge of its view. */
function optionsAt(plan, site) {
  const options = [];
  const allowed = Object.keys(plan.sensors ?? { '': 0 }).filter((name) => site.sensors?.includes(name) ?? true);
  const mounted = site.fixed && plan.placement?.find(({ at }) => `${at}` === `${site.at}`);
  for (const name of mounted ? [mounted.sensor ?? allowed[0]] : allowed) {
    const type = plan.sensors?.[name];
    const cost = site.fixed ? 0 : type ? (type.cost ?? 1) + (site.cost ?? 0) : (site.cost ?? 1);
    const edges = plan.targets.map(({ at }) => Math.atan2(at[1] - site.at[1], at[0] - site.at[0]) / RAD);
    const cones = type?.fieldOfView ? edges.map((edge) => ({ heading: edge + type.fieldOfView / 2 })) : [{}];
    for (const aim of type?.verticalFieldOfView ? aimsOfLens(plan, site, type) : cones) {
      const seen = plan.targets.map((target) => sighting(plan, { ...site, sensor: name, ...aim }, target));
      options.push({ name, cost, seen });
    }
  }
  const within = (a, b) => a.name === b.name && a.seen.every((one, t) => !one || b.seen[t]);
  return options.filter((a, i) => !options.some((b, j) => j !== i && within(a, b) && (j < i || !within(b, a))));
}

/** Tries every layout. Gives each one's cost and the targets that it covers, as bits. */
function everyLayout(plan) {
  const pinned = (plan.placement ?? []).filter((sensor) => sensor.fixed);
  const sites = plan.sites.filter((site) => !pinned.some(({ at }) => `${at}` === `${site.at}`));
  const options = sites.map((site) => optionsAt(plan, site));
  const judges = plan.targets.map((target) => judgeOf(plan, target));
  const layouts = [];
  const extend = (index, cost, seen) => {
    if (index === sites.length) {
      layouts.push({
        cost,
        bits: judges.reduce((bits, enough, t) => bits | (enough(seen[t]) << t), 0),
      });
      return;
    }
    if (!sites[index].fixed) extend(index + 1, cost, seen);
    for (const option of options[index]) {
      extend(
        index + 1,
        cost + option.cost,
        seen.map((own, t) => (option.seen[t] ? [...own, option.seen[t]] : own)),
      );
    }
  };
  extend(
    0,
    0,
    plan.targets.map((target) => sightings(plan, pinned, target)),
  );
  return layouts;
}

/** The least cost of covering every coverable target, Infinity if no one layout does, and how many those are. */
export function optimum(plan) {
  const layouts = everyLayout(plan);
  const wanted = layouts.reduce((all, { bits }) => all | bits, 0);
  const cost = layouts.reduce(
    (least, layout) => (layout.bits === wanted ? Math.min(least, layout.cost) : least),
    Infinity,
  );
  return { cost, coverable: plan.targets.filter((_, t) => wanted & (1 << t)).length };
}

/** For each target, whether some layout covers it. */
export function coverable(plan) {
  const all = everyLayout(plan).reduce((union, { bits }) => union | bits, 0);
  return plan.targets.map((_, t) => Boolean(all & (1 << t)));
}

/** The greatest weight that a budget can cover. */
export function greatestWeight(plan, budget) {
  const weightOf = (bits) => plan.targets.reduce((sum, { weight = 1 }, t) => sum + (bits & (1 << t) ? weight : 0), 0);
  return everyLayout(plan).reduce(
    (most, { cost, bits }) => (cost <= budget + 1e-9 ? Math.max(most, weightOf(bits)) : most),
    0,
  );
}
