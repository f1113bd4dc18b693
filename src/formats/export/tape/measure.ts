// Two measurements that fix a sensor's place with a tape.
import type { Floor } from '../../../geometry/floor';
import { DEGREE, distance, lineAngle, type Point } from '../../../geometry/point';
import type { Mounting } from '../mounting';
import { dot, minus, moved, Surroundings, TOUCHING, type Face } from './surroundings';

// Lengths are in metres.
/** A sensor this near a wall hangs on it. */
const BRACKET = 0.35;
/** A shorter face is a jamb or a frame, which nobody would call a wall. */
const SHORTEST_WALL = 0.5;
/** How far from a face its free side is looked for. */
const STEP_OUT = 0.02;
/** A wall is easier to name and to measure from, so a corner must be this many times nearer. */
const CORNER_HANDICAP = 2;
/** Two tapes that are nearer to one line than this do not fix a point. */
const LEAST_CROSSING = 40 * DEGREE;
const MOST_BENDS = 200;

export interface Tape {
  /** Where its far end is held. */
  to: Point;
  length: number;
  /** "wall", "corner of the column" and the like. */
  landmark: string;
}

export interface Bracket {
  /** The direction in which one looks at the wall, of length 1. */
  facing: Point;
  /** It is in the line of a thin wall, and the plan does not say on which side. */
  eitherFace: boolean;
}

/** With a `bracket`, the first tape is to the wall that the sensor hangs on, and any second runs along that wall. */
export interface Measurements {
  tapes: Tape[];
  bracket?: Bracket;
}

const unit = ([x, y]: Point): Point => [x / Math.hypot(x, y), y / Math.hypot(x, y)];

function bracketOn({ floor, at }: Surroundings, { ends, foot }: Face, { z, heading }: Mounting): Bracket {
  if (distance(at, foot) > TOUCHING * floor.metre) return { facing: unit(minus(foot, at)), eitherFace: false };
  const [dx, dy] = unit(minus(ends[1], ends[0]));
  const both: Point[] = [
    [-dy, dx],
    [dy, -dx],
  ];
  const free = both.filter((facing) => floor.isFree(...moved(foot, facing, -STEP_OUT * floor.metre), z));
  if (free.length === 1) return { facing: free[0], eitherFace: false };
  const aim: Point = [Math.cos((heading ?? 0) * DEGREE), Math.sin((heading ?? 0) * DEGREE)];
  return { facing: both[dot(both[0], aim) < 0 ? 0 : 1], eitherFace: heading === undefined };
}

/** Along a wall towards one of its ends, as far as the first corner. A round wall has none. */
function alongWall(around: Surroundings, face: Face, towards: Point, { facing }: Bracket): Tape | undefined {
  const step = STEP_OUT * around.floor.metre;
  const tape = (to: Point, landmark: string): Tape => ({ to, length: distance(face.foot, to), landmark });
  const wayOf = ({ ends }: Face, end: Point): Point => unit(minus(end, ends[ends[0] === end ? 1 : 0]));
  const leftOf = ([x, y]: Point): Point => [-y, x];
  const out = dot(leftOf(wayOf(face, towards)), facing) < 0 ? step : -step;
  let [from, stretch] = [face.foot, { face, end: towards }];
  for (let bends = 0; bends <= MOST_BENDS; bends++) {
    const [way, length] = [wayOf(stretch.face, stretch.end), distance(from, stretch.end)];
    const next = around.continuation(stretch.face, stretch.end);
    // Just off the wall, and from just behind, the tape meets whatever stands out from it.
    const start = moved(moved(from, leftOf(way), out), way, -step / 2);
    const hit = around.firstHit(start, moved(start, way, length + 2 * step), next?.face.edge) - step / 2;
    if (hit < Infinity) return tape(hit > length - 1.5 * step ? stretch.end : moved(from, way, hit), 'corner');
    if (!next) return tape(stretch.end, 'edge');
    [from, stretch] = [stretch.end, next];
  }
  return undefined;
}

function onWall(around: Surroundings, face: Face, sensor: Mounting): Measurements {
  const bracket = bracketOn(around, face, sensor);
  const along = face.ends.flatMap((end) => alongWall(around, face, end, bracket) ?? []);
  const name = around.nameOf(face);
  const span = along.reduce((sum, { length, landmark }) => sum + (landmark === 'edge' ? length : Infinity), 0);
  const isEnd = name === 'wall' && along.length === 2 && span < SHORTEST_WALL * around.floor.metre;
  const out = { to: face.foot, length: distance(around.at, face.foot), landmark: isEnd ? 'end of the wall' : name };
  return { bracket, tapes: [out, ...along.sort((a, b) => a.length - b.length).slice(0, 1)] };
}

function inTheOpen(around: Surroundings): Measurements {
  const { at, faces, floor } = around;
  const options = faces.flatMap((face) => {
    const name = around.nameOf(face);
    const option = (to: Point, landmark: string, handicap: number): { tape: Tape; rank: number } => ({
      tape: { to, length: distance(at, to), landmark },
      rank: handicap * distance(at, to),
    });
    const corners = face.ends.filter((end) => !around.continuation(face, end));
    const isWall = name !== 'wall' || face.length >= SHORTEST_WALL * floor.metre || corners.length === 0;
    return [
      ...(face.square && isWall ? [option(face.foot, name, 1)] : []),
      ...corners.map((end) => option(end, name === 'wall' ? 'corner' : `corner of the ${name}`, CORNER_HANDICAP)),
    ];
  });
  const tapes = options.sort((a, b) => a.rank - b.rank).map(({ tape }) => tape);
  const first = tapes.find(({ to }) => around.reaches(to));
  if (!first) return { tapes: [] };
  const crosses = ({ to }: Tape): boolean => lineAngle(...minus(to, at), ...minus(first.to, at)) >= LEAST_CROSSING;
  const second = tapes.find((tape) => crosses(tape) && around.reaches(tape.to));
  return { tapes: second ? [first, second] : [first] };
}

/** There are fewer than two tapes only where nothing more is within reach. */
export function measure(floor: Floor, sensor: Mounting): Measurements {
  const around = new Surroundings(floor, [sensor.x, sensor.y], sensor.z);
  const away = ({ foot }: Face): number => distance(around.at, foot) / floor.metre;
  // In a corner, the longer wall is the easier to recognise.
  const [wall] = around.faces
    .filter((face) => face.square && away(face) <= BRACKET && around.reaches(face.foot))
    .sort((a, b) => Math.round(away(a) / STEP_OUT) - Math.round(away(b) / STEP_OUT) || b.length - a.length);
  return wall ? onWall(around, wall, sensor) : inTheOpen(around);
}
