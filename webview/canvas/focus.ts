// Draws why things are as they are: a target's pair and its angle, and the regions of the insights.
import type { Verdict } from '../../src/coverage/judge';
import { footprintOnFloor } from '../../src/drawing/cameras/footprints';
import { paintBlindSpot } from '../../src/drawing/cameras/paint';
import { paintMarks } from '../../src/drawing/marks';
import { traceRings } from '../../src/drawing/paint-patches';
import { ringPoints } from '../../src/drawing/paint-points';
import { traceCones } from '../../src/drawing/paint-sensors';
import { arcPoints, linesOf, towards, tracePixels, type Painter, type Trace } from '../../src/drawing/painter';
import { typicalRule } from '../../src/drawing/typical';
import { cornersOf } from '../../src/geometry/box';
import { DEGREE, distance, wrap, type Point } from '../../src/geometry/point';
import { isDirectional, type Scene, type Sensor } from '../../src/plan/scene';
import { formatNumber } from '../../src/plan/words';
import { placeOf } from '../items';
import type { Insight } from '../state';

/** In pixels. */
const ARC_RADIUS = 26;
const HATCH_GAP = 9;

/** A line that stands out on any colour. */
export function paintBold(painter: Painter, trace: Trace, width = 2, dash?: number[]): void {
  painter.draw({ stroke: painter.palette.paper, width: width + 2.5, opacity: 0.75 }, trace);
  painter.draw({ stroke: painter.palette.accent, width, dash }, trace);
}

export function paintNote(painter: Painter, text: string, [x, y]: Point): void {
  const { text: colour, paper: halo } = painter.palette;
  painter.text(text, x, y, { colour, halo, size: 12, bold: true, align: 'middle' });
}

/** The sight lines of a target that has a pair, with the angle between those of its best pair. */
export function paintBestPair(
  painter: Painter,
  scene: Scene,
  { sensors, serving, pair }: Verdict,
  target: number,
): void {
  const { view, palette } = painter;
  const apex = view.toPixels(placeOf(scene, 'targets', target));
  const pixelOf = (sensor: number): Point => view.toPixels([sensors[sensor].x, sensors[sensor].y]);
  const served = [...serving.sensor.subarray(serving.start[target], serving.start[target + 1])];
  const best = served.filter((sensor) => sensor === pair[2 * target] || sensor === pair[2 * target + 1]);
  const lines =
    (some: number[]): Trace =>
    (pen) =>
      some.forEach((sensor) => tracePixels(pen, [apex, pixelOf(sensor)]));
  if (served.length <= 12) painter.draw({ stroke: palette.accent, dash: [2, 4], opacity: 0.8 }, lines(served));

  const ends = best.map(pixelOf);
  const [from, to] = ends.map(([x, y]) => Math.atan2(apex[1] - y, x - apex[0]));
  const sweep = wrap(to - from + Math.PI, 2 * Math.PI) - Math.PI;
  const radius = Math.max(14, Math.min(ARC_RADIUS, ...ends.map((end) => 0.6 * distance(apex, end))));
  const arc = arcPoints(apex, radius, from, sweep);
  painter.draw({ fill: palette.accent, opacity: 0.3 }, (pen) => tracePixels(pen, [apex, ...arc], true));
  paintBold(painter, lines(best));
  painter.draw({ stroke: palette.accent, width: 1.5 }, (pen) => tracePixels(pen, arc));
  paintMarks(painter, 'sensor', ends.flat(), 5);
  paintNote(painter, `${formatNumber(Math.abs(sweep) / DEGREE, 0)}°`, towards(apex, from + sweep / 2, radius + 16));
}

/** A tilted camera's footprint and blind spot, or else a sensor's whole cone, out to its range, walls or no walls. */
export function paintFieldOfView(painter: Painter, scene: Scene, sensor: Sensor): void {
  const { view, palette } = painter;
  const { x, y, type, heading } = sensor;
  const footprint = footprintOnFloor(scene, sensor);
  if (footprint) {
    paintBlindSpot(painter, linesOf(view, footprint.blind, true), palette.accent);
    return painter.draw({ stroke: palette.accent, width: 1.25 * palette.weight }, linesOf(view, footprint.seen, true));
  }
  if (!isDirectional(scene.types[type])) return;
  const { range = typicalRule(scene).range, fieldOfView: width } = scene.types[type];
  const cone = { at: view.toPixels([x, y]), heading, width };
  const reach = Math.min(range * view.scale, 2 * (view.width + view.height));
  painter.draw({ stroke: palette.accent, dash: [5, 4] }, traceCones([cone], reach));
}

/** What sensors see is lit by dimming the rest. Where a sensor is wanted is hatched. */
export function paintInsight(
  painter: Painter,
  scene: Scene,
  { about, region, marked, needyOutline = [] }: Insight,
): void {
  const { view, palette } = painter;
  const trace = linesOf(view, region, true);
  if (about[0].kind === 'sensor') {
    painter.draw(
      { fill: palette.paper, opacity: 0.6, evenOdd: true },
      linesOf(view, [cornersOf(view.box), ...region], true),
    );
  } else {
    painter.clipped(trace, () =>
      painter.draw({ stroke: palette.accent, opacity: 0.45 }, (pen) => {
        for (let x = 0; x < view.width + view.height; x += HATCH_GAP) {
          pen.moveTo(x, 0);
          pen.lineTo(x - view.height, view.height);
        }
      }),
    );
  }
  painter.draw({ stroke: palette.accent, width: 1.25 * palette.weight }, trace);
  painter.draw({ fill: palette.accent, opacity: 0.3 }, traceRings(view, needyOutline));
  ringPoints(painter, scene[marked.list], marked.points);
}
