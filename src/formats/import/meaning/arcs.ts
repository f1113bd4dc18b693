// Finds arcs again in flattened lines, whether they were drawn as arcs, as Bézier curves or as runs of short lines.
import { DEGREE, distance, wrap, type Point } from '../../../geometry/point';
import { totalLength, type Stroke } from './linework';

const LEAST_STEPS = 3;
const STEP = { least: 0.2 * DEGREE, most: 32 * DEGREE, unevenness: 2.5, rebend: 1.5 };
const SWEEP = { least: 28 * DEGREE, most: 125 * DEGREE };
/** How far from round it may be, against its radius. A parabola that stands for a quarter circle is 6% off. */
const ROUNDNESS = 0.09;

export interface Arc {
  strokes: Stroke[];
  centre: Point;
  radius: number;
  ends: [Point, Point];
  sweep: number;
}

const bearingOf = ({ from, to }: Stroke): number => Math.atan2(to[1] - from[1], to[0] - from[0]);

const turnBetween = (a: Stroke, b: Stroke): number =>
  wrap(bearingOf(b) - bearingOf(a) + Math.PI, 2 * Math.PI) - Math.PI;

const bendOf = (a: Stroke, b: Stroke): number => Math.abs(turnBetween(a, b)) / (a.length + b.length);

const ratioOf = (a: number, b: number): number => Math.max(a / b, b / a);

function bendsOn(run: Stroke[], next: Stroke): boolean {
  const last = run[run.length - 1];
  if (distance(last.to, next.from) > last.length / 100 || last.shape.layer !== next.shape.layer) return false;
  // A spline's spans are flattened in steps of different lengths, but the bend stays the same.
  const isAsBent = run.length > 1 && ratioOf(bendOf(run[run.length - 2], last), bendOf(last, next)) < STEP.rebend;
  if (!isAsBent && ratioOf(last.length, next.length) > STEP.unevenness) return false;
  const turn = turnBetween(last, next);
  const sameWay = run.length < 2 || turn * turnBetween(run[0], run[1]) > 0;
  return sameWay && Math.abs(turn) > STEP.least && Math.abs(turn) < STEP.most;
}

function turnOf(run: Stroke[]): number {
  const turns = run.slice(1).map((stroke, i) => turnBetween(run[i], stroke));
  // Each end chord lies half a step off the tangent.
  return turns.reduce((sum, each) => sum + each, (turns[0] + turns[turns.length - 1]) / 2);
}

function arcOf(strokes: Stroke[]): Arc | undefined {
  const turn = turnOf(strokes);
  const sweep = Math.abs(turn);
  if (sweep < SWEEP.least || sweep > SWEEP.most) return undefined;
  const [a, b] = [strokes[0].from, strokes[strokes.length - 1].to];
  const aside = 0.5 / Math.tan(turn / 2);
  const centre: Point = [(a[0] + b[0]) / 2 - aside * (b[1] - a[1]), (a[1] + b[1]) / 2 + aside * (b[0] - a[0])];
  const radius = distance(centre, a);
  const isRound = strokes.every(({ to }) => Math.abs(distance(centre, to) / radius - 1) < ROUNDNESS);
  return isRound ? { strokes, centre, radius, ends: [a, b], sweep } : undefined;
}

/** The stretches that each bend one way in even steps. */
function bendsIn(strokes: Stroke[]): Stroke[][] {
  const runs: Stroke[][] = [];
  for (const stroke of strokes) {
    const run = runs.at(-1);
    if (run && bendsOn(run, stroke)) run.push(stroke);
    else runs.push([stroke]);
  }
  return runs.filter(({ length }) => length >= LEAST_STEPS);
}

/** The arcs of about a door's sweep. */
export const findArcs = (strokes: Stroke[]): Arc[] => bendsIn(strokes).flatMap((run) => arcOf(run) ?? []);

/** The angle that the curves turn through, all told. */
export const curvedTurn = (strokes: Stroke[]): number =>
  bendsIn(strokes).reduce((sum, run) => sum + Math.abs(turnOf(run)), 0);

/** The length of the curves. */
export const curvedLength = (strokes: Stroke[]): number => totalLength(bendsIn(strokes).flat());
