// The plan's lists take a short and a long form of each item. These give the long one.
import type { FloorShapes, Obstacle } from '../geometry/floor';
import type { Floorplan, Hole, Point, SiteEntry, TargetEntry, Wall } from './format';

export type PointEntry = SiteEntry & TargetEntry;

export const GENERATORS = ['area', 'grid', 'path', 'alongWalls'] as const;
export type GeneratorName = (typeof GENERATORS)[number];

export const asEntry = <T extends { at?: Point }>(item: Point | T): T =>
  Array.isArray(item) ? ({ at: item } as T) : item;

export const generatorOf = (entry: PointEntry): GeneratorName | undefined =>
  GENERATORS.find((name) => entry[name] !== undefined);

/** `material` is for an obstacle that names none. */
export function asObstacle(item: Hole | Wall, material?: string): Obstacle {
  const own: Partial<Obstacle> & Pick<Obstacle, 'points'> = Array.isArray(item) ? { points: item } : item;
  return { ...(material !== undefined && { material }), ...own, height: own.height ?? Infinity };
}

export const shapesOf = ({ outline, holes = [], walls = [], material }: Floorplan = {}): FloorShapes => ({
  outline,
  holes: holes.map((hole) => asObstacle(hole, material)),
  walls: walls.map((wall) => asObstacle(wall, material)),
});
