// Walls and measurement errors again, without any of the product's code, for points in general position.
export const RAD = Math.PI / 180;

const sum = (list) => list.reduce((a, b) => a + b, 0);

export function inside(ring, [x, y]) {
  let winding = 0;
  ring.forEach((a, i) => {
    const b = ring[(i + 1) % ring.length];
    const [ax, ay, bx, by] = [a[0] - x, a[1] - y, b[0] - x, b[1] - y];
    winding += Math.atan2(ax * by - ay * bx, ax * bx + ay * by);
  });
  return Math.abs(winding) > 4;
}

/** Where a line meets a polyline, as rising shares of its length. */
function meetings(points, [px, py], [qx, qy]) {
  const shares = points.slice(1).flatMap(([bx, by], i) => {
    const [ax, ay] = points[i];
    const determinant = (qx - px) * (by - ay) - (qy - py) * (bx - ax);
    const t = ((ax - px) * (by - ay) - (ay - py) * (bx - ax)) / determinant;
    const u = ((ax - px) * (qy - py) - (ay - py) * (qx - px)) / determinant;
    return t > 0 && t < 1 && u > 0 && u < 1 ? [t] : [];
  });
  return shares.sort((a, b) => a - b);
}

/** The name of the material of each passage, or undefined when the outline blocks or an end is inside a hole. */
export function passages(floorplan, from, to) {
  const { outline, holes = [], walls = [], material: usual } = floorplan ?? {};
  const obstacle = (item) => {
    const { points, height = Infinity, material = usual } = Array.isArray(item) ? { points: item } : item;
    return { points, height, material };
  };
  const solids = holes.map(obstacle);
  for (const { at, height = 0 } of [from, to]) {
    if (outline && !inside(outline, at)) return undefined;
    if (solids.some((hole) => height < hole.height && inside(hole.points, at))) return undefined;
  }
  const around = (ring) => meetings([...ring, ring[0]], from.at, to.at);
  if (outline && around(outline).length > 0) return undefined;
  const z = (t) => (1 - t) * (from.height ?? 0) + t * (to.height ?? 0);
  const passed = [];
  for (const { points, height, material } of walls.map(obstacle)) {
    for (const t of meetings(points, from.at, to.at)) if (z(t) < height) passed.push(material);
  }
  for (const { points, height, material } of solids) {
    const cuts = [0, ...around(points), 1];
    for (let i = 1; i < cuts.length; i++) {
      const middle = from.at.map((value, k) => value + ((to.at[k] - value) * (cuts[i - 1] + cuts[i])) / 2);
      if (Math.min(z(cuts[i - 1]), z(cuts[i])) < height && inside(points, middle)) passed.push(material);
    }
  }
  return passed;
}

export const inSight = (floorplan, from, to) => passages(floorplan, from, to)?.length === 0;

/** The decibels and the variance that walls cost a type between two points, or undefined when they block it. */
export function toll({ floorplan, materials = {} }, { radio }, from, to) {
  const passed = passages(floorplan, from, to)?.map((name) => materials[name] ?? {});
  if (!passed?.every((material) => (radio ? material.loss !== undefined : material.transparent))) return undefined;
  return {
    loss: radio ? sum(passed.map(({ loss }) => loss)) : 0,
    variance: sum(passed.map(({ rangeError = 0 }) => rangeError ** 2)),
  };
}

/** For each number that a sensor at `offset` measures, its gradient over x, y, z and the clock, divided by its error. */
export function measurements({ rangeError, arrivalError, bearingError }, offset, variance) {
  const distance = Math.hypot(...offset);
  if (distance < 1e-6) return [];
  const [azimuth, elevation] = [
    Math.atan2(offset[1], offset[0]),
    Math.atan2(offset[2], Math.hypot(offset[0], offset[1])),
  ];
  const direction = (a, e) => [Math.cos(a) * Math.cos(e), Math.sin(a) * Math.cos(e), Math.sin(e)];
  const along = direction(azimuth, elevation);
  const across = [direction(azimuth + Math.PI / 2, 0), direction(azimuth, elevation + Math.PI / 2)];
  const row = (gradient, clock, sigma) => [...gradient, clock].map((value) => value / sigma);
  return [
    ...(rangeError ? [row(along, 0, Math.sqrt(rangeError ** 2 + variance))] : []),
    ...(arrivalError ? [row(along, 1, Math.sqrt(arrivalError ** 2 + variance))] : []),
    ...(bearingError ? across.map((axis) => row(axis, 0, bearingError * RAD * distance)) : []),
  ];
}

/** An unknown's error is one over the length of what the other unknowns' columns leave unexplained of its own. */
export function rmsErrors(seen, solvesHeight) {
  const rows = seen.flatMap((one) => one.measurements);
  const unknowns = [0, 1, ...(solvesHeight ? [2] : []), ...(rows.some((row) => row[3]) ? [3] : [])];
  const least = 1e-7 * Math.hypot(...rows.flat());
  const errorOf = (axis) => {
    const columns = [...unknowns.filter((other) => other !== axis), axis].map((k) => rows.map((row) => row[k]));
    let length = 0;
    for (const [k, column] of columns.entries()) {
      length = Math.hypot(...column);
      if (length <= least) return Infinity;
      for (const later of columns.slice(k + 1)) {
        const share = sum(column.map((value, i) => value * later[i])) / length ** 2;
        column.forEach((value, i) => (later[i] -= share * value));
      }
    }
    return 1 / length;
  };
  return { horizontal: Math.hypot(errorOf(0), errorOf(1)), vertical: solvesHeight ? errorOf(2) : 0 };
}

/** Whether a camera with a lens holds an offset from itself. The offset is turned back by the heading, then the tilt. */
export function inImage({ fieldOfView, verticalFieldOfView }, heading, tilt, [dx, dy, dz]) {
  const turned = (a, b, degrees) => [
    a * Math.cos(degrees * RAD) + b * Math.sin(degrees * RAD),
    b * Math.cos(degrees * RAD) - a * Math.sin(degrees * RAD),
  ];
  const [level, left] = turned(dx, dy, heading);
  const [ahead, up] = turned(level, dz, -tilt);
  const [across, high] = [(fieldOfView * RAD) / 2 + 1e-7, (verticalFieldOfView * RAD) / 2 + 1e-7];
  if (fieldOfView <= 120) return Math.abs(Math.atan2(left, ahead)) <= across && Math.abs(Math.atan2(up, ahead)) <= high;
  const [offAxis, round] = [Math.atan2(Math.hypot(left, up), ahead), Math.atan2(up, left)];
  return offAxis * Math.hypot(Math.cos(round) / across, Math.sin(round) / high) <= 1;
}

export const pixelsAMetre = ({ pixels = 0, fieldOfView = 360 }, metres) =>
  pixels / (metres * (fieldOfView <= 120 ? 2 * Math.tan((fieldOfView * RAD) / 2) : fieldOfView * RAD));

/** In degrees. */
export function widestGap(seen) {
  const bearings = seen.filter(({ distance }) => distance > 1e-6).map(({ bearing }) => bearing / RAD);
  bearings.sort((a, b) => a - b);
  const gaps = bearings.map((bearing, i) => (bearings[i + 1] ?? bearings[0] + 360) - bearing);
  return gaps.length > 0 ? Math.max(...gaps) : 360;
}

/** The narrowest strip runs along some two of the sensors. */
export function spread(seen) {
  const widths = seen.flatMap(({ at: [ax, ay] }, i) =>
    seen.slice(0, i).flatMap(({ at: [bx, by] }) => {
      const offsets = seen.map(({ at: [x, y] }) => (bx - ax) * (y - ay) - (by - ay) * (x - ax));
      return ax === bx && ay === by ? [] : (Math.max(...offsets) - Math.min(...offsets)) / Math.hypot(bx - ax, by - ay);
    }),
  );
  return widths.length > 0 ? Math.min(...widths) : 0;
}
