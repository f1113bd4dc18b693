// The lines that a plan's text holds, each with its place in the text.
import type { Point } from '../geometry/point';
import { asObstacle, generatorOf, type PointEntry } from './entries';
import type { Plan } from './format';
import type { JsonPath } from './problem';

export interface Shape {
  kind: 'outline' | 'hole' | 'wall' | 'area' | 'path' | 'exclusion';
  /** What deleting the shape removes. */
  entry: JsonPath;
  /** Its list of corners. */
  path: JsonPath;
  points: Point[];
  closed: boolean;
  height: number;
  /** The material that a wall or hole itself names. */
  material?: string;
}

export const isBuilt = ({ path }: Shape): boolean => path[0] === 'floorplan';

function shape(kind: Shape['kind'], entry: JsonPath, keys: JsonPath, points: Point[], height = Infinity): Shape {
  return { kind, entry, path: [...entry, ...keys], points, closed: kind !== 'wall' && kind !== 'path', height };
}

function generatorShapes(entry: PointEntry, at: JsonPath): Shape[] {
  const generator = generatorOf(entry);
  if (!generator || entry.at) return [];
  const exclusions = (owner: JsonPath, rings: Point[][] = []): Shape[] =>
    rings.map((ring, i) => shape('exclusion', [...owner, 'exclude', i], [], ring));
  return [
    ...(entry.grid?.within ? [shape('area', at, ['grid', 'within'], entry.grid.within)] : []),
    ...(entry.area?.within ? [shape('area', at, ['area', 'within'], entry.area.within)] : []),
    ...(entry.path ? [shape('path', at, ['path', 'points'], entry.path.points)] : []),
    ...exclusions(at, entry.exclude),
    ...exclusions([...at, generator], entry[generator]?.exclude),
  ];
}

/** It also takes the sound part of a plan with mistakes, whose lists have gaps. */
export function shapesIn(plan: Partial<Plan>): Shape[] {
  const { floorplan = {} } = plan;
  const obstacles = (kind: 'hole' | 'wall'): Shape[] =>
    (floorplan[`${kind}s`] ?? []).flatMap((item, i) => {
      if (!item) return [];
      const { points, height, material } = asObstacle(item);
      const keys = Array.isArray(item) ? [] : ['points'];
      return { ...shape(kind, ['floorplan', `${kind}s`, i], keys, points, height), material };
    });
  return [
    ...(floorplan.outline ? [shape('outline', ['floorplan', 'outline'], [], floorplan.outline)] : []),
    ...obstacles('hole'),
    ...obstacles('wall'),
    ...(['sites', 'targets'] as const).flatMap((list) =>
      (plan[list] ?? []).flatMap((item, i) => (item && !Array.isArray(item) ? generatorShapes(item, [list, i]) : [])),
    ),
  ];
}

/** A shape's edges, as the corner that each starts from and its two ends. */
export const edgesOf = ({ points, closed }: Shape): [number, Point, Point][] =>
  points.slice(0, closed ? undefined : -1).map((from, i) => [i, from, points[(i + 1) % points.length]]);
