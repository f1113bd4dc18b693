// Finds doors by their swings. They also tell the scale, which a picture does not state.
import { DEGREE, distance, wrap, type Point } from '../../../geometry/point';
import { distanceToSegment, leftOf } from '../../../geometry/segment';
import { along, barBetween, shareOf, type Bar } from './bars';
import { blank, cellAt, isSet, quantile, type Grid } from './grid';

/** A radius, against the plan's longer side. */
const RADIUS = { least: 0.008, most: 0.2 };
const LEAST_CELLS = 9;
/** The turn of a piece of line that is worth following, and of a whole swing. */
const SWEEP = { seed: 25 * DEGREE, least: 55 * DEGREE, most: 125 * DEGREE };
/** Cells, and a share of the radius, by which a swing may stray from its circle. */
const STRAY = { cells: 0.6, share: 0.02 };
/** Against the usual door. Basins and chairs are smaller. */
const SIZE = { least: 0.55, most: 1.7 };
/** The share of a swing's sector that may be inked, by lettering or tiles. */
const MOST_INKED = 0.4;

/** How far a leaf may lie from where the arc puts it, against the radius. Few arcs are drawn true. */
const ARM_SLACK = 0.22;

interface Circle {
  centre: Point;
  radius: number;
}

export interface Swing extends Circle {
  /** From the hinge to each end of the arc. One is the leaf, and the other the doorway. */
  arms: [Bar, Bar];
  arc: Point[];
}

/** Kåsa's least squares. */
function circleThrough(points: Point[]): Circle {
  const [mx, my] = [0, 1].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);
  let [xx, xy, yy, xz, yz] = [0, 0, 0, 0, 0];
  for (const point of points) {
    const [x, y] = [point[0] - mx, point[1] - my];
    xx += x * x;
    xy += x * y;
    yy += y * y;
    xz += x * (x * x + y * y);
    yz += y * (x * x + y * y);
  }
  const twice = 2 * (xx * yy - xy * xy);
  const [cx, cy] = [(xz * yy - yz * xy) / twice, (yz * xx - xz * xy) / twice];
  return { centre: [mx + cx, my + cy], radius: Math.sqrt(cx * cx + cy * cy + (xx + yy) / points.length) };
}

const onCircle = ({ centre, radius }: Circle, angle: number, out = 0): Point => [
  centre[0] + (radius + out) * Math.cos(angle),
  centre[1] + (radius + out) * Math.sin(angle),
];

const bearingOf = ({ centre }: Circle, [x, y]: Point): number => Math.atan2(y - centre[1], x - centre[0]);

/** The centre line along a circle, both ways from a bearing, across what little crosses it. */
function follow(lines: Grid, circle: Circle, start: number): Point[] {
  const { radius } = circle;
  const slack = Math.round(1 + 0.04 * radius);
  const offsets = Array.from({ length: 2 * slack + 1 }, (_, i) => i - slack);
  const [back, forth] = [-1, 1].map((way) => {
    const points: Point[] = [];
    for (let on = 0, missed = 0; on < Math.PI * radius && missed < 4 + 0.15 * radius; on++) {
      const angle = start + (way * on) / radius;
      const hits = offsets.filter((out) => isSet(lines, onCircle(circle, angle, out)));
      missed = hits.length > 0 ? 0 : missed + 1;
      if (hits.length > 0) points.push(onCircle(circle, angle, hits[hits.length >> 1]));
    }
    return points;
  });
  return [...back.reverse(), ...forth];
}

/** Whether each half of an arc bows, as those of a corner or a straight line do not. */
function bowsThroughout(arc: Point[], { centre, radius }: Circle): boolean {
  const half = arc.length >> 1;
  return [arc.slice(0, half), arc.slice(half)].every((part) => {
    const [a, b] = [part[0], part[part.length - 1]];
    const side = -Math.sign(leftOf(centre, a, b));
    const middle = part.slice(part.length >> 2, -(part.length >> 2));
    const bow = middle.reduce((sum, point) => sum + side * leftOf(point, a, b), 0) / middle.length;
    return bow > Math.max(0.3, (0.5 * distance(a, b) ** 2) / 8 / radius);
  });
}

function swingAlong(run: Point[], lines: Grid, ink: Grid, reach: number): Swing | undefined {
  const isDoorSized = ({ radius }: Circle): boolean =>
    radius > Math.max(LEAST_CELLS, RADIUS.least * reach) && radius < RADIUS.most * reach;
  const isRound = (points: Point[], { centre, radius }: Circle, times: number): boolean =>
    quantile(
      points.map((point) => Math.abs(distance(point, centre) - radius)),
      0.8,
    ) <
    times * (STRAY.cells + STRAY.share * radius);
  const seed = circleThrough(run);
  if (!isDoorSized(seed) || run.length < SWEEP.seed * seed.radius || !isRound(run, seed, 1)) return undefined;
  const start = run[run.length >> 1];
  const followed = (circle: Circle): Point[] => follow(lines, circle, bearingOf(circle, start));
  const arcs =
    run.length > SWEEP.least * seed.radius
      ? [leftOf(start, run[0], run[run.length - 1]) < 0 ? run : run.toReversed()]
      : [];
  const rough = circleThrough(followed(seed));
  if (isDoorSized(rough)) arcs.unshift(followed(rough));
  for (const arc of arcs) {
    const circle = circleThrough(arc);
    const swing =
      isDoorSized(circle) && isRound(arc, circle, 1.2) && bowsThroughout(arc, circle) && swingOn(arc, circle, ink);
    if (swing) return swing;
  }
  return undefined;
}

/** An arc is a swing if it turns as far as a door, sweeps clear floor, and has a leaf. */
function swingOn(arc: Point[], circle: Circle, ink: Grid): Swing | undefined {
  const [first, last] = [arc[0], arc[arc.length - 1]].map((end) => bearingOf(circle, end));
  const sweep = wrap(last - first, 2 * Math.PI);
  if (sweep < SWEEP.least || sweep > SWEEP.most || arc.length < 0.65 * sweep * circle.radius) return undefined;

  const inked = (out: number): number =>
    shareOf((share) => isSet(ink, onCircle(circle, first + (0.15 + 0.7 * share) * sweep, out * circle.radius)));
  if ((inked(-0.2) + inked(-0.4) + inked(0.18)) / 3 > MOST_INKED) return undefined;
  const [a, b] = [first, last].map((angle) => barBetween(circle.centre, onCircle(circle, angle), 1));
  const shifts = (arm: Bar, share: number, most: number): Point[] =>
    Array.from({ length: 2 * Math.ceil(most) + 1 }, (_, i) => along(arm, share, i - Math.ceil(most)));
  const isDrawn = (arm: Bar): boolean =>
    shifts(arm, 0.15, ARM_SLACK * arm.length).some((from) =>
      shifts(arm, 0.85, (ARM_SLACK * arm.length) / 2).some((to) => {
        const leaf = barBetween(from, to, 1);
        return isSet(ink, from) && isSet(ink, to) && shareOf((share) => isSet(ink, along(leaf, share))) > 0.9;
      }),
    );
  return isDrawn(a) || isDrawn(b) ? { ...circle, arms: [a, b], arc } : undefined;
}

export const isOnArc = ({ centre, radius, arc }: Swing, point: Point): boolean =>
  distance(point, centre) < 1.2 * radius && arc.some((other) => distance(point, other) < 0.1 * radius + 2);

/** `runs` are the centre lines of the thin ink, from corner to corner. `reach` is the plan's longer side. */
export function findSwings(runs: Point[][], ink: Grid, reach: number): Swing[] {
  const lines = blank(ink);
  for (const run of runs) for (const point of run) lines.data[cellAt(ink, ...point)] = 1;
  const swings: Swing[] = [];
  for (const run of runs.filter(({ length }) => length > LEAST_CELLS).sort((a, b) => b.length - a.length)) {
    const isKnown = swings.some((swing) => isOnArc(swing, run[run.length >> 1]));
    const swing = isKnown ? undefined : swingAlong(run, lines, ink, reach);
    if (swing) swings.push(swing);
  }
  return swings;
}

/** The usual radius, if several swings agree on one. A few large ones count for more than many small ones. */
export function doorWidthOf(swings: Swing[]): { width: number; count: number } | undefined {
  const peersOf = ({ radius }: Swing): number[] =>
    swings.map((other) => other.radius).filter((other) => Math.abs(other / radius - 1) < 0.18);
  const weight = (radii: number[]): number => (radii.length - 1) * radii[0] ** 1.5;
  const [peers = []] = swings.map(peersOf).sort((a, b) => weight(b) - weight(a));
  return peers.length > 1 ? { width: quantile(peers, 0.5), count: peers.length } : undefined;
}

export const ofDoorSize = (swings: Swing[], door: number): Swing[] =>
  swings.filter(({ radius }) => radius > SIZE.least * door && radius < SIZE.most * door);

/** Whether a stroke between two points is a swing's leaf or threshold. */
export const isArmOf = ({ arms, radius }: Swing, ends: [Point, Point]): boolean =>
  arms.some((arm) =>
    [...ends, along(barBetween(...ends, 1), 0.5)].every(
      (point) => distanceToSegment(...point, ...arm.from, ...arm.to) < ARM_SLACK * radius,
    ),
  );
