import { boxOf, type Box, type Point } from '../geometry/point';
import type { Points, Scene } from '../plan/scene';

/** What an empty plan shows, in metres. */
const BLANK_SHEET = { width: 16, height: 10 };

export const midpoint = (a: Point, b: Point): Point => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];

export const cornersOf = ({ minX, minY, maxX, maxY }: Box): Point[] => [
  [minX, minY],
  [maxX, minY],
  [maxX, maxY],
  [minX, maxY],
];

export const padded = (box: Box, pad: number): Box => ({
  minX: box.minX - pad,
  minY: box.minY - pad,
  maxX: box.maxX + pad,
  maxY: box.maxY + pad,
});

export const boxAround = (x: number, y: number, reach: number): Box =>
  padded({ minX: x, minY: y, maxX: x, maxY: y }, reach);

/** The part that all the boxes share, if it has any area. */
export function overlap(...boxes: Box[]): Box | undefined {
  const box = {
    minX: Math.max(...boxes.map(({ minX }) => minX)),
    minY: Math.max(...boxes.map(({ minY }) => minY)),
    maxX: Math.min(...boxes.map(({ maxX }) => maxX)),
    maxY: Math.min(...boxes.map(({ maxY }) => maxY)),
  };
  return box.minX < box.maxX && box.minY < box.maxY ? box : undefined;
}

function* pointsOf({ count, x, y }: Points): Iterable<Point> {
  for (let i = 0; i < count; i++) yield [x[i], y[i]];
}

/** The box around everything in a plan, and around `extra`. It always has an area. */
export function extentOf({ floor, sites, targets, placement }: Scene, extra?: Box): Box {
  const parts = [floor.box, boxOf(pointsOf(sites)), boxOf(pointsOf(targets)), extra];
  const box = boxOf([
    ...parts.flatMap((part) => (part ? cornersOf(part) : [])),
    ...placement.map(({ x, y }): Point => [x, y]),
  ]);
  if (!box) return { minX: 0, minY: 0, maxX: BLANK_SHEET.width * floor.metre, maxY: BLANK_SHEET.height * floor.metre };
  const size = Math.max(box.maxX - box.minX, box.maxY - box.minY);
  return (floor.shapes.outline ?? extra) && size > 0 ? box : padded(box, size > 0 ? size / 25 : 5 * floor.metre);
}
