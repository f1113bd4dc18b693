// The geometry of a PDF's paths.
import { transform, type Affine } from '../../../geometry/affine';
import type { Box, Point } from '../../../geometry/point';
import { bezierPoints } from '../curves';

/** How many points follow each of PDF.js's codes: move, line, cubic, quadratic and close. */
const POINTS = [1, 1, 3, 2, 0];
const MOVE = 0;
const CLOSE = 4;
/** Points. A curve whose controls lie this close together is drawn as a line. */
const TINY = 2;

export function flatten(data: ArrayLike<number>, place: Affine): Point[][] {
  const paths: Point[][] = [];
  let path: Point[] = [];
  for (let at = 0; at < data.length;) {
    const code = data[at++];
    const points = Array.from({ length: POINTS[code] ?? 0 }, () => transform(place, [data[at++], data[at++]]));
    if (!points.flat().every(Number.isFinite)) continue;
    const last = path.at(-1);
    if (code === MOVE || !last) paths.push((path = points.slice(-1)));
    else if (code === CLOSE) {
      path.push(path[0]);
      paths.push((path = [path[0]]));
    } else if (points.length < 2 || points.every(([x, y]) => Math.hypot(x - last[0], y - last[1]) < TINY))
      path.push(...points.slice(-1));
    else path.push(...bezierPoints([last, ...points]).slice(1));
  }
  return paths.filter(({ length }) => length > 1);
}

/** The parts of paths within a box. A ring stays one ring, and runs along the box where it was cut. */
export function clipTo(paths: Point[][], { minX, minY, maxX, maxY }: Box, rings: boolean): Point[][] {
  const depths = [
    (p: Point) => p[0] - minX,
    (p: Point) => maxX - p[0],
    (p: Point) => p[1] - minY,
    (p: Point) => maxY - p[1],
  ];
  const cut = (path: Point[], depth: (point: Point) => number): Point[][] => {
    if (path.every((point) => depth(point) >= 0)) return [path];
    const parts: Point[][] = [[]];
    path.forEach((to, i) => {
      const from = path[i - 1] ?? to;
      const [before, after] = [depth(from), depth(to)];
      if (before < 0 !== after < 0) {
        const t = before / (before - after);
        if (before < 0 && !rings) parts.push([]);
        parts[parts.length - 1].push([from[0] + t * (to[0] - from[0]), from[1] + t * (to[1] - from[1])]);
      }
      if (after >= 0) parts[parts.length - 1].push(to);
    });
    return parts.filter(({ length }) => length > 1).map((part) => (rings ? [...part, part[0]] : part));
  };
  return depths.reduce((kept, depth) => kept.flatMap((path) => cut(path, depth)), paths);
}
