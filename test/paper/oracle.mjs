// Coverage and optima by brute force, sharing no code with the product. Sensors are indices into the plan's sites.
import { times } from './inputs.mjs';

export const distance = (a, b) => Math.hypot(...a.map((value, axis) => value - b[axis]));
export const bearing = (from, to) => Math.atan2(to[1] - from[1], to[0] - from[0]);
export const sum = (values) => values.reduce((a, b) => a + b, 0);

const turn = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
const cross = (a, b, c, d) => turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;

export function serves({ floorplan = {}, coverage, sites }, site, target, range = coverage.range ?? Infinity) {
  const away = distance(sites[site], target);
  if (away > range + 1e-6 || (away < 1e-6 && coverage.minAngle > 0)) return false;
  const lines = [...(floorplan.holes ?? []).map((ring) => [...ring, ring[0]]), ...(floorplan.walls ?? [])];
  return !lines.some((line) => line.slice(1).some((to, i) => cross(line[i], to, sites[site], target)));
}

export function pairCovers(plan, a, b, target, { minAngle = plan.coverage.minAngle, range } = {}) {
  if (a === b || !serves(plan, a, target, range) || !serves(plan, b, target, range)) return false;
  const apart = Math.abs(bearing(target, plan.sites[a]) - bearing(target, plan.sites[b])) % Math.PI;
  return Math.min(apart, Math.PI - apart) >= (minAngle * Math.PI) / 180 - 1e-7;
}

export function covers(plan, sensors, target, promise) {
  const near = sensors.filter((site) => serves(plan, site, target, promise?.range));
  return near.some((a) => near.some((b) => pairCovers(plan, a, b, target, promise)));
}

export const everySite = (plan) => times(plan.sites.length, (site) => site);

export const coverable = (plan) => plan.targets.filter((target) => covers(plan, everySite(plan), target));

export const missed = (plan, sensors, promise) =>
  coverable(plan).filter((target) => !covers(plan, sensors, target, promise));

export function* subsets(count, size, from = 0) {
  if (size === 0) return yield [];
  for (let first = from; first <= count - size; first++) {
    for (const rest of subsets(count, size - 1, first + 1)) yield [first, ...rest];
  }
}

export function smallestSubset(count, isEnough) {
  for (let size = 0; size <= count; size++)
    for (const subset of subsets(count, size)) if (isEnough(subset)) return subset;
  return undefined;
}

export function optimum(plan) {
  const sites = everySite(plan);
  const good = coverable(plan).map((target) => sites.map((a) => sites.map((b) => pairCovers(plan, a, b, target))));
  return smallestSubset(sites.length, (chosen) =>
    good.every((pair) => chosen.some((a) => chosen.some((b) => pair[a][b]))),
  );
}

export const sitesOf = (solution) => solution.sensors.map(({ site }) => site);
