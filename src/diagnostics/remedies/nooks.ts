// Polygons for `exclude` that take in patches of an area, and little else.
import type { Patch } from '../../coverage/area/patches';
import { cornersOf, sidesOf } from '../../geometry/box';
import { convexHull } from '../../geometry/hull';
import { boxOf, round, type Box, type Point } from '../../geometry/point';
import { signedArea } from '../../geometry/polygon';
import type { Area } from '../../plan/scene';
import { cellCorner } from '../patches';

/** A polygon may hold this many times the points that it is for, and this many more. */
const LOOSEST = { times: 2, more: 24 };

type Run = [row: number, from: number, to: number];

/** A rectangle if that is tight enough, or else the hull, or else those of each half. */
function around(runs: Run[]): Point[][] {
  const corners = runs.flatMap(([row, from, to]) => cornersOf({ minX: from, minY: row, maxX: to + 1, maxY: row + 1 }));
  const allowed = LOOSEST.more + LOOSEST.times * runs.reduce((sum, [, from, to]) => sum + to - from + 1, 0);
  const box = boxOf(corners) as Box;
  const tight = [cornersOf(box), convexHull(corners)].find((ring) => Math.abs(signedArea(ring)) <= allowed);
  if (tight) return [tight];
  const [width, depth] = sidesOf(box);
  const [column, middleRow] = [box.minX + (width >> 1), box.minY + (depth >> 1)];
  const halves =
    depth >= width
      ? [runs.filter(([row]) => row < middleRow), runs.filter(([row]) => row >= middleRow)]
      : [
          runs.map(([row, from, to]): Run => [row, from, Math.min(to, column - 1)]),
          runs.map(([row, from, to]): Run => [row, Math.max(from, column), to]),
        ];
  return halves.flatMap((half) => around(half.filter(([, from, to]) => from <= to)));
}

export function polygonsAround(area: Area, patches: Patch[]): Point[][] {
  // A point is at least a third of a cell inside its polygon, so this rounding leaves none out.
  const decimals = Math.max(0, Math.ceil(-Math.log10(area.spacing / 4)));
  const written = (corner: Point): Point => cellCorner(area, corner).map((at) => round(at, decimals)) as Point;
  return patches
    .flatMap(({ runs }) =>
      around(Array.from({ length: runs.length / 3 }, (_, i): Run => [runs[3 * i], runs[3 * i + 1], runs[3 * i + 2]])),
    )
    .map((ring) => ring.map(written));
}
