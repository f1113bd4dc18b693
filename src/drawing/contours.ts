import { contours } from 'd3-contour';
import type { Point } from '../geometry/point';
import type { Raster } from './probe';

/** The rings around the cells whose value is at least a whole number, with corners midway between cell centres. */
export function ringsAround({ columns, rows }: Raster, values: Uint8Array, least: number): Point[][] {
  const tracer = contours().size([columns, rows]).smooth(false);
  // It only reads the values, so a typed array serves.
  return tracer.contour(values as unknown as number[], least - 0.5).coordinates.flat() as Point[][];
}

/** From cells, counted from the raster's lowest corner, to the plan's coordinates. */
export const fromCells = ({ minX, minY, cell }: Raster, [column, row]: Point): Point => [
  minX + column * cell,
  minY + row * cell,
];
