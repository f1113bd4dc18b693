// What a drawing's walls and doors measure in its own units, to weigh a scale by.
import type { Point } from '../../../geometry/point';
import { signedArea } from '../../../geometry/polygon';
import { isClosed, pathLength, type Label } from '../drawing';
import type { Evidence } from '../plausible';
import { alongAndAside, between, fewOrNone, indexOf, longestOf, median, wallThickness, type Stroke } from './linework';
import type { Swing } from './swings';

/** Against the floor's side: how far off a line its continuation may lie, the narrowest and the widest doorway, and a room's width. */
const GAP = { aside: 0.002, least: 0.004, most: 0.2, room: 0.02 };
/** A gap narrower than this many walls is where another wall joins. */
const JOINT = 2.2;
const [LEAST_GAPS, ALIKE] = [4, 1.3];
const [FEET, LEAST_LABELS] = [/\d['′](\s*[x×]|-?\s?\d)/i, 3];

/** The usual width of the gaps for doors and windows in straight runs of wall. */
function gapWidth(strokes: Stroke[], side: number, wall = 0): number | undefined {
  const index = indexOf(strokes);
  const gapBeyond = (from: Point, end: Point, length: number): number => {
    let [least, crossed] = [Infinity, Infinity];
    const far = between(from, end, 1 + (GAP.most * side) / length);
    for (const i of fewOrNone(index.nearSegment(...end, ...far, GAP.aside * side))) {
      const [a, b] = [alongAndAside(strokes[i].from, end, far), alongAndAside(strokes[i].to, end, far)];
      const isInLine = Math.max(Math.abs(a[1]), Math.abs(b[1])) < GAP.aside * side;
      if (isInLine && Math.max(a[0], b[0]) > GAP.aside * side) least = Math.min(least, a[0], b[0]);
      const crossing = !isInLine && a[1] * b[1] <= 0 ? a[0] + ((b[0] - a[0]) * a[1]) / (a[1] - b[1]) : 0;
      if (crossing > 2 * GAP.aside * side) crossed = Math.min(crossed, crossing);
    }
    return crossed < least - 2 * GAP.aside * side ? Infinity : least;
  };
  // Between rooms that are each drawn as one ring, a gap is a corridor or another room.
  const isRoom = ({ shape, path }: Stroke): boolean =>
    shape.paths.length === 1 && isClosed(path) && (2 * Math.abs(signedArea(path))) / pathLength(path) > GAP.room * side;
  const gaps = longestOf(strokes)
    .filter((stroke) => !isRoom(stroke))
    .flatMap(({ from, to, length }) => [gapBeyond(from, to, length), gapBeyond(to, from, length)])
    .filter((gap) => gap > Math.max(GAP.least * side, JOINT * wall) && gap < GAP.most * side);
  // Doors are much of a width. Narrow gaps count for less, as a traced line has many nicks.
  const like = (gap: number): number[] => gaps.filter((other) => other > gap / ALIKE && other < gap * ALIKE);
  const support = (alike: number[]): number => alike.reduce((sum, gap) => sum + Math.sqrt(gap), 0);
  const commonest = gaps.map(like).reduce((best, alike) => (support(alike) > support(best) ? alike : best), []);
  return commonest.length >= LEAST_GAPS ? median(commonest.map((gap) => [gap, 1])) : undefined;
}

/** `side` is the longer side of the walls' box. */
export function evidenceOf(
  walls: Stroke[],
  swings: Swing[],
  side: number,
  labels: Label[] = [],
): Omit<Evidence, 'size'> {
  const wall = wallThickness(walls);
  const pen = median(walls.map(({ shape, length }) => [shape.pen ?? 0, length]));
  // What is no wider than a wall is a knob or a rounded corner.
  const door = median(swings.flatMap(({ radius }): Point[] => (radius > (wall ?? 0) ? [[radius, radius]] : [])));
  const inFeet = labels.filter(({ text }) => FEET.test(text)).length >= LEAST_LABELS;
  return { inFeet, door, gap: door ? undefined : gapWidth(walls, side, wall ?? pen), wall, pen };
}
