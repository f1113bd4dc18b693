// Turns loose lines into thin walls: doubles merged, pieces chained, and near misses joined.
import { BoxIndex } from '../../../geometry/box-index';
import { addTo } from '../../../geometry/groups';
import { distance, type Point } from '../../../geometry/point';
import { tidyLine } from '../../../geometry/polygon';
import { distanceToSegment, leftOf, nearestAlong } from '../../../geometry/segment';
import { pathLength } from '../drawing';
import * as R from './region';
import { MM, type Path, type Region, type Segment } from './region';

/** Lines that lie this close along one another are one wall, drawn twice. */
export const DOUBLED = 24 * MM;
/** An end this near another wall was meant to meet it. */
const NEAR_MISS = 60 * MM;

const endsOf = ([ax, ay, bx, by]: Segment): [Point, Point] => [
  [ax, ay],
  [bx, by],
];

const lengthOf = (segment: Segment): number => distance(...endsOf(segment));

/** Keeps, of each segment, the stretches that no longer one runs along. Each stays in its group. */
function withoutDoubles(groups: Segment[][]): Segment[][] {
  const sorted = groups
    .flatMap((members, group) => members.map((segment) => ({ segment, group, length: lengthOf(segment) })))
    .filter(({ length }) => length > 0)
    .sort((a, b) => b.length - a.length);
  const segments = sorted.map(({ segment }) => segment);
  const index = new BoxIndex(segments.length, (i) => segments[i]);
  const kept: Segment[][] = [];
  segments.forEach((segment, i) => {
    const [a, b] = endsOf(segment);
    const runsAlong = (other: Segment): boolean => {
      const [fromA, fromB] = [leftOf(a, ...endsOf(other)), leftOf(b, ...endsOf(other))];
      return Math.max(Math.abs(fromA), Math.abs(fromB)) <= DOUBLED && Math.abs(fromA - fromB) < lengthOf(segment) / 20;
    };
    const covered = index
      .nearSegment(...segment, DOUBLED)
      .flatMap((j) => (j < i ? kept[j].filter(runsAlong) : []))
      .map((other) =>
        endsOf(other)
          .map((at) => ({ at, t: nearestAlong(...at, ...segment) }))
          .sort((p, q) => p.t - q.t),
      )
      .filter(([from, to]) => to.t > from.t)
      .sort((p, q) => p[0].t - q[0].t);
    const stretches: Segment[] = [];
    let reached = { at: a, t: 0 };
    for (const [from, to] of covered) {
      if (from.t > reached.t) stretches.push([...reached.at, ...from.at]);
      if (to.t > reached.t) reached = to;
    }
    if (reached.t < 1) stretches.push([...reached.at, ...b]);
    kept.push(stretches.filter((stretch) => lengthOf(stretch) > 0));
  });
  return groups.map((_, group) => kept.filter((_, i) => sorted[i].group === group).flat());
}

/** Links segments that share an end into polylines, going as straight on as it can at a fork. */
function chain(segments: Segment[]): Point[][] {
  const meeting = new Map<string, number[]>();
  segments.forEach((segment, i) => {
    for (const key of endsOf(segment).map(String)) addTo(meeting, key, i);
  });
  const used = new Set<number>();
  const extend = (line: Point[]): Point[] => {
    for (;;) {
      const [before, end] = line.slice(-2);
      const beyond = (i: number): Point => endsOf(segments[i])[distance(endsOf(segments[i])[0], end) === 0 ? 1 : 0];
      const detour = (i: number): number =>
        distance(before, end) + distance(end, beyond(i)) - distance(before, beyond(i));
      const [next] = (meeting.get(String(end)) ?? []).filter((i) => !used.has(i)).sort((i, j) => detour(i) - detour(j));
      if (next === undefined) return line;
      used.add(next);
      line.push(beyond(next));
    }
  };
  return segments.flatMap((segment, i) => {
    if (used.has(i)) return [];
    used.add(i);
    return [extend(extend(endsOf(segment)).reverse()).reverse()];
  });
}

/** A point on the millimetre grid that a wall from `end` can go to, so as to meet the segment or just cross it. */
function meetingPoint(end: Point, segment: Segment): Point {
  const [a, b] = endsOf(segment);
  const t = nearestAlong(...end, ...segment);
  const side = Math.sign(leftOf(end, a, b));
  const beyond = (by: number): Point => {
    const across = (side * by) / lengthOf(segment);
    const [x, y] = [
      a[0] + t * (b[0] - a[0]) + across * (b[1] - a[1]),
      a[1] + t * (b[1] - a[1]) - across * (b[0] - a[0]),
    ];
    return [MM * Math.round(x / MM), MM * Math.round(y / MM)];
  };
  const corner = [a, b].find((point) => distance(point, beyond(0)) <= 3 * MM);
  return corner ?? (leftOf(beyond(0), a, b) * side <= 0 ? beyond(0) : beyond(MM));
}

/** Extends each end that stops just short of another wall or of a face. Rounding alone opens such gaps. */
function joinNearMisses(walls: Point[][], solids: Region, outline: Region): Point[][] {
  const own = walls.map((wall) => R.segmentsOf([R.pathOf(wall)]));
  const faces = new Set(R.segmentsOf(R.edgesOf(solids)));
  const segments = [...own.flat(), ...faces, ...R.segmentsOf(R.edgesOf(outline))];
  const index = new BoxIndex(segments.length, (i) => segments[i]);
  const bridge = (end: Point, leading: Segment[]): Point[] => {
    // The last stretch of the wall itself is near its end, and is not what the end missed.
    const stretch = leading.slice(
      0,
      leading.findIndex((s) => endsOf(s).some((p) => distance(p, end) > NEAR_MISS)) + 1 || Infinity,
    );
    const away = (segment: Segment): number => distanceToSegment(...end, ...segment);
    // A wall that was cut short of a solid goes back to it, whatever else is nearer.
    const rank = (segment: Segment): number =>
      away(segment) - (faces.has(segment) && away(segment) <= DOUBLED ? DOUBLED : 0);
    const [nearest] = index
      .near(...end, NEAR_MISS)
      .map((i) => segments[i])
      .filter((segment) => !stretch.includes(segment) && away(segment) <= NEAR_MISS)
      .sort((p, q) => rank(p) - rank(q));
    if (!nearest || away(nearest) <= 1e-6) return [];
    const meeting = meetingPoint(end, nearest);
    // A stub must not double back to the wall that it stands on.
    return stretch.some((segment) => distanceToSegment(...meeting, ...segment) <= 1e-6) ? [] : [meeting];
  };
  return walls.map((wall, w) => [
    ...bridge(wall[0], own[w]),
    ...wall,
    ...bridge(wall[wall.length - 1], own[w].toReversed()),
  ]);
}

/** Each group's lines that are not part of a solid, as walls that leave no crack between themselves, the solids and the outline. */
export function thinWalls(groups: Path[][], solids: Region, outline: Region): Path[][] {
  const grown = R.grow(solids, DOUBLED / 2);
  const loose = groups.map((lines) => R.segmentsOf(R.linesOutside(lines, grown).map(R.toMillimetres)));
  const walls = withoutDoubles(loose).map((segments) => chain(segments).filter((wall) => pathLength(wall) > DOUBLED));
  const joined = joinNearMisses(walls.flat(), solids, outline).map((wall) => R.pathOf(tidyLine(wall, 1e-6)));
  return walls.map(({ length }) => joined.splice(0, length));
}
