// The things in the drawing that can be pointed at, and their places in the text.
import { entryOf, type List } from '../src/diagnostics/problems/groups';
import type { Point } from '../src/geometry/point';
import type { PointEntry } from '../src/plan/entries';
import type { JsonPath } from '../src/plan/problem';
import { isSample, type Scene, type Sensor } from '../src/plan/scene';
import { isBuilt } from '../src/plan/shapes';
import type { Written } from './written';

/** A point of the scene's area number `index`. It can be pointed at, but not selected. */
export interface FloorItem {
  kind: 'floor';
  index: number;
  column: number;
  row: number;
}

/** `index` counts the shown sensors, the scene's points, the list's entries or the plan's shapes. */
export type Item =
  | FloorItem
  | { kind: 'sensor' | 'heading' | 'tilt' | 'shape'; index: number }
  | { kind: 'point' | 'generator'; list: List; index: number }
  /** A `midpoint` is halfway along the edge that starts at `corner`. */
  | { kind: 'corner' | 'midpoint'; index: number; corner: number };

/** A handle can be dragged, but not selected. */
export const isHandle = ({ kind }: Item): boolean => kind === 'heading' || kind === 'tilt' || kind === 'midpoint';

export const isSame = (a?: Item, b?: Item): boolean => JSON.stringify(a) === JSON.stringify(b);

export function exists(item: Item, { scene, verdict, shapes }: Written): boolean {
  switch (item.kind) {
    case 'sensor':
    case 'heading':
    case 'tilt':
      return item.index < verdict.sensors.length;
    case 'point':
      return item.index < scene[item.list].count && (item.list === 'sites' || !isSample(scene, item.index));
    case 'floor': {
      const points = scene.areas.at(item.index)?.points;
      return (
        points !== undefined &&
        item.column < points.columns &&
        item.row < points.rows &&
        points.has(item.column, item.row)
      );
    }
    case 'generator':
      return item.index < scene.plan[item.list].length;
    case 'shape':
      return item.index < shapes.length;
    case 'corner':
    case 'midpoint':
      return item.corner < shapes[item.index]?.points.length;
  }
}

export const entryOfPoint = (scene: Scene, list: List, point: number): PointEntry =>
  entryOf(scene, list, scene[list].entry[point]);

export const placeOf = (scene: Scene, list: List, point: number): Point => [scene[list].x[point], scene[list].y[point]];

export function pathOf(item: Item, { scene, shapes }: Written, sensors: Sensor[]): JsonPath {
  switch (item.kind) {
    case 'sensor':
    case 'heading':
    case 'tilt': {
      const { entry, site } = sensors[item.index];
      return entry >= 0 ? ['placement', entry] : ['sites', scene.sites.entry[site]];
    }
    case 'point':
      return [item.list, scene[item.list].entry[item.index]];
    case 'floor':
      return ['targets', scene.areas[item.index].entry];
    case 'generator':
      return [item.list, item.index];
    case 'shape':
    case 'midpoint':
      return shapes[item.index].entry;
    case 'corner':
      return [...shapes[item.index].path, item.corner];
  }
}

const startsWith = (path: JsonPath, start: JsonPath): boolean => start.every((step, i) => path[i] === step);

/** What the text at a path draws. */
export function itemsAt(path: JsonPath, { scene, verdict, shapes }: Written): Item[] {
  const [list, entry] = path;
  const index = shapes.findLastIndex((shape) => startsWith(path, isBuilt(shape) ? shape.entry : shape.path));
  if (index >= 0) {
    const corner = startsWith(path, shapes[index].path) ? path[shapes[index].path.length] : undefined;
    return [
      typeof corner === 'number' && corner < shapes[index].points.length
        ? { kind: 'corner', index, corner }
        : { kind: 'shape', index },
    ];
  }
  if ((list === 'sites' || list === 'targets') && typeof entry === 'number' && entry < scene.plan[list].length) {
    const listed = entryOf(scene, list, entry).at;
    return [
      listed
        ? { kind: 'point', list, index: scene[list].entry.indexOf(entry) }
        : { kind: 'generator', list, index: entry },
    ];
  }
  const meant = (sensor: Sensor): boolean =>
    list === 'placement' ? sensor.entry === entry : list === 'sensors' && scene.types[sensor.type].name === entry;
  return verdict.sensors.flatMap((sensor, index) =>
    entry !== undefined && meant(sensor) ? { kind: 'sensor', index } : [],
  );
}
