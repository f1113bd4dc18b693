import simplify from 'simplify-js';
import type { Point } from './point';

/** Douglas and Peucker's: without the corners that lie within `slack` of a straight way. */
export const simplified = (line: Point[], slack: number): Point[] =>
  simplify(
    line.map(([x, y]) => ({ x, y })),
    slack,
    true,
  ).map(({ x, y }) => [x, y]);
