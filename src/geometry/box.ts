import type { Box, Point } from './point';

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

export const scaledBox = ({ minX, minY, maxX, maxY }: Box, by: number): Box => ({
  minX: minX * by,
  minY: minY * by,
  maxX: maxX * by,
  maxY: maxY * by,
});

export const boxAround = (x: number, y: number, reach: number): Box =>
  padded({ minX: x, minY: y, maxX: x, maxY: y }, reach);

/** The part that all the boxes share. It is inside out if they share nothing. */
export const intersection = (...boxes: Box[]): Box => ({
  minX: Math.max(...boxes.map(({ minX }) => minX)),
  minY: Math.max(...boxes.map(({ minY }) => minY)),
  maxX: Math.min(...boxes.map(({ maxX }) => maxX)),
  maxY: Math.min(...boxes.map(({ maxY }) => maxY)),
});

/** The boxes' intersection, if it has any area. */
export function overlap(...boxes: Box[]): Box | undefined {
  const box = intersection(...boxes);
  return box.minX < box.maxX && box.minY < box.maxY ? box : undefined;
}

/** The extents in x and in y. */
export const sidesOf = ({ minX, minY, maxX, maxY }: Box): [number, number] => [maxX - minX, maxY - minY];

export const longerSide = (box: Box): number => Math.max(...sidesOf(box));

/** 0 for no box, or for one that is inside out. */
export const areaOfBox = (box?: Box): number =>
  box ? Math.max(0, box.maxX - box.minX) * Math.max(0, box.maxY - box.minY) : 0;
