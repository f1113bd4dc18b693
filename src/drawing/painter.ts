// The little that a back end must do. Everything is in pixels.
import type { Point } from '../geometry/point';
import type { HeatImage } from './heat/field';
import type { Palette } from './palette';
import type { Viewport } from './viewport';

export interface Pen {
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  closePath(): void;
  rect(x: number, y: number, width: number, height: number): void;
  circle(x: number, y: number, radius: number): void;
}

export type Trace = (pen: Pen) => void;

export interface Style {
  fill?: string;
  stroke?: string;
  width?: number;
  dash?: number[];
  opacity?: number;
  /** A ring inside another is a gap, whichever way it winds. */
  evenOdd?: boolean;
}

export interface TextStyle {
  colour: string;
  size?: number;
  bold?: boolean;
  align?: 'start' | 'middle' | 'end';
  /** An outline that keeps the text readable over the drawing. */
  halo?: string;
}

export const TEXT_SIZE = 11;
export const HALO_WIDTH = 3;

/** Near enough to lay text out with, in any sans-serif font. */
export const textWidth = (text: string, size = TEXT_SIZE): number => 0.58 * size * text.length;

export interface Painter {
  readonly view: Viewport;
  readonly palette: Palette;
  draw(style: Style, trace: Trace): void;
  /** `y` is the middle of the line. */
  text(text: string, x: number, y: number, style: TextStyle): void;
  /** `colours[band - 1]` fills each band above 0. */
  heat(image: HeatImage, colours: string[], opacity: number): void;
  /** Paints only inside the traced rings, by the even-odd rule unless told otherwise. */
  clipped(trace: Trace, paint: () => void, rule?: 'evenodd' | 'nonzero'): void;
}

/** Traces lines given in pixels. */
export function tracePixels(pen: Pen, points: Point[], closed = false): void {
  points.forEach(([x, y], i) => (i === 0 ? pen.moveTo(x, y) : pen.lineTo(x, y)));
  if (closed) pen.closePath();
}

/** A trace of lines given in the plan's coordinates. */
export const linesOf =
  (view: Viewport, lines: Point[][], closed = false): Trace =>
  (pen) => {
    for (const line of lines) {
      if (line.length === 0) continue;
      pen.moveTo(view.px(line[0][0]), view.py(line[0][1]));
      for (let i = 1; i < line.length; i++) pen.lineTo(view.px(line[i][0]), view.py(line[i][1]));
      if (closed) pen.closePath();
    }
  };

/** The pixel at a distance and a bearing from another. Bearings are in radians, anticlockwise as the user sees them. */
export const towards = ([x, y]: Point, bearing: number, distance: number): Point => [
  x + distance * Math.cos(bearing),
  y - distance * Math.sin(bearing),
];

export function arcPoints(centre: Point, radius: number, from: number, sweep: number): Point[] {
  const steps = Math.max(2, Math.ceil(Math.abs(sweep) * Math.sqrt(radius) * 2));
  return Array.from({ length: steps + 1 }, (_, i) => towards(centre, from + (sweep * i) / steps, radius));
}
