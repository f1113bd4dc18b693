// What the readers of DXF, SVG and GeoJSON all give: shapes on layers, in the file's own units, with y up.
import { distance, type Point } from '../../geometry/point';
import { formatList, plural } from '../../plan/words';

/**
 * - line: a wall, or one face of it
 * - solid: a filled wall or obstacle
 * - room: floor with a wall around it
 * - area: floor with no wall around it
 * - outline: the edge of the whole floor
 * - door: a gap to cut in the walls that it lies on
 * - patch: a door if it has a door's size and lies on a wall, and otherwise a line
 */
export type ShapeKind = 'line' | 'solid' | 'room' | 'area' | 'outline' | 'door' | 'patch';

export interface Shape {
  kind: ShapeKind;
  /** Polylines. A closed one ends where it starts. */
  paths: Point[][];
  layer: string;
  /** Other names that choose this shape. */
  aliases?: string[];
  /** Overlapping rings add up, as in SVG. Otherwise a ring within a ring is a gap. */
  nonZero?: boolean;
  /** A line's true thickness. */
  thickness?: number;
  /** The width of the pen that drew a line, which may or may not stand for the wall's thickness. */
  pen?: number;
}

export const isClosed = (path: Point[]): boolean => path.length > 3 && distance(path[0], path[path.length - 1]) < 1e-6;

export const pathLength = (path: Point[]): number =>
  path.slice(1).reduce((sum, to, i) => sum + distance(path[i], to), 0);

export interface Layer {
  name: string;
  shapes: number;
  /** It probably holds walls, so it is taken unless the user chooses. */
  likely: boolean;
}

export interface Drawing {
  shapes: Shape[];
  layers: Layer[];
  /** The length of a unit, where the file states it. */
  metresPerUnit?: number;
  /** The longitude and latitude of [0, 0]. The units are then metres, beyond doubt. */
  origin?: Point;
  levels?: { all: string[]; taken: string };
  skipped: Skipped;
}

/** Counts what an import leaves out, to say so in one sentence. */
export class Skipped {
  private readonly counts = new Map<string, { count: number; many?: string }>();

  add(one: string, many?: string, count = 1): void {
    if (count > 0) this.counts.set(one, { count: count + (this.counts.get(one)?.count ?? 0), many });
  }

  notes(): string[] {
    const items = [...this.counts].map(([one, { count, many }]) => plural(count, one, many));
    return items.length > 0 ? [`Skipped ${formatList(items)}.`] : [];
  }
}
