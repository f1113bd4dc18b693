// Curves as polylines. The drawing's scale may be unknown, so the steps go by angle; spare corners are dropped later.
import { DEGREE, distance, wrap, type Point } from '../../geometry/point';

const STEP = 4.5 * DEGREE;
export const TURN = 2 * Math.PI;

/** `at` from 0 to 1 in equal steps. */
const sample = (steps: number, at: (t: number) => Point): Point[] =>
  new Array(steps + 1).fill(0).map((_, step) => at(step / steps));

/** How many steps a curve needs to turn through this angle. */
const stepsFor = (angle: number): number => Math.max(2, Math.ceil(Math.min(Math.abs(angle), TURN) / STEP - 1e-9));

/** centre + major·cos t + minor·sin t, from t = `start` through `sweep`. */
export const ellipticArc = (centre: Point, major: Point, minor: Point, start: number, sweep: number): Point[] =>
  sample(stepsFor(sweep), (t) => {
    const [cos, sin] = [Math.cos(start + t * sweep), Math.sin(start + t * sweep)];
    return [centre[0] + major[0] * cos + minor[0] * sin, centre[1] + major[1] * cos + minor[1] * sin];
  });

export const circularArc = (centre: Point, radius: number, start: number, sweep: number): Point[] =>
  ellipticArc(centre, [radius, 0], [0, radius], start, sweep);

/** The total turn along a polyline, which bounds that of a curve that it controls. */
function turnAlong(points: Point[]): number {
  const bearings = points
    .slice(1)
    .flatMap((to, i) => (distance(points[i], to) > 0 ? [Math.atan2(to[1] - points[i][1], to[0] - points[i][0])] : []));
  return bearings.slice(1).reduce((sum, bearing, i) => sum + Math.acos(Math.cos(bearing - bearings[i])), 0);
}

export interface Spline {
  degree: number;
  controls: Point[];
  /** One more than the controls and the degree together. */
  knots: number[];
  weights?: number[];
}

/** De Boor's algorithm, in the knot span that starts at `span`. */
function splineAt({ degree, controls, knots, weights }: Spline, span: number, t: number): Point {
  const row = controls.slice(span - degree, span + 1).map(([x, y], i) => {
    const weight = weights?.[span - degree + i] ?? 1;
    return [x * weight, y * weight, weight];
  });
  for (let level = 1; level <= degree; level++) {
    for (let i = degree; i >= level; i--) {
      const from = knots[span - degree + i];
      const share = (t - from) / (knots[span + 1 + i - level] - from);
      for (let axis = 0; axis < 3; axis++) row[i][axis] = row[i - 1][axis] + share * (row[i][axis] - row[i - 1][axis]);
    }
  }
  const [x, y, weight] = row[degree];
  return [x / weight, y / weight];
}

export function splinePoints(spline: Spline): Point[] {
  const { degree, controls, knots } = spline;
  const points: Point[] = [];
  for (let span = degree; span < controls.length; span++) {
    const [from, to] = [knots[span], knots[span + 1]];
    if (!(to > from)) continue;
    const steps = degree === 1 ? 1 : stepsFor(turnAlong(controls.slice(span - degree, span + 1)));
    points.push(...sample(steps, (t) => splineAt(spline, span, from + t * (to - from))).slice(points.length ? 1 : 0));
  }
  return points;
}

/** A quadratic or a cubic Bézier curve. */
export function bezierPoints(controls: Point[]): Point[] {
  const [a, b, c, d] = controls;
  return sample(stepsFor(turnAlong(controls)), (t) => {
    const u = 1 - t;
    const along = (axis: number): number =>
      d
        ? u * u * u * a[axis] + 3 * u * t * (u * b[axis] + t * c[axis]) + t * t * t * d[axis]
        : u * u * a[axis] + 2 * u * t * b[axis] + t * t * c[axis];
    return [along(0), along(1)];
  });
}

/** A spline's directions at its ends, where they are not [0, 0], or that it goes on round. */
export interface Ends {
  start?: Point;
  end?: Point;
  closed?: boolean;
}

/** The pull of a far point dies away by a factor of four at each step, so a loop needs only so many past its seam. */
const PAST_SEAM = 12;

function directionOf([x, y]: Point = [0, 0]): Point | undefined {
  const length = Math.hypot(x, y);
  return length > 0 ? [x / length, y / length] : undefined;
}

/** A tridiagonal system, by the Thomas algorithm. An end with no direction is left unbent. */
function slopesAt(points: Point[], start?: Point, end?: Point): Point[] {
  const chords = points.slice(1).map((to, i) => distance(points[i], to));
  const [dx, dy] = [0, 1].map((axis) => {
    const upper: number[] = [];
    const slopes: number[] = [];
    points.forEach((point, i) => {
      const given = i === 0 ? start : i === chords.length ? end : undefined;
      const [before, after] = [1 / (chords[i - 1] ?? Infinity), 1 / (chords[i] ?? Infinity)];
      const rise = (point[axis] - (points[i - 1] ?? point)[axis]) * before ** 2;
      const nextRise = ((points[i + 1] ?? point)[axis] - point[axis]) * after ** 2;
      const pivot = 2 * (before + after) - before * (upper[i - 1] ?? 0);
      upper.push(given ? 0 : after / pivot);
      slopes.push(given?.[axis] ?? (3 * (rise + nextRise) - before * (slopes[i - 1] ?? 0)) / pivot);
    });
    for (let i = points.length - 2; i >= 0; i--) slopes[i] -= upper[i] * slopes[i + 1];
    return slopes;
  });
  return dx.map((x, i) => [x, dy[i]]);
}

/** The slope of a smooth loop at its first point, which is also its last. */
function slopeAtSeam(loop: Point[]): Point {
  const around = Array.from({ length: 2 * PAST_SEAM + 1 }, (_, i) => loop[wrap(i - PAST_SEAM, loop.length - 1)]);
  return slopesAt(around)[PAST_SEAM];
}

/** The cubic spline through points, parametrised by chord length, as CAD programs draw fit points. */
export function curveThrough(fits: Point[], { start, end, closed }: Ends = {}): Point[] {
  const run = closed ? [...fits, fits[0]] : fits;
  const points = run.filter((point, i) => i === 0 || distance(run[i - 1], point) > 0);
  const seam = closed && points.length > 3 ? slopeAtSeam(points) : undefined;
  const slopes = slopesAt(points, directionOf(start) ?? seam, directionOf(end) ?? seam);
  const handle = (i: number, reach: number): Point => [
    points[i][0] + reach * slopes[i][0],
    points[i][1] + reach * slopes[i][1],
  ];
  return points.slice(1).flatMap((to, i) => {
    const third = distance(points[i], to) / 3;
    return bezierPoints([points[i], handle(i, third), handle(i + 1, -third), to]).slice(i ? 1 : 0);
  });
}
