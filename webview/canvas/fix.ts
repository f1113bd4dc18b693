// Draws how a place is located: a line to each sensor, the walls that it passes, and the error ellipse.
import type { Fix, Link } from '../../src/drawing/fix';
import { paintMarks, square } from '../../src/drawing/marks';
import { niceBelow, roughly } from '../../src/drawing/nice';
import { tracePixels, type Painter, type Trace } from '../../src/drawing/painter';
import type { Point } from '../../src/geometry/point';
import type { Scene } from '../../src/plan/scene';
import { paintBold, paintNote } from './focus';

const MOST_LINES = 64;
/** In pixels: the largest that an error at the rule's limit is drawn, and the side of a wall's mark. */
const LIMIT_RADIUS = 100;
const CROSSING = 7;
const ELLIPSE_CORNERS = 72;

/** A line through a wall is dashed. */
export function paintLinks(painter: Painter, { place, links }: Fix): void {
  const { view } = painter;
  const shown = links.slice(0, MOST_LINES);
  const pixelOf = ({ sensor }: Link): Point => view.toPixels([sensor.x, sensor.y]);
  const lines =
    (isClear: boolean): Trace =>
    (pen) => {
      for (const link of shown) {
        if ((link.through.length === 0) === isClear)
          tracePixels(pen, [view.toPixels([place.x, place.y]), pixelOf(link)]);
      }
    };
  paintBold(painter, lines(true), 1.5);
  paintBold(painter, lines(false), 1.5, [6, 4]);
  paintMarks(painter, 'sensor', shown.flatMap(pixelOf), 5);
}

export function paintCrossings(painter: Painter, { links }: Fix): void {
  const { view, palette } = painter;
  painter.draw({ fill: palette.paper, stroke: palette.accent, width: 2 }, (pen) => {
    for (const { through } of links.slice(0, MOST_LINES)) {
      for (const { at } of through) square(pen, ...view.toPixels(at), CROSSING / 2);
    }
  });
}

/** One standard deviation, magnified alike for all places under a rule, so that their ellipses compare. */
export function paintEllipse(painter: Painter, { rules }: Scene, { place, error }: Fix): void {
  if (!error) return;
  const { view, palette } = painter;
  const { accuracy, maxError } = rules[place.rule];
  const limit = accuracy?.horizontal ?? (maxError < Infinity ? maxError : error.horizontal);
  const times = Math.max(1, niceBelow(LIMIT_RADIUS / (limit * view.scale)));
  const { major, minor, direction } = error.ellipse;
  const [cos, sin] = [Math.cos(direction), Math.sin(direction)];
  const ring = Array.from({ length: ELLIPSE_CORNERS }, (_, i) => {
    const turn = (2 * Math.PI * i) / ELLIPSE_CORNERS;
    const [along, across] = [times * major * Math.cos(turn), times * minor * Math.sin(turn)];
    return view.toPixels([place.x + along * cos - across * sin, place.y + along * sin + across * cos]);
  });
  const trace: Trace = (pen) => tracePixels(pen, ring, true);
  painter.draw({ fill: palette.accent, opacity: 0.18 }, trace);
  paintBold(painter, trace);
  const [x, y] = view.toPixels([place.x, place.y]);
  const below = Math.min(LIMIT_RADIUS, Math.max(...ring.map((corner) => corner[1] - y)));
  paintNote(painter, times > 1 ? `error ×${roughly(times)}` : 'error', [x, y + below + 12]);
}
