// The plan format's rules again, slowly and without any of the product's code, for points in general position.
const RAD = Math.PI / 180;

const obstacle = (item) => (Array.isArray(item) ? { points: item } : item);

function inside(ring, [x, y]) {
  let winding = 0;
  ring.forEach((a, i) => {
    const b = ring[(i + 1) % ring.length];
    const [ax, ay, bx, by] = [a[0] - x, a[1] - y, b[0] - x, b[1] - y];
    winding += Math.atan2(ax * by - ay * bx, ax * bx + ay * by);
  });
  return Math.abs(winding) > 1;
}

export function inSight(floorplan, from, to) {
  const { outline, holes = [], walls = [] } = floorplan ?? {};
  const solids = holes.map(obstacle);
  for (const { at, height = 0 } of [from, to]) {
    if (outline && !inside(outline, at)) return false;
    if (solids.some((hole) => height < (hole.height ?? Infinity) && inside(hole.points, at))) return false;
  }
  const rings = [...(outline ? [{ points: outline }] : []), ...solids];
  const lines = [
    ...rings.map((ring) => ({ ...ring, points: [...ring.points, ring.points[0]] })),
    ...walls.map(obstacle),
  ];
  const [[px, py], [qx, qy]] = [from.at, to.at];
  return lines.every(({ points, height = Infinity }) =>
    points.slice(1).every(([bx, by], i) => {
      const [ax, ay] = points[i];
      const determinant = (qx - px) * (by - ay) - (qy - py) * (bx - ax);
      const t = ((ax - px) * (by - ay) - (ay - py) * (bx - ax)) / determinant;
      const u = ((ax - px) * (qy - py) - (ay - py) * (qx - px)) / determinant;
      const z = (1 - t) * (from.height ?? 0) + t * (to.height ?? 0);
      return !(t > 0 && t < 1 && u > 0 && u < 1 && z < height);
    }),
  );
}

/** How a target sees a sensor that serves it, or undefined. A camera with no heading is turned towards it. */
function sighting(plan, sensor, target) {
  const rule = { ...plan.coverage, ...target.coverage };
  const type = plan.sensors?.[sensor.sensor] ?? {};
  const [dx, dy] = [target.at[0] - sensor.at[0], target.at[1] - sensor.at[1]];
  const found = { id: sensor.id, type, distance: Math.hypot(dx, dy), bearing: Math.atan2(dy, dx) };
  if (target.pairs) return found;
  const slant = Math.hypot(dx, dy, (sensor.height ?? 0) - (target.height ?? 0));
  if (slant > (type.range ?? rule.range ?? Infinity) + 1e-6 || slant < (rule.minRange ?? 0) - 1e-6) return undefined;
  const turn = found.bearing - (sensor.heading ?? found.bearing / RAD) * RAD;
  if (Math.abs(Math.atan2(Math.sin(turn), Math.cos(turn))) > ((type.fieldOfView ?? 360) * RAD) / 2 + 1e-7)
    return undefined;
  return rule.lineOfSight === false || inSight(plan.floorplan, sensor, target) ? found : undefined;
}

function rmsError(pair) {
  let [xx, xy, yy] = [0, 0, 0];
  const inform = (direction, sigma) => {
    if (!sigma) return;
    const [c, s] = [Math.cos(direction) / sigma, Math.sin(direction) / sigma];
    [xx, xy, yy] = [xx + c * c, xy + c * s, yy + s * s];
  };
  for (const { type, bearing, distance } of pair) {
    inform(bearing, type.rangeError);
    inform(bearing + Math.PI / 2, type.bearingError * RAD * distance);
  }
  return Math.sqrt((xx + yy) / Math.max(0, xx * yy - xy * xy));
}

function goodPair(rule, pairs, a, b) {
  if (pairs) return pairs.some((pair) => pair.includes(a.id) && pair.includes(b.id));
  const sine = Math.abs(Math.sin(a.bearing - b.bearing));
  if (Math.asin(sine) < rule.minAngle * RAD - 1e-7) return false;
  if (rule.maxUncertainty !== undefined && a.distance * b.distance > rule.maxUncertainty * sine + 1e-6) return false;
  return rule.maxError === undefined || rmsError([a, b]) <= rule.maxError + 1e-6;
}

function enough(plan, target, seen, failures?) {
  const rule = { minSensors: 2, survive: 0, ...plan.coverage, ...target.coverage };
  const left = failures ?? rule.survive;
  if (left > 0) return seen.length > 0 && seen.every((_, i) => enough(plan, target, seen.toSpliced(i, 1), left - 1));
  if (!target.pairs && seen.length < rule.minSensors) return false;
  if (!target.pairs && rule.minSensors === 1) return true;
  return seen.some((a, i) => seen.slice(0, i).some((b) => goodPair(rule, target.pairs, a, b)));
}

export const covers = (plan, placement, target) =>
  enough(plan, target, placement.map((sensor) => sighting(plan, sensor, target)).filter(Boolean));

/** Each sensor that a site could hold, with the headings that put a target on the edge of its view. */
function optionsAt(plan, site) {
  const options = [];
  for (const name of site.sensors ?? Object.keys(plan.sensors ?? { '': 0 })) {
    const type = plan.sensors?.[name];
    const cost = site.fixed ? 0 : type ? (type.cost ?? 1) + (site.cost ?? 0) : (site.cost ?? 1);
    const edges = plan.targets.map(({ at }) => Math.atan2(at[1] - site.at[1], at[0] - site.at[0]) / RAD);
    for (const heading of type?.fieldOfView ? edges.map((edge) => edge + type.fieldOfView / 2) : [undefined]) {
      const seen = plan.targets.map((target) => sighting(plan, { ...site, sensor: name, heading }, target));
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
  const layouts = [];
  const extend = (index, cost, seen) => {
    if (index === sites.length) {
      layouts.push({
        cost,
        bits: plan.targets.reduce((bits, target, t) => bits | (enough(plan, target, seen[t]) << t), 0),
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
    plan.targets.map((target) => pinned.map((sensor) => sighting(plan, sensor, target)).filter(Boolean)),
  );
  return layouts;
}

/** The least cost of covering every coverable target, Infinity if no one layout does, and how many those are. */
export function optimum(plan) {
  const layouts = everyLayout(plan);
  const coverable = layouts.reduce((all, { bits }) => all | bits, 0);
  const cost = layouts.reduce(
    (least, layout) => (layout.bits === coverable ? Math.min(least, layout.cost) : least),
    Infinity,
  );
  return { cost, coverable: plan.targets.filter((_, t) => coverable & (1 << t)).length };
}

/** The greatest weight that a budget can cover. */
export function greatestWeight(plan, budget) {
  const weightOf = (bits) => plan.targets.reduce((sum, { weight = 1 }, t) => sum + (bits & (1 << t) ? weight : 0), 0);
  return everyLayout(plan).reduce(
    (most, { cost, bits }) => (cost <= budget + 1e-9 ? Math.max(most, weightOf(bits)) : most),
    0,
  );
}
