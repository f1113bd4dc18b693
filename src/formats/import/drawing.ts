// What every reader of a floor gives: shapes on layers, in the file's own units, with y up.
import { distance, type Box, type Point } from '../../geometry/point';
import { formatList, plural } from '../../plan/words';

/**
 * - line: a wall, or one face of it
 * - solid: a filled wall or obstacle
 * - room: floor with a wall around it
 * - area: floor with no wall around it
 * - void: no floor and no wall, as an atrium that is open to below
 * - outline: the edge of the whole floor
 * - door: a gap to cut in the walls that it lies on
 * - patch: a door if it has a door's size and lies on a wall, nothing if it tints a walled room, and otherwise a line
 */
export type ShapeKind = 'line' | 'solid' | 'room' | 'area' | 'void' | 'outline' | 'door' | 'patch';

export interface Shape {
  kind: ShapeKind;
  /** Polylines. A closed one ends where it starts. Arcs are flattened, and are found again by their shape. */
  paths: Point[][];
  layer: string;
  /** Other names that choose this shape. */
  aliases?: string[];
  /** The copy of a block that drew it. The shapes of one copy share this object. */
  block?: { name: string };
  /** Overlapping rings add up, as in SVG. Otherwise a ring within a ring is a gap. */
  nonZero?: boolean;
  /** A line's true thickness. */
  thickness?: number;
  /** The width of the pen that drew a line, which may or may not stand for the wall's thickness. */
  pen?: number;
  /** How heavy the line prints, where that is not `pen`. Only ratios within one drawing count. */
  weight?: number;
  /** Dashed or dotted, as what is overhead or hidden is drawn. */
  dashed?: boolean;
  /** The colour of its fill, or else of its line, as #rrggbb. */
  colour?: string;
  /** What the file calls its material or type, in any words. Without it, the layer's name is asked. */
  material?: string;
  /** Its top above the floor, in metres, if it stops short of the ceiling. */
  height?: number;
}

/** Text on the drawing, such as a room's name. */
export interface Label {
  text: string;
  /** The left end of its baseline. */
  at: Point;
  /** The height of its letters. */
  size: number;
  /** Degrees anticlockwise. */
  angle?: number;
}

/** A PNG or a JPEG that the shapes were found in. */
export interface Backdrop {
  bytes: Uint8Array;
  type: 'image/png' | 'image/jpeg';
  box: Box;
}

export const isClosed = (path: Point[]): boolean => path.length > 3 && distance(path[0], path[path.length - 1]) < 1e-6;

export const pathLength = (path: Point[]): number =>
  path.slice(1).reduce((sum, to, i) => sum + distance(path[i], to), 0);

export interface Layer {
  name: string;
  shapes: number;
  /** It probably holds walls, so it is taken unless the user chooses. */
  likely: boolean;
  /** Though not named for doors, it may hold their swings. */
  hasDoors?: boolean;
}

/** What may be wrong with the likely layers, the choice that would mend it, and where it is in the drawing's units. */
export interface ReadersDoubt {
  message: string;
  remedy?: 'layers' | 'wall' | 'clear';
  at?: Point[];
}

export interface Drawing {
  shapes: Shape[];
  layers: Layer[];
  /** The length of a unit, where the file states it. */
  metresPerUnit?: number;
  /** The longitude and latitude of [0, 0]. The units are then metres, beyond doubt. */
  origin?: Point;
  levels?: { all: string[]; taken: string };
  /** How many pages there are, and the one that was read, from 1. */
  pages?: { count: number; taken: number };
  /** The edge of the page. What runs along it is a frame. */
  page?: Box;
  /** The units are pixels or points, so no unit of length is offered for them. */
  pixels?: boolean;
  /** The length of a unit on paper, for a sheet. A scale such as 1:100 multiplies it. */
  paperMetresPerUnit?: number;
  /** The reader knows what each shape is, so none is taken for a door's swing, a frame or a second plan. */
  typed?: boolean;
  labels?: Label[];
  backdrop?: Backdrop;
  /** No walls were found in the backdrop, so they are left for the user to trace. */
  toTrace?: boolean;
  /** Each layer that holds things which may be walls but cannot be read, with the names of their kinds. */
  unread?: Map<string, Set<string>>;
  /** What the reader has to say, and what it doubts, in whole sentences. */
  notes?: string[];
  warnings?: string[];
  /** Given by a reader that finds walls by their look. */
  doubts?: ReadersDoubt[];
  skipped: Skipped;
}

/** Counts what an import leaves out, to say so in one sentence. */
export class Skipped {
  private readonly counts = new Map<string, { count: number; many?: string }>();

  add(one: string, many?: string, count = 1): void {
    if (count > 0) this.counts.set(one, { count: count + (this.counts.get(one)?.count ?? 0), many });
  }

  and(more: Skipped): Skipped {
    const both = new Skipped();
    for (const [one, { count, many }] of [...this.counts, ...more.counts]) both.add(one, many, count);
    return both;
  }

  notes(): string[] {
    const items = [...this.counts].map(([one, { count, many }]) => plural(count, one, many));
    return items.length > 0 ? [`Skipped ${formatList(items)}.`] : [];
  }
}
