// What the review of an import and its host say to each other. Lengths are in the drawing's own units, so that a change
// of scale moves nothing on the page.
import type { Box, Point } from '../geometry/point';
import type { Units } from '../plan/format';

/**
 * - open: cut a doorway through the wall at the point
 * - drop: take away the wall or the obstacle at the point
 * - omit: cover nothing in the room at the point
 * - wall: draw a wall between the two points
 * - clear: rub out all that is drawn in the box between them
 */
export type Correction =
  { action: 'open' | 'drop' | 'omit'; at: Point; to?: undefined } | { action: 'wall' | 'clear'; at: Point; to: Point };

export type Correcting = Correction['action'];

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
  corrections?: Correction[];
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
  remedy?: 'layers' | 'scale' | 'part' | 'crop' | Correcting;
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
  /** `sketch` comes only when the page or the drawing is new. */
  | { type: 'outcome'; outcome: Outcome; sketch?: Sketch }
  /** The last request could not be met, and nothing has changed. */
  | { type: 'refused'; message: string };

/** The page waits for the answer to each but `cancel` before it sends the next. */
export type ReviewPageMessage =
  /** A page that was loaded again has its `choices` still. */
  | { type: 'ready'; choices: Choices }
  | { type: 'choose'; choices: Choices }
  | { type: 'accept'; choices: Choices; destination: Destination }
  | { type: 'cancel' };
