// Places that are not in the plan, posing as its targets or sites, so that the core can be asked about them.
import { BoxIndex } from '../geometry/box-index';
import type { Spot } from '../geometry/floor';
import type { Box } from '../geometry/point';
import type { Points, Scene } from '../plan/scene';
import type { Pose } from '../sensing/sensing';
import { typicalHeight, typicalRule } from './typical';

/** Sensors with the same key serve the same places. */
export const keyOf = ({ x, y, z, type, heading, tilt }: Pose): string => `${x} ${y} ${z} ${type} ${heading} ${tilt}`;

export interface Places {
  x: Float64Array;
  y: Float64Array;
  index: BoxIndex;
}

/** Square cells, row by row from the lowest corner. */
export interface Raster {
  minX: number;
  minY: number;
  cell: number;
  columns: number;
  rows: number;
}

/** A raster over a box with about `cells` cells, but none smaller than `finest`. */
export function rasterOver({ minX, minY, maxX, maxY }: Box, cells: number, finest = 0): Raster {
  const [width, height] = [maxX - minX, maxY - minY];
  const cell = Math.max(finest, Math.sqrt((width * height) / cells), Math.max(width, height) / (cells / 4));
  return { minX, minY, cell, columns: Math.ceil(width / cell), rows: Math.ceil(height / cell) };
}

export const boxOfRaster = ({ minX, minY, cell, columns, rows }: Raster): Box => ({
  minX,
  minY,
  maxX: minX + columns * cell,
  maxY: minY + rows * cell,
});

/** A raster's cells are found by arithmetic, which spares building a tree. */
class RasterIndex extends BoxIndex {
  constructor(private readonly raster: Raster) {
    super(0, () => [0, 0, 0, 0]);
  }

  override inBox(left: number, bottom: number, right: number, top: number): number[] {
    const { minX, minY, cell, columns, rows } = this.raster;
    const first = (offset: number): number => Math.max(0, Math.ceil(offset / cell - 0.5));
    const last = (offset: number, count: number): number => Math.min(count - 1, Math.floor(offset / cell - 0.5));
    const [from, to] = [first(left - minX), last(right - minX, columns)];
    const found: number[] = [];
    for (let row = first(bottom - minY), end = last(top - minY, rows); row <= end; row++) {
      for (let column = from; column <= to; column++) found.push((row * columns + column) | 0);
    }
    return found;
  }
}

export function centresOf(raster: Raster): Places {
  const { minX, minY, cell, columns, rows } = raster;
  const x = new Float64Array(columns * rows);
  const y = new Float64Array(columns * rows);
  for (let column = 0; column < columns; column++) x[column] = minX + (column + 0.5) * cell;
  for (let row = 0; row < rows; row++) {
    x.copyWithin(row * columns, 0, columns);
    y.fill(minY + (row + 0.5) * cell, row * columns, (row + 1) * columns);
  }
  return { x, y, index: new RasterIndex(raster) };
}

function pointsAt({ floor }: Scene, places: Places, z: number, located?: Spot[]): Points {
  const count = places.x.length;
  const spots = located ?? Array.from(places.x, (x, i) => floor.locate(x, places.y[i], z));
  return { ...places, count, z: new Float64Array(count).fill(z), entry: new Int32Array(count), spots, id: String };
}

/** The scene with these places as its targets, each like a typical target of the plan. */
export function withTargetsAt(scene: Scene, places: Places, spots?: Spot[]): Scene {
  const points = pointsAt(scene, places, typicalHeight(scene.targets), spots);
  const targets = { ...points, weight: new Float64Array(points.count), rule: new Int32Array(points.count) };
  return { ...scene, rules: [typicalRule(scene)], targets, areas: [] };
}

/** The scene with these places as its sites, each at a typical site's height and open to every sensor type. */
export function withSitesAt(scene: Scene, places: Places): Scene {
  const points = pointsAt(scene, places, typicalHeight(scene.sites));
  const types = scene.types.map((_, type) => type);
  const sites = { ...points, cost: new Float64Array(points.count), fixed: new Uint8Array(points.count) };
  return { ...scene, sites: { ...sites, types: () => types } };
}
