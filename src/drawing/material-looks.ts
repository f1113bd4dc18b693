// Each material has a pattern along its edges as well as a colour. Dashes are kept for low obstacles.
import { distance, type Point } from '../geometry/point';
import type { Scene } from '../plan/scene';
import { square } from './marks';
import { memo } from './memo';
import { tracePixels, type Painter, type Pen, type Trace } from './painter';

/** Traces one repeat. `at` gives the pixel that lies so far along the line and so far across it. */
type Ornament = (pen: Pen, at: (along: number, across: number) => Point) => void;

const stroke =
  (...corners: Point[]): Ornament =>
  (pen, at) =>
    tracePixels(
      pen,
      corners.map((corner) => at(...corner)),
    );

const ORNAMENTS = {
  ticks: stroke([0, -1], [0, 1]),
  beads: (pen, at) => pen.circle(...at(0, 0), 0.7 * distance(at(0, 0), at(0, 1))),
  zigzag: stroke([-1.5, 0], [-0.75, 1], [0.75, -1], [1.5, 0]),
  crosses: stroke([-0.8, -1], [0.8, 1], [0, 0], [-0.8, 1], [0.8, -1]),
  blocks: (pen, at) => square(pen, ...at(0, 0), 0.8 * distance(at(0, 0), at(0, 1))),
  slashes: stroke([-1, -1], [1, 1]),
} satisfies Record<string, Ornament>;

const PATTERNS = Object.keys(ORNAMENTS) as (keyof typeof ORNAMENTS)[];
/** The length of a repeat, in an ornament's half heights. */
const REPEAT = 3;
/** In pixels. */
const SHORT_EDGE = 20;

export interface Look {
  /** `double` is two thin lines, as glazing is drawn. */
  pattern: keyof typeof ORNAMENTS | 'double';
  /** Counts round the palette's material colours. */
  colour: number;
}

/** Looks go by the order of `materials`, so that adding one changes no other's. */
export const looksOf = memo((materials: Scene['materials']): Map<string, Look> => {
  const glazing = [...materials.keys()].find((name) => materials.get(name)?.transparent);
  const others = [...materials.keys()].filter((name) => name !== glazing);
  const looks = new Map(
    others.map((name, i): [string, Look] => [name, { pattern: PATTERNS[i % PATTERNS.length], colour: i + 1 }]),
  );
  return glazing === undefined ? looks : looks.set(glazing, { pattern: 'double', colour: 0 });
});

export const colourOf = ({ palette: { materials } }: Painter, { colour }: Look): string =>
  materials[colour % materials.length];

/** Repeats an ornament along lines in pixels, but only as far as the picture reaches. */
function traceOrnaments({ view }: Painter, lines: Point[][], ornament: Ornament, size: number): Trace {
  const step = REPEAT * size;
  return (pen) => {
    for (const line of lines) {
      for (let i = 1, next = step / 2; i < line.length; i++) {
        const [[x, y], length] = [line[i - 1], distance(line[i - 1], line[i])];
        const [ux, uy] = [(line[i][0] - x) / length, (line[i][1] - y) / length];
        // A short edge is traced wherever it is: an SVG's legend lies below its picture.
        const margin = length > SHORT_EDGE ? step : Infinity;
        const reach = Math.hypot(view.width, view.height) / 2 + margin;
        const middle = (view.width / 2 - x) * ux + (view.height / 2 - y) * uy;
        const first = next + step * Math.max(0, Math.ceil((middle - reach - next) / step));
        for (let s = first; s < Math.min(length, middle + reach); s += step) {
          if (!view.shows(x + s * ux, y + s * uy, margin)) continue;
          ornament(pen, (along, across) => [
            x + (s + along * size) * ux - across * size * uy,
            y + (s + along * size) * uy + across * size * ux,
          ]);
        }
        next += step * Math.max(0, Math.ceil((length - next) / step)) - length;
      }
    }
  };
}

/** `lines` are in pixels, and `width` is that of a plain wall. */
export function paintMaterial(painter: Painter, look: Look, lines: Point[][], width: number, dash?: number[]): void {
  const { palette } = painter;
  const colour = colourOf(painter, look);
  const trace: Trace = (pen) => lines.forEach((line) => tracePixels(pen, line));
  if (look.pattern === 'double') {
    painter.draw({ stroke: colour, width: width + 2.6 * palette.weight, dash }, trace);
    return painter.draw({ stroke: palette.paper, width: width + 0.2 }, trace);
  }
  painter.draw({ stroke: colour, width: Math.max(1, 0.75 * width), dash }, trace);
  const isSolid = look.pattern === 'beads' || look.pattern === 'blocks';
  const ornaments = traceOrnaments(painter, lines, ORNAMENTS[look.pattern], 1.6 + 0.6 * width);
  painter.draw(isSolid ? { fill: colour } : { stroke: colour, width: palette.weight }, ornaments);
}
