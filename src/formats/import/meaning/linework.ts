// Measures of a drawing's lines that hold at any scale.
import { areaOfBox, midpoint } from '../../../geometry/box';
import { BoxIndex } from '../../../geometry/box-index';
import { groupBy } from '../../../geometry/groups';
import { boxOf, distance, type Box, type Point } from '../../../geometry/point';
import { distanceToSegment } from '../../../geometry/segment';
import type { Shape } from '../drawing';

export interface Stroke {
  from: Point;
  to: Point;
  length: number;
  shape: Shape;
  path: Point[];
}

/** Every straight piece, in the order drawn. */
export function strokesOf(shapes: Shape[]): Stroke[] {
  const strokes: Stroke[] = [];
  for (const shape of shapes) {
    for (const path of shape.paths) {
      for (let i = 1; i < path.length; i++) {
        const length = distance(path[i - 1], path[i]);
        if (length > 0) strokes.push({ from: path[i - 1], to: path[i], length, shape, path });
      }
    }
  }
  return strokes;
}

/** The shapes without some of their strokes. A filled shape loses a ring whole or not at all. */
export function withoutStrokes(shapes: Shape[], strokes: Stroke[]): Shape[] {
  const gone = groupBy(strokes, ({ shape }) => shape);
  return shapes.flatMap((shape): Shape[] => {
    if (!gone.has(shape)) return [shape];
    const ends = new Set(gone.get(shape)?.map(({ to }) => to));
    const rests = shape.paths.map((path) => {
      const pieces: Point[][] = [[]];
      for (const point of path) {
        if (ends.has(point)) pieces.push([]);
        pieces[pieces.length - 1].push(point);
      }
      return pieces.filter((piece) => piece.some((point) => distance(point, piece[0]) > 0));
    });
    const paths = shape.kind === 'line' ? rests.flat() : shape.paths.filter((_, i) => rests[i].length > 0);
    return paths.length > 0 ? [{ ...shape, paths }] : [];
  });
}

export const indexOf = (strokes: Stroke[]): BoxIndex =>
  new BoxIndex(strokes.length, (i) => [...strokes[i].from, ...strokes[i].to]);

/** Where more lines than this lie together, they are a pattern, and comparing them would take long. */
const MOST_NEAR = 2000;

export const fewOrNone = (near: readonly number[]): readonly number[] => (near.length > MOST_NEAR ? [] : near);

export const totalLength = (strokes: Stroke[]): number => strokes.reduce((sum, { length }) => sum + length, 0);

export const awayFrom = ([x, y]: Point, { from, to }: Stroke): number =>
  distanceToSegment(x, y, from[0], from[1], to[0], to[1]);

export const between = (a: Point, b: Point, t: number): Point => [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])];

/** A point's distance along the line from `a` to `b`, and to its left. */
export function alongAndAside([x, y]: Point, a: Point, b: Point): Point {
  const length = distance(a, b);
  const [dx, dy] = [(b[0] - a[0]) / length, (b[1] - a[1]) / length];
  return [(x - a[0]) * dx + (y - a[1]) * dy, (y - a[1]) * dx - (x - a[0]) * dy];
}

export const boxOfShapes = (shapes: Shape[]): Box | undefined => boxOf(shapes.flatMap((shape) => shape.paths.flat()));

/** The side of a square as large as the shapes' box. */
export const reachOf = (shapes: Shape[]): number => Math.sqrt(areaOfBox(boxOfShapes(shapes)));

/** The value that half of the weight lies under. */
export function median(items: [value: number, weight: number][]): number | undefined {
  let left = items.reduce((sum, [, weight]) => sum + weight, 0) / 2;
  return items.toSorted((a, b) => a[0] - b[0]).find(([, weight]) => (left -= weight) <= 0)?.[0];
}

/** How heavy most of these lines print, where the file says. */
export const weightOf = (strokes: Stroke[]): number | undefined =>
  median(strokes.map(({ shape, length }) => [shape.weight ?? shape.pen ?? 0, length])) || undefined;

const RAYS = 48;
const LEAST_STOPPED = 0.85;

/** Whether the lines shut in the middle of their box: rays from there meet one, but for a few that leave by doors. */
export function encloses(strokes: Stroke[]): boolean {
  const box = boxOf(strokes.flatMap(({ from, to }) => [from, to]));
  if (!box || areaOfBox(box) === 0) return false;
  const [width, height] = [box.maxX - box.minX, box.maxY - box.minY];
  const rayAt = ([x, y]: Point): number =>
    (Math.atan2((y - box.minY) / height - 0.49, (x - box.minX) / width - 0.51) / (2 * Math.PI) + 1) * RAYS;
  const stopped = new Set<number>();
  for (const { from, to } of strokes) {
    const [low, high] = [rayAt(from), rayAt(to)].sort((a, b) => a - b);
    const [first, last] = high - low > RAYS / 2 ? [high, low + RAYS] : [low, high];
    for (let ray = Math.ceil(first); ray <= last; ray++) stopped.add(ray % RAYS);
  }
  return stopped.size >= LEAST_STOPPED * RAYS;
}

const MOST_SAMPLES = 400;

/** Enough of the longest to stand for them all. */
export const longestOf = (strokes: Stroke[]): Stroke[] =>
  strokes.toSorted((a, b) => b.length - a.length).slice(0, MOST_SAMPLES);

/** A wall's faces run side by side for this many times its thickness. */
const SLENDER = 4;

/** The usual thickness of the walls, if most are drawn with two faces or with a true width. */
export function wallThickness(strokes: Stroke[]): number | undefined {
  const index = indexOf(strokes);
  const across = ({ from, to, length, shape }: Stroke): number => {
    if (shape.thickness) return shape.thickness;
    let least = Infinity;
    for (const other of fewOrNone(index.near(...midpoint(from, to), length / SLENDER))) {
      const [a, b] = [alongAndAside(strokes[other].from, from, to), alongAndAside(strokes[other].to, from, to)];
      const [gap, run] = [Math.abs(a[1]), Math.abs(a[0] - b[0])];
      const isBeside = (a[0] - length / 2) * (b[0] - length / 2) <= 0 && Math.abs(a[1] - b[1]) < run / 100;
      if (isBeside && gap > length / 2000 && SLENDER * gap <= Math.min(length, run)) least = Math.min(least, gap);
    }
    return least;
  };
  const longest = longestOf(strokes);
  const found = longest.map((stroke): Point => [across(stroke), stroke.length]).filter(([gap]) => gap < Infinity);
  return found.reduce((sum, [, length]) => sum + length, 0) > 0.6 * totalLength(longest) ? median(found) : undefined;
}
