// The plan's lists take a short and a long form of each item. These give the long one.
import type { FloorShapes, Obstacle } from '../geometry/floor';
import type { Floorplan, Hole, Point, SiteEntry, TargetEntry, Wall } from './format';

export type PointEntry = SiteEntry & TargetEntry;

export const GENERATORS = ['grid', 'path', 'alongWalls'] as const;
export type GeneratorName = (typeof GENERATORS)[number];

export const asEntry = <T extends { at?: Point }>(item: Point | T): T =>
  Array.isArray(item) ? ({ at: item } as T) : item;

export const generatorOf = (entry: PointEntry): GeneratorName | undefined =>
  GENERATORS.find((name) => entry[name] !== undefined);

export const asObstacle = (item: Hole | Wall): Obstacle =>
  Array.isArray(item) ? { points: item, height: Infinity } : { points: item.points, height: item.height ?? Infinity };

export const shapesOf = ({ outline, holes = [], walls = [] }: Floorplan = {}): FloorShapes => ({
  outline,
  holes: holes.map(asObstacle),
  walls: walls.map(asObstacle),
});
