// A door is drawn as the arc that it swings through, with its leaf from the hinge. Neither is a wall.
import { DEGREE, distance, type Point } from '../../../geometry/point';
import type { Shape } from '../drawing';
import { meaningOf } from '../names';
import { findArcs, type Arc } from './arcs';
import {
  alongAndAside,
  awayFrom,
  between,
  fewOrNone,
  indexOf,
  strokesOf,
  withoutStrokes,
  type Stroke,
} from './linework';

/** In metres. */
const LEAF = { least: 0.4, most: 1.6 };
// Against the swing's radius.
const SLACK = 0.13;
const HINGE_REACH = 0.25;
const OFF_HINGE = 0.35;
/** A door's frame may hold it this far off its wall. */
const FRAME = 0.4;
const CUT = { jamb: 0.05, before: 0.25, behind: 0.6 };
/** A smaller sweep is a door only with its leaf. */
const QUARTER = 70 * DEGREE;

export interface Swing {
  radius: number;
  /** It has a leaf or is on a layer of doors, so it tells the scale. */
  isSure: boolean;
  /** The arc, the leaf and a line across the threshold. */
  strokes: Stroke[];
  /** The ring to cut out for its doorway, and whether a wall was drawn straight through that. */
  shut?: { cut: Point[]; isBlocked: boolean };
}

/** A rounded corner runs on into a wall at the end of its arc. */
function runsOn({ strokes, radius }: Arc, near: Stroke[]): boolean {
  const [first, last] = [strokes[0], strokes[strokes.length - 1]];
  const goesOn = (inner: Point, end: Point): boolean =>
    near.some(({ from, to }) => {
      const [start, far] = distance(from, end) < distance(to, end) ? [from, to] : [to, from];
      const [along, aside] = alongAndAside(far, end, between(inner, end, 2));
      return distance(start, end) < radius / 50 && along > 4 * Math.abs(aside);
    });
  return goesOn(first.to, first.from) && goesOn(last.from, last.to);
}

/** A point's place along a radius and to the side of it, against its length. The side that the door swings to is positive. */
function inFrame(point: Point, hinge: Point, tip: Point, open: Point): Point {
  const [along, aside] = alongAndAside(point, hinge, tip).map((length) => length / distance(hinge, tip));
  return [along, aside * Math.sign(alongAndAside(open, hinge, tip)[1])];
}

/** The cut for a door that is shut at `tip` and swings towards `open`. */
export function doorway(hinge: Point, tip: Point, open: Point): Point[] {
  const side = Math.sign(alongAndAside(open, hinge, tip)[1]);
  const at = (along: number, aside: number): Point => {
    const [x, y] = between(hinge, tip, along);
    return [x - side * aside * (tip[1] - hinge[1]), y + side * aside * (tip[0] - hinge[0])];
  };
  const { jamb, before, behind } = CUT;
  return [at(jamb, before), at(1 - jamb, before), at(1 - jamb, -behind), at(jamb, -behind), at(jamb, before)];
}

/** Where the door is when shut, if that can be told, and whether a wall runs through it there. */
function whenShut({ centre, ends }: Arc, hasLeaf: boolean[], near: Stroke[]): Swing['shut'] {
  const hasWall = (side: number, at: number, behind = SLACK): boolean =>
    near.some(({ from, to }) => {
      const [a, b] = [from, to].map((point) => inFrame(point, centre, ends[side], ends[1 - side]));
      if (Math.abs(a[1] - b[1]) >= Math.abs(a[0] - b[0]) / 10 || (a[0] - at) * (b[0] - at) > 0) return false;
      const aside = a[1] + ((at - a[0]) * (b[1] - a[1])) / (b[0] - a[0]);
      return aside < SLACK && aside > -behind;
    });
  // A lone line on a radius is the open leaf, unless it fills a gap in a wall, as a threshold does.
  const leaf = hasLeaf[0] === hasLeaf[1] ? undefined : hasLeaf.indexOf(true);
  const isThreshold = (side: number): boolean => !hasWall(side, 0.5) && hasWall(side, 1 + 2 * SLACK);
  const side =
    leaf !== undefined && !isThreshold(leaf)
      ? 1 - leaf
      : [0, 1].find((end) => hasWall(end, 0.5) && !hasWall(1 - end, 0.5) && !hasWall(1 - end, 1 + 2 * SLACK));
  if (side === undefined) return undefined;
  return { cut: doorway(centre, ends[side], ends[1 - side]), isBlocked: hasWall(side, 0.5, FRAME) };
}

function swingOf(arc: Arc, near: Stroke[]): Swing | undefined {
  const { centre, radius, ends } = arc;
  const isOnRadius = (point: Point, tip: Point): boolean => {
    const [along, aside] = alongAndAside(point, centre, tip).map((length) => length / radius);
    return along > -SLACK && along < 1 + SLACK && Math.abs(aside) < SLACK;
  };
  const own = new Set(arc.strokes.map(({ path }) => path));
  const liesOn = ({ from, to, path }: Stroke, tip: Point): boolean =>
    (own.has(path) ? [from, to] : path).every((point) => ends.some((end) => isOnRadius(point, end))) &&
    isOnRadius(from, tip) &&
    isOnRadius(to, tip);
  // A freehand arc has its centre off the hinge, but its leaf still starts at its end.
  const leavesFrom = ({ from, to, length, path }: Stroke, tip: Point): boolean => {
    if (path.length > 2 && !own.has(path)) return false;
    const [start, far] = distance(from, tip) < distance(to, tip) ? [from, to] : [to, from];
    return distance(start, tip) < radius / 50 && distance(far, centre) < OFF_HINGE * radius && length < 1.2 * radius;
  };
  const leaves = ends.map((tip) =>
    near.filter((stroke) => stroke.length > 0.7 * radius && (liesOn(stroke, tip) || leavesFrom(stroke, tip))),
  );
  const long = leaves.flat();
  const isSure = long.length > 0 || meaningOf(arc.strokes[0].shape.layer) === 'door';
  if (runsOn(arc, near)) return undefined;
  if (
    long.length === 0 &&
    !(arc.sweep > QUARTER && near.some((stroke) => awayFrom(centre, stroke) < HINGE_REACH * radius))
  )
    return undefined;

  // A leaf with a thickness has short ends between its long sides.
  const meetsLeaf = (point: Point): boolean => long.some((side) => awayFrom(point, side) < radius / 200);
  const leafPaths = new Set(long.map(({ path }) => path).filter((path) => !own.has(path)));
  const caps = near.filter(
    ({ from, to, length, path }) =>
      leafPaths.has(path) || (length < SLACK * radius && meetsLeaf(from) && meetsLeaf(to)),
  );
  const strokes = [...arc.strokes, ...long, ...caps];
  const others = near.filter((stroke) => !strokes.includes(stroke));
  const hasLeaf = leaves.map(({ length }) => length > 0);
  return { radius, isSure, strokes, shut: isSure ? whenShut(arc, hasLeaf, others) : undefined };
}

/** What has the shape of a door's swing, at any size. */
export function findSwings(shapes: Shape[]): Swing[] {
  const strokes = strokesOf(shapes);
  const arcs = findArcs(strokes);
  if (arcs.length === 0) return [];
  const index = indexOf(strokes);
  return arcs.flatMap((arc) => {
    const found = fewOrNone(index.near(...arc.centre, 1.5 * arc.radius));
    const own = new Set(arc.strokes);
    const near = found.map((i) => strokes[i]).filter((stroke) => !own.has(stroke));
    return swingOf(arc, near) ?? [];
  });
}

export const ofDoorSize = (swings: Swing[], metresPerUnit: number): Swing[] =>
  swings.filter(({ radius }) => radius * metresPerUnit >= LEAF.least && radius * metresPerUnit <= LEAF.most);

/** The shapes without the swings, and with a doorway where a wall ran through one, or where one is under `narrow`. */
export function withoutSwings(shapes: Shape[], swings: Swing[], narrow = 0): Shape[] {
  const doorways = swings.flatMap(({ shut, radius, strokes: [{ shape }] }): Shape[] =>
    shut && (shut.isBlocked || radius < narrow) ? [{ kind: 'door', paths: [shut.cut], layer: shape.layer }] : [],
  );
  const gone = swings.flatMap(({ strokes }) => strokes);
  return [...withoutStrokes(shapes, gone), ...doorways];
}
