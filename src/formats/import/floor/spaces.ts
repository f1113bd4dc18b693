// The free spaces of a finished floor.
import { boxOf, type Box } from '../../../geometry/point';
import { shapesOf } from '../../../plan/entries';
import type { Floorplan, Polygon } from '../../../plan/format';
import { Canvas } from './canvas';
import * as R from './region';
import { MM, type Region } from './region';

const INK = 6 * MM;

export function boxOfFloor(floorplan: Floorplan): Box | undefined {
  const { outline = [], holes, walls } = shapesOf(floorplan);
  return boxOf([outline, ...[...holes, ...walls].map(({ points }) => points)].flat());
}

export function canvasFor(floorplan: Floorplan, grain = 1): Canvas {
  const box = boxOfFloor(floorplan);
  return new Canvas([box?.minX ?? 0, box?.minY ?? 0], grain);
}

export const regionOf = (canvas: Canvas, rings: Polygon[]): Region =>
  rings.flatMap((ring) => R.fill([canvas.path(ring)]));

/** Within the outline, and clear of every hole and wall. */
export function freeSpace(canvas: Canvas, floorplan: Floorplan, outdoors: Polygon[]): Region {
  const { outline, holes, walls } = shapesOf(floorplan);
  if (!outline) return [];
  const lines = R.stroke(
    walls.map(({ points }) => canvas.path(points)),
    INK,
    true,
  );
  const solids = regionOf(canvas, [...holes.map(({ points }) => points), ...outdoors]);
  return R.subtract(R.grow(regionOf(canvas, [outline]), -INK / 2), [...lines, ...solids]);
}
