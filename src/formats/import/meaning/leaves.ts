// A door may be drawn ajar: a leaf at a slant to its wall, with a short arc, a straight line or nothing at its tip.
import { midpoint } from '../../../geometry/box';
import { DEGREE, lineAngle, type Point } from '../../../geometry/point';
import { alongAndAside, awayFrom, fewOrNone, indexOf, type Stroke } from './linework';
import { doorway, type Swing } from './swings';

/** In metres. */
const LEAF = { least: 0.5, most: 1.25 };
const AJAR = { least: 4 * DEGREE, most: 50 * DEGREE };
/** Against the leaf's length: how near lines meet, and how far the door's own lines stray from its sweep. */
const [MEET, STRAY] = [0.08, 0.2];

const slantOf = (a: Stroke, b: Stroke): number =>
  lineAngle(a.to[0] - a.from[0], a.to[1] - a.from[1], b.to[0] - b.from[0], b.to[1] - b.from[1]);

function swingAbout(hinge: Point, tip: Point, leaf: Stroke, near: Stroke[]): Swing | undefined {
  const radius = leaf.length;
  const meets = (point: Point, stroke: Stroke): boolean => awayFrom(point, stroke) < MEET * radius;
  // The wall runs on behind the hinge.
  const isBehind = ({ from, to }: Stroke): boolean =>
    Math.min(alongAndAside(from, hinge, tip)[0], alongAndAside(to, hinge, tip)[0]) < -STRAY * radius;
  const [wall] = near
    .filter((stroke) => meets(hinge, stroke) && isBehind(stroke))
    .sort((a, b) => slantOf(a, leaf) - slantOf(b, leaf));
  if (!wall || slantOf(wall, leaf) < AJAR.least || slantOf(wall, leaf) > AJAR.most) return undefined;

  const way = Math.sign(alongAndAside(tip, wall.from, wall.to)[0] - alongAndAside(hinge, wall.from, wall.to)[0]);
  const reach = (way * radius) / wall.length;
  const shut: Point = [hinge[0] + reach * (wall.to[0] - wall.from[0]), hinge[1] + reach * (wall.to[1] - wall.from[1])];
  const rim = { ...leaf, from: tip, to: shut };
  const isOwn = ({ from, to }: Stroke): boolean =>
    [from, to].every((point) => awayFrom(point, rim) < STRAY * radius) ||
    [from, to].every((point) => meets(point, leaf));
  // A wall that slants goes on at its far end, and a leaf does not. Its doorway ends at a jamb.
  const isOffWall = (stroke: Stroke): boolean => slantOf(stroke, wall) > AJAR.least / 2 || !meets(shut, stroke);
  if (near.some((stroke) => meets(tip, stroke) && !isOwn(stroke) && isOffWall(stroke))) return undefined;
  const walls = near.filter((stroke) => !isOwn(stroke));
  const isJamb = (stroke: Stroke): boolean =>
    slantOf(stroke, wall) < AJAR.least / 2 &&
    stroke.length > STRAY * radius &&
    awayFrom(shut, stroke) < STRAY * radius &&
    Math.abs(alongAndAside(stroke.from, hinge, shut)[1]) < MEET * radius;
  if (!walls.some(isJamb)) return undefined;
  const isBlocked = walls.some((stroke) => meets(midpoint(hinge, shut), stroke));
  return {
    radius,
    isSure: true,
    strokes: [leaf, ...near.filter(isOwn)],
    shut: { cut: doorway(hinge, shut, tip), isBlocked },
  };
}

/** `metre` is in the drawing's units. */
export function findLeaves(strokes: Stroke[], metre: number): Swing[] {
  const index = indexOf(strokes);
  const used = new Set<Stroke>();
  return strokes.flatMap((leaf) => {
    const { from, to, length, shape } = leaf;
    if (shape.kind !== 'line' || length < LEAF.least * metre || length > LEAF.most * metre || used.has(leaf)) return [];
    const found = fewOrNone(index.near(...midpoint(from, to), length));
    const near = found.map((i) => strokes[i]).filter((stroke) => stroke !== leaf);
    const swing = swingAbout(from, to, leaf, near) ?? swingAbout(to, from, leaf, near);
    for (const stroke of swing?.strokes ?? []) used.add(stroke);
    return swing ?? [];
  });
}
