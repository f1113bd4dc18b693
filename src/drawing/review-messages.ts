// What the review of an import and its host say to each other. Lengths are in the drawing's own units, so that a change
// of scale moves nothing on the page.
import type { Box, Point } from '../geometry/point';
import type { Units } from '../plan/format';

export type Correcting = 'open' | 'drop' | 'omit';

/** What the person has chosen. The importer has a default for each. */
export interface Choices {
  level?: string;
  page?: number;
  layers?: string[];
  part?: number;
  crop?: Box;
  units?: Units;
  ratio?: number;
  width?: number;
  measure?: { from: Point; to: Point; metres: number };
  corrections?: { action: Correcting; at: Point }[];
}

/** A source drawing as SVG path data and text, in pixels from the top left corner of `box`. */
export interface Sketch {
  box: Box;
  /** The length of a pixel. */
  pixel: number;
  layers: { name: string; lines: string; fills: string[] }[];
  labels: { text: string; at: Point; size: number; angle: number }[];
  backdrop?: { bytes: Uint8Array; box: Box };
}

export interface ShownFloor {
  outline: Point[];
  holes: { points: Point[]; glazed: boolean }[];
  walls: { points: Point[]; glazed: boolean }[];
  /** Within the outline, but not to be covered. */
  leftOut: Point[][];
}

export interface ShownDoubt {
  message: string;
  remedy?: 'layers' | 'scale' | 'part' | Correcting;
  at: Point[];
  /** The unit that would probably mend it. */
  likely?: Units;
}

/** What a set of choices gives. */
export interface Outcome {
  /** Missing when they give no floor. `summary` then says why. */
  floor?: ShownFloor;
  summary: string;
  doubts: ShownDoubt[];
  notes: string[];
  metresPerUnit: number;
  /** What its numbers may be, if not lengths: a sheet has a ratio, and pixels have nothing. */
  measuredIn: 'lengths' | 'paper' | 'pixels';
  layers: { name: string; shapes: number; taken: boolean }[];
  parts: Box[];
  levels?: { all: string[]; taken: string };
  pages?: { count: number; taken: number };
}

/** A new plan's name, or the address of an open plan whose floor is to be replaced. */
export type Destination = { name: string } | { plan: string };

export type ReviewHostMessage =
  | { type: 'destinations'; name: string; folder: string; plans: { plan: string; name: string }[] }
  | { type: 'progress'; step: string }
  /** `sketch` comes only when the drawing has been read anew. */
  | { type: 'outcome'; outcome: Outcome; sketch?: Sketch }
  /** The last request could not be met, and nothing has changed. */
  | { type: 'refused'; message: string };

/** The page waits for the answer to one `choose` or `accept` before it sends the next. */
export type ReviewPageMessage =
  | { type: 'ready' }
  | { type: 'choose'; choices: Choices }
  | { type: 'accept'; choices: Choices; destination: Destination }
  | { type: 'cancel' };
