// The polylines of each kind of SVG shape, in its own user units.
import svgpath from 'svgpath';
import type { Point } from '../../../geometry/point';
import { bezierPoints, ellipticArc, TURN } from '../curves';
import { MOST_CORNERS, tooMuch, type CornerCount } from '../limits';
import type { Size } from '../size';
import type { Style } from './style';
import type { Element } from './tree';
import { lengthOf, numbersIn } from './viewport';

/** A path is parsed whole before its corners can be counted. */
const LONGEST_PATH = MOST_CORNERS;

/** As in a browser, a path is drawn up to its first mistake. */
function parsePath(data: string): ReturnType<typeof svgpath> {
  const path = svgpath(data);
  const fault = /at pos (\d+)/.exec(path.err);
  return fault ? svgpath(data.slice(0, Number(fault[1])).replace(/[a-df-z][^a-df-z]*$/i, '')) : path;
}

function pathLines(data: string, corners: CornerCount): Point[][] {
  const lines: Point[][] = [];
  let closed = false;
  parsePath(data)
    .abs()
    .unshort()
    .unarc()
    .iterate(([command, ...numbers], _, x, y) => {
      const values = numbers as number[];
      const points = pairsOf(command === 'H' ? [values[0], y] : command === 'V' ? [x, values[0]] : values);
      if (command === 'M' || closed) lines.push(command === 'M' ? [] : [[x, y]]);
      const line = lines[lines.length - 1];
      closed = points.length === 0;
      const added = closed ? [line[0]] : points.length > 1 ? bezierPoints([[x, y], ...points]).slice(1) : points;
      corners.add(added.length);
      line.push(...added);
    });
  return lines.filter((line) => line.length > 1);
}

const pairsOf = (numbers: number[]): Point[] =>
  Array.from({ length: numbers.length >> 1 }, (_, i) => [numbers[2 * i], numbers[2 * i + 1]]);

const ring = (points: Point[]): Point[][] => [[...points, ...points.slice(0, 1)]];

/** Undefined for an element that is no shape. `port` is what percentages refer to. */
export function outlinesOf(element: Element, style: Style, port: Size, corners: CornerCount): Point[][] | undefined {
  const { tag } = element;
  // CSS may set a shape's size and place, and its path as path("…").
  const attributes: Element['attributes'] = { ...element.attributes, ...style, variables: undefined };
  if ((attributes.d ?? attributes.points ?? '').length > LONGEST_PATH)
    throw tooMuch('characters in one shape', LONGEST_PATH);
  const across = (name: string, fallback?: number): number => lengthOf(attributes[name], port.width, fallback);
  const down = (name: string, fallback?: number): number => lengthOf(attributes[name], port.height, fallback);
  const arc = (centre: Point, rx: number, ry: number, start: number, sweep: number): Point[] =>
    ellipticArc(centre, [rx, 0], [0, ry], start, sweep);
  const oval = (rx: number, ry: number): Point[][] =>
    rx > 0 && ry > 0 ? ring(arc([across('cx'), down('cy')], rx, ry, 0, TURN).slice(0, -1)) : [];

  switch (tag) {
    case 'path':
      return pathLines((attributes.d ?? '').replace(/^path\(\s*["']|["']\s*\)$/g, ''), corners);
    case 'line':
      return [pairsOf([across('x1'), down('y1'), across('x2'), down('y2')])];
    case 'polyline':
      return [pairsOf(numbersIn(attributes.points))];
    case 'polygon':
      return ring(pairsOf(numbersIn(attributes.points)));
    case 'circle': {
      const radius = lengthOf(attributes.r, Math.hypot(port.width, port.height) / Math.SQRT2);
      return oval(radius, radius);
    }
    case 'ellipse':
      return oval(across('rx', down('ry')), down('ry', across('rx')));
    case 'rect': {
      const [x, y, width, height] = [across('x'), down('y'), across('width'), down('height')];
      if (!(width > 0 && height > 0)) return [];
      const rounded = [Math.min(across('rx', down('ry')), width / 2), Math.min(down('ry', across('rx')), height / 2)];
      const [rx, ry] = rounded.every((radius) => radius > 0) ? rounded : [0, 0];
      const [left, right, top, bottom] = [x + rx, x + width - rx, y + ry, y + height - ry];
      const centres = pairsOf([right, bottom, left, bottom, left, top, right, top]);
      return ring(rx ? centres.flatMap((centre, i) => arc(centre, rx, ry, (i * TURN) / 4, TURN / 4)) : centres);
    }
    default:
      return undefined;
  }
}
