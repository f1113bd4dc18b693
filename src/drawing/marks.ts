// Each kind of point has a shape of its own, so that colour is never the only signal.
import type { Point } from '../geometry/point';
import { tracePixels, type Painter, type Pen, type Style, type Trace } from './painter';
import type { Palette } from './palette';

export type MarkName = 'site' | 'covered' | 'uncovered' | 'uncoverable' | 'sensor' | 'pinned';

interface Mark {
  /** The radius in pixels, where there is room. */
  radius: number;
  trace(pen: Pen, x: number, y: number, radius: number): void;
  style(palette: Palette, radius: number): Style;
  /** It stands on a patch of the page's colour, so that it shows on any heat and against a wall. */
  rimmed?: boolean;
}

const disc: Mark['trace'] = (pen, x, y, radius) => pen.circle(x, y, radius);
export const square: Mark['trace'] = (pen, x, y, radius) => pen.rect(x - radius, y - radius, 2 * radius, 2 * radius);
const sensorStyle: Mark['style'] = ({ sensor }) => ({ fill: sensor });

export const MARKS: Record<MarkName, Mark> = {
  site: {
    radius: 3.5,
    trace(pen, x, y, r) {
      const corners: Point[] = [
        [x - r, y],
        [x, y - r],
        [x + r, y],
        [x, y + r],
      ];
      tracePixels(pen, corners, true);
    },
    style: ({ site, paper }, radius) => (radius < 2.2 ? { fill: site, opacity: 0.6 } : { stroke: site, fill: paper }),
  },
  covered: {
    radius: 3,
    trace: (pen, x, y, r) => (r < 1.5 ? square(pen, x, y, 0.85 * r) : pen.circle(x, y, r)),
    style: ({ covered }, radius) => ({ fill: covered, opacity: Math.min(1, 0.15 + radius / 3) }),
  },
  uncovered: {
    radius: 3.5,
    trace: disc,
    style: ({ uncovered }, radius) => ({ stroke: uncovered, width: Math.max(0.9, radius / 2) }),
  },
  uncoverable: {
    radius: 3.5,
    trace(pen, x, y, r) {
      for (const lean of [r, -r]) {
        pen.moveTo(x - r, y - lean);
        pen.lineTo(x + r, y + lean);
      }
    },
    style: ({ uncoverable }, radius) => ({ stroke: uncoverable, width: Math.max(0.9, radius / 2) }),
  },
  sensor: { radius: 5.5, trace: disc, style: sensorStyle, rimmed: true },
  pinned: { radius: 5, trace: square, style: sensorStyle, rimmed: true },
};

/** `pixels` holds x, y, x, y and so on. */
export function paintMarks(
  painter: Painter,
  name: MarkName,
  pixels: ArrayLike<number>,
  radius = MARKS[name].radius,
): void {
  if (pixels.length === 0) return;
  const { trace, style, rimmed } = MARKS[name];
  const all =
    (size: number): Trace =>
    (pen) => {
      for (let i = 0; i < pixels.length; i += 2) trace(pen, pixels[i], pixels[i + 1], size);
    };
  if (rimmed) painter.draw({ fill: painter.palette.paper }, all(1.32 * radius));
  painter.draw(style(painter.palette, radius), all(radius));
}
