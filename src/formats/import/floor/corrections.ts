// What each correction does to a finished floor.
import { cornersOf, overlap, padded } from '../../../geometry/box';
import { boxOf, distance, type Box, type Point } from '../../../geometry/point';
import { distanceToSegment, nearestAlong } from '../../../geometry/segment';
import type { Floorplan, Hole, Polygon } from '../../../plan/format';
import type { Correction } from '../options';
import type { BuiltFloor } from './build';
import type { Canvas } from './canvas';
import { withMake } from './makes';
import { JOINT, joinedWall } from './redraw';
import * as R from './region';
import { METRE, MM, type Path, type Region, type Segment } from './region';
import { canvasFor, freeSpace, regionOf } from './spaces';

/** How far from a wall a click may land. */
const REACH = 0.5 * METRE;
const DOOR = 0.9 * METRE;
const THICKEST = 1.2 * METRE;
/** A solid up to this long is one thing, such as a table or a column. */
const ONE_THING = 4 * METRE;
/** Cuts go this far past a wall's faces. */
const CLEAR = 15 * MM;
/** A room ends at gaps of the first of these widths that leaves it any floor. */
const DOORWAYS = [1.3, 1, 0.01].map((metres) => metres * METRE);
/** Building the floor moves a drawn wall by less than this. */
const SHIFT = 30 * MM;

export interface CorrectedFloor extends BuiltFloor {
  /** The rooms that were left out. They are among `outdoors` too. */
  omitted?: Polygon[];
}

const MISSED = {
  open: 'No inner wall is near the point, so no door was opened.',
  drop: 'No inner wall is near the point, so nothing was dropped.',
  omit: 'No floor is at the point, so no room was left out.',
};

const pointsOf = (item: Hole): Point[] => (Array.isArray(item) ? item : item.points);
const like = (item: Hole, points: Point[]): Hole => (Array.isArray(item) ? points : withMake(points, item));

/** The face or the thin wall nearest to a click. */
interface Hit {
  segment: Segment;
  /** The solid that the face is of. It lies to the face's left. */
  solid?: Region;
}

function hitAt(canvas: Canvas, { holes = [], walls = [] }: Floorplan, [x, y]: Point): Hit | undefined {
  const solids = R.partsOf(regionOf(canvas, holes.map(pointsOf)));
  const under = solids.find((solid) => R.contains(solid, R.pathOf([[x, y]])[0]));
  const hits: Hit[] = [
    ...(under ? [under] : solids).flatMap((solid) =>
      R.segmentsOf(R.edgesOf(solid)).map((segment) => ({ segment, solid })),
    ),
    ...R.segmentsOf(under ? [] : walls.map((wall) => canvas.path(pointsOf(wall)))).map((segment) => ({ segment })),
  ];
  const away = ({ segment }: Hit): number => distanceToSegment(x, y, ...segment);
  const nearest = hits.reduce<Hit | undefined>(
    (best, hit) => (!best || away(hit) < away(best) ? hit : best),
    undefined,
  );
  return nearest && (under || away(nearest) <= REACH) ? nearest : undefined;
}

/** A cut right through the wall, along `width` of it near the click, or along all of its straight stretch. */
function cutThrough({ segment, solid }: Hit, click: Point, width?: number): Region {
  const [ax, ay, bx, by] = segment;
  const length = Math.hypot(bx - ax, by - ay);
  const [dx, dy] = [(bx - ax) / length, (by - ay) / length];
  const at = (along: number, aside: number): Point => [ax + along * dx - aside * dy, ay + along * dy + aside * dx];
  const clicked = nearestAlong(...click, ...segment) * length;
  const face = at(clicked, 0);
  const beyond = solid && R.linesOutside([R.pathOf([at(clicked, 2 * MM), at(clicked, THICKEST)])], solid);
  const depth = beyond ? Math.min(THICKEST, ...beyond.flatMap(R.pointsOf).map((point) => distance(point, face))) : 0;
  // A door slides along its wall to fit, so as not to cut the next one.
  const middle =
    width && length > width + 2 * CLEAR
      ? Math.min(Math.max(clicked, width / 2 + CLEAR), length - width / 2 - CLEAR)
      : clicked;
  const [from, to] = width ? [middle - width / 2, middle + width / 2] : [0, length];
  return R.fill([R.pathOf([at(from, -CLEAR), at(to, -CLEAR), at(to, depth + CLEAR), at(from, depth + CLEAR)])]);
}

const runsAlong =
  ([ax, ay, bx, by]: Segment) =>
  ([p, q]: Path): boolean =>
    Math.abs((q.x - p.x) * (bx - ax) + (q.y - p.y) * (by - ay)) >
    Math.abs((q.x - p.x) * (by - ay) - (q.y - p.y) * (bx - ax));

/** Cuts the solids, and those stretches of the thin walls that `isMeant` picks. */
function cutAway(canvas: Canvas, floorplan: Floorplan, cut: Region, isMeant: (step: Path) => boolean): Floorplan {
  const holes = (floorplan.holes ?? []).flatMap((hole) => {
    const solid = regionOf(canvas, [pointsOf(hole)]);
    if (R.intersect(solid, cut).length === 0) return [hole];
    return canvas.polygons(R.dropSlivers(R.subtract(solid, cut), 4 * MM)).map((ring) => like(hole, ring));
  });
  const walls = (floorplan.walls ?? []).flatMap((wall) => {
    const path = canvas.path(pointsOf(wall));
    const pieces: Path[] = [];
    path.slice(1).forEach((to, i) => {
      const step = [path[i], to];
      const fromStart = (point: Path[number]): number => R.lengthOf([[path[i], point]]);
      const kept = (isMeant(step) ? R.linesOutside([step], cut) : [step])
        .map((piece) => piece.toSorted((p, q) => fromStart(p) - fromStart(q)))
        .filter((piece) => R.lengthOf([piece]) > MM || R.lengthOf([step]) <= MM)
        .sort(([p], [q]) => fromStart(p) - fromStart(q));
      for (const [start, ...rest] of kept) {
        const last = pieces.at(-1);
        if (last && R.lengthOf([[last[last.length - 1], start]]) === 0) last.push(...rest);
        else pieces.push([start, ...rest]);
      }
    });
    return pieces.map((piece) => like(wall, canvas.line(piece)));
  });
  const { outline } = floorplan;
  return { ...(outline && { outline }), ...(holes.length > 0 && { holes }), ...(walls.length > 0 && { walls }) };
}

function roomAt(free: Region, click: Point): Region | undefined {
  const [point] = R.pathOf([click]);
  const space = R.partsOf(free).find((part) => R.contains(part, point));
  if (!space) return undefined;
  for (const width of DOORWAYS) {
    const rooms = R.partsOf(R.grow(space, -width / 2)).map((core) => R.grow(core, width / 2));
    const room = rooms.find((each) => R.contains(each, point));
    if (room) return R.intersect(room, space);
  }
  return space;
}

function isOneThing([outer]: Region): boolean {
  const spread = (axis: 'x' | 'y'): number =>
    outer.reduce((most, p) => Math.max(most, p[axis]), -Infinity) -
    outer.reduce((least, p) => Math.min(least, p[axis]), Infinity);
  return Math.max(spread('x'), spread('y')) <= ONE_THING && R.areaOf([outer]) > (spread('x') * spread('y')) / 2;
}

function withBoxCleared(canvas: Canvas, floorplan: Floorplan, corners: Point[]): Floorplan {
  const box = R.fill([canvas.path(cornersOf(boxOf(corners) as Box))]);
  return cutAway(canvas, floorplan, R.grow(box, 2 * MM), () => true);
}

/** A drawing has the wall already, unless a later step took it away. A map has no drawing. */
function withWall(canvas: Canvas, floorplan: Floorplan, from: Point, to: Point): Floorplan {
  const { outline, holes = [], walls = [] } = floorplan;
  const around = padded(boxOf([from, to]) as Box, JOINT);
  const isNear = (points: Point[]): boolean => overlap(around, padded(boxOf(points) as Box, JOINT)) !== undefined;
  const solids = holes.map(pointsOf).filter(isNear);
  const rings = [...(outline ? [outline] : []), ...solids].map((ring) => [...ring, ring[0]]);
  const lines = [...rings, ...walls.map(pointsOf).filter(isNear)];
  const path = canvas.path(joinedWall(from, to, lines, JOINT));
  const inked = R.stroke(
    lines.map((line) => canvas.path(line)),
    2 * SHIFT,
    true,
  );
  if (R.lengthOf(R.linesOutside([path], [...inked, ...regionOf(canvas, solids)])) < SHIFT) return floorplan;
  // Its ends reach into what they meet, or rounding would leave a crack.
  const beyond = ([end, next]: Path): Path[number] => {
    const share = CLEAR / (R.lengthOf([[end, next]]) || 1);
    return { x: end.x + share * (end.x - next.x), y: end.y + share * (end.y - next.y) };
  };
  return {
    ...floorplan,
    walls: [...walls, canvas.line([beyond(path), ...path.slice(1, -1), beyond(path.toReversed())])],
  };
}

function correctOnce(canvas: Canvas, floor: CorrectedFloor, { action, at, to }: Correction): CorrectedFloor {
  const { floorplan, outdoors, omitted = [], doubts = [] } = floor;
  if (action === 'wall') return { ...floor, floorplan: withWall(canvas, floorplan, at, to) };
  if (action === 'clear') return { ...floor, floorplan: withBoxCleared(canvas, floorplan, [at, to]) };
  const click = canvas.place(at);
  const missed = { ...floor, doubts: [...doubts, { message: MISSED[action], at: [at] }] };
  if (action === 'omit') {
    const room = roomAt(freeSpace(canvas, floorplan, outdoors), click);
    const rings = room && canvas.polygons(room);
    return rings ? { ...floor, outdoors: [...outdoors, ...rings], omitted: [...omitted, ...rings] } : missed;
  }
  const hit = hitAt(canvas, floorplan, click);
  if (!hit) return missed;
  const { solid, segment } = hit;
  const isWhole = action === 'drop' && solid?.length === 1 && (isOneThing(solid) || solid[0].length <= 4);
  const cut = isWhole ? R.grow(solid, 2 * MM) : cutThrough(hit, click, action === 'open' ? DOOR : undefined);
  // Walls that meet the one that is cut stay whole.
  return { ...floor, floorplan: cutAway(canvas, floorplan, cut, runsAlong(segment)) };
}

/** The corrections are in metres, and are made in turn. */
export function correct(floor: BuiltFloor, corrections: Correction[], grain = 1): CorrectedFloor {
  const canvas = canvasFor(floor.floorplan, grain);
  return corrections.reduce((soFar, correction) => correctOnce(canvas, soFar, correction), floor);
}
