// A door is drawn as the arc that it swings through, with its leaf from the hinge. Neither is a wall.
import { DEGREE, distance, type Point } from '../../../geometry/point';
import type { Shape } from '../drawing';
import { findArcs, type Arc } from './arcs';
import { alongAndAside, awayFrom, between, indexOf, median, strokesOf, type Stroke } from './linework';

/** In metres. */
const LEAF = { least: 0.4, most: 1.6 };
// Against the swing's radius.
const SLACK = 0.13;
const HINGE_REACH = 0.25;
/** A smaller sweep is a door only with its leaf. */
const QUARTER = 70 * DEGREE;
/** Where more lines than this lie together, they are a pattern. */
const MOST_NEAR = 2000;

export interface Swing {
  radius: number;
  hasLeaf: boolean;
  /** The arc, the leaf and a line across the threshold. */
  strokes: Stroke[];
  /** The door's place when shut, if a wall was drawn straight through it. */
  blocked?: [Point, Point];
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

function swingOf(arc: Arc, near: Stroke[]): Swing | undefined {
  const { centre, radius, ends } = arc;
  const inFrame = (point: Point, tip: Point): number[] => alongAndAside(point, centre, tip).map((v) => v / radius);
  const isOnRadius = (point: Point, tip: Point): boolean => {
    const [along, aside] = inFrame(point, tip);
    return along > -SLACK && along < 1 + SLACK && Math.abs(aside) < SLACK;
  };
  const own = new Set(arc.strokes.map(({ path }) => path));
  const liesOn = ({ from, to, path }: Stroke, tip: Point): boolean =>
    (own.has(path) ? [from, to] : path).every((point) => ends.some((end) => isOnRadius(point, end))) &&
    isOnRadius(from, tip) &&
    isOnRadius(to, tip);
  const leaves = ends.map((tip) => near.filter((stroke) => stroke.length > 0.75 * radius && liesOn(stroke, tip)));
  const long = leaves.flat();
  const hasLeaf = long.length > 0;
  if (runsOn(arc, near)) return undefined;
  if (!hasLeaf && !(arc.sweep > QUARTER && near.some((stroke) => awayFrom(centre, stroke) < HINGE_REACH * radius)))
    return undefined;

  // A leaf with a thickness has short ends between its long sides.
  const meetsLeaf = (point: Point): boolean => long.some((side) => awayFrom(point, side) < radius / 200);
  const leafPaths = new Set(long.map(({ path }) => path).filter((path) => !own.has(path)));
  const caps = near.filter(
    ({ from, to, length, path }) =>
      leafPaths.has(path) || (length < SLACK * radius && meetsLeaf(from) && meetsLeaf(to)),
  );
  const strokes = [...arc.strokes, ...long, ...caps];
  const hasWallAt = (tip: Point, at: number): boolean =>
    near.some((stroke) => {
      const [a, b] = [inFrame(stroke.from, tip), inFrame(stroke.to, tip)];
      const isAlong = Math.abs(a[1] - b[1]) < Math.abs(a[0] - b[0]) / 10 && (a[0] - at) * (b[0] - at) <= 0;
      return isAlong && awayFrom(between(centre, tip, at), stroke) < SLACK * radius && !strokes.includes(stroke);
    });
  // In a corner both radii lie along walls, and then only the leaf tells which is the doorway.
  const shut = ends.find((tip, i) => {
    const isOpenOnOther = !hasWallAt(ends[1 - i], 0.5) && !hasWallAt(ends[1 - i], 1 + 2 * SLACK);
    return hasLeaf && hasWallAt(tip, 0.5) && isOpenOnOther;
  });
  return { radius, hasLeaf, strokes, blocked: shut && [between(centre, shut, 0.03), between(centre, shut, 0.97)] };
}

/** What has the shape of a door's swing, at any size. */
export function findSwings(shapes: Shape[]): Swing[] {
  const strokes = strokesOf(shapes);
  const arcs = findArcs(strokes);
  if (arcs.length === 0) return [];
  const index = indexOf(strokes);
  return arcs.flatMap((arc) => {
    const found = index.near(...arc.centre, 1.5 * arc.radius);
    if (found.length > MOST_NEAR) return [];
    const own = new Set(arc.strokes);
    const near = found.map((i) => strokes[i]).filter((stroke) => !own.has(stroke));
    return swingOf(arc, near) ?? [];
  });
}

/** The usual width of a door, in the drawing's units. */
export const doorWidth = (swings: Swing[]): number | undefined =>
  median(swings.filter(({ hasLeaf }) => hasLeaf).map(({ radius }) => [radius, radius]));

export const ofDoorSize = (swings: Swing[], metresPerUnit: number): Swing[] =>
  swings.filter(({ radius }) => radius * metresPerUnit >= LEAF.least && radius * metresPerUnit <= LEAF.most);

/** The shapes without the swings, and with a doorway where a wall ran through one. */
export function withoutSwings(shapes: Shape[], swings: Swing[]): Shape[] {
  const gone = new Map<Shape, Set<Point>>();
  for (const { shape, to } of swings.flatMap(({ strokes }) => strokes))
    gone.set(shape, (gone.get(shape) ?? new Set()).add(to));
  const kept = shapes.flatMap((shape): Shape[] => {
    const ends = gone.get(shape);
    if (!ends) return [shape];
    const rests = shape.paths.map((path) => {
      const pieces: Point[][] = [[]];
      for (const point of path) {
        if (ends.has(point)) pieces.push([]);
        pieces[pieces.length - 1].push(point);
      }
      return pieces.filter((piece) => piece.some((point) => distance(point, piece[0]) > 0));
    });
    const isLine = shape.kind === 'line';
    // A filled shape loses a ring whole or not at all.
    const paths = isLine ? rests.flat() : shape.paths.filter((_, i) => rests[i].length > 0);
    return paths.length > 0 ? [{ ...shape, paths }] : [];
  });
  const doorways = swings.flatMap(({ blocked, strokes }): Shape[] =>
    blocked ? [{ kind: 'door', paths: [blocked], layer: strokes[0].shape.layer }] : [],
  );
  return [...kept, ...doorways];
}
