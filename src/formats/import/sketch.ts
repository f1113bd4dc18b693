// A source drawing as path data, for the review's page and for the underlay that is kept beside the plan.
import { escapeXml } from '../../drawing/escape';
import type { Sketch } from '../../drawing/review-messages';
import { longerSide, overlap, padded, sidesOf } from '../../geometry/box';
import { boxOf, round, type Box, type Point } from '../../geometry/point';
import type { Review } from './review';

/** Pixels along the longer side. */
const SIDE = 3000;
/** A grey that shows on both light and dark paper. */
const INK = '#808080';
/** A line is this wide, in metres, so that it hides no detail on a large floor. The others are in pixels. */
const PEN = { metres: 0.04, least: 1, most: 3 };
const FILL_OPACITY = 0.35;

/** What the source has within `box`. The box and the sketch are in metres. */
export function sketchOf({ layers, labels, backdrop }: Review, box: Box): Sketch {
  const pixel = (longerSide(box) || 1) / SIDE;
  const place = ([x, y]: Point): Point => [round((x - box.minX) / pixel, 2), round((box.maxY - y) / pixel, 2)];
  const shows = (points: Point[]): boolean => {
    const own = boxOf(points);
    return own !== undefined && overlap(padded(own, pixel), box) !== undefined;
  };
  const data = (paths: Point[][]): string =>
    paths.map((path) => `M${path.map((point) => place(point).join(',')).join(' ')}`).join('');
  return {
    box,
    pixel,
    layers: layers.map(({ name, lines, fills }) => ({
      name,
      lines: data(lines.filter(shows)),
      fills: fills.filter((rings) => rings.some(shows)).map(data),
    })),
    labels: labels
      .filter(({ at }) => shows([at]))
      .map(({ text, at, size, angle = 0 }) => ({ text, at: place(at), size: round(size / pixel, 2), angle })),
    // A Node Buffer would not cross to the page as a typed array.
    backdrop: backdrop && { bytes: new Uint8Array(backdrop.bytes), box: backdrop.box },
  };
}

export function svgOf({ box, pixel, layers, labels }: Sketch): string {
  const [width, height] = sidesOf(box).map((side) => round(side / pixel, 2));
  const pen = round(Math.min(PEN.most, Math.max(PEN.least, PEN.metres / pixel)), 1);
  const paths = (all: string[]): string[] => all.filter(Boolean).map((data) => `<path d="${data}"/>`);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    `<g fill="${INK}" fill-opacity="${FILL_OPACITY}" fill-rule="evenodd">`,
    ...paths(layers.flatMap(({ fills }) => fills)),
    `</g><g fill="none" stroke="${INK}" stroke-width="${pen}" stroke-linejoin="round">`,
    ...paths(layers.map(({ lines }) => lines)),
    `</g><g fill="${INK}" font-family="sans-serif">`,
    ...labels.map(
      ({ text, at, size, angle }) =>
        `<text transform="translate(${at.join(' ')}) rotate(${round(-angle, 2)})" font-size="${size}">${escapeXml(text)}</text>`,
    ),
    '</g></svg>\n',
  ].join('\n');
}
