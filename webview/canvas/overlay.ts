// What is pointed at, selected or being drawn.
import { ruleOf } from '../../src/coverage/rule';
import type { Fix } from '../../src/drawing/fix';
import { paintMarks, square } from '../../src/drawing/marks';
import { areaOutline, patchOutline, traceRings } from '../../src/drawing/paint-patches';
import { ringPoints } from '../../src/drawing/paint-points';
import { linesOf, tracePixels, type Painter } from '../../src/drawing/painter';
import { midpoint } from '../../src/geometry/box';
import { DEGREE, distance, type Point } from '../../src/geometry/point';
import { isMounted } from '../../src/plan/sensors';
import { formatLength, formatNumber } from '../../src/plan/words';
import { fixOfTarget, fixUnderPointer } from '../fixes';
import { asTarget, patchAt } from '../floor';
import { cursorItems } from '../insights';
import { isSame, placeOf, type FloorItem, type Item } from '../items';
import { shownSensors, state, type Sketch } from '../state';
import type { Written } from '../written';
import { paintCrossings, paintEllipse, paintLinks } from './fix';
import { paintBestPair, paintBold, paintFieldOfView, paintInsight, paintNote } from './focus';
import { selectionHandles } from './handles';

const paintRing = (painter: Painter, at: Point, radius: number): void =>
  paintBold(painter, (pen) => pen.circle(...painter.view.toPixels(at), radius));

function paintHandle(painter: Painter, [x, y]: Point, round: boolean, active: boolean): void {
  const { accent, paper } = painter.palette;
  painter.draw({ fill: active ? accent : paper, stroke: accent, width: 1.5 }, (pen) =>
    round ? pen.circle(x, y, 4) : square(pen, x, y, 4),
  );
}

/** A target whose rule is about a pair shows that pair. Any other place shows all its sensors alike. */
function paintFix(painter: Painter, { scene }: Written, fix: Fix, target?: number, verdict = state.verdict): void {
  if (verdict && target !== undefined && verdict.pair[2 * target] >= 0 && ruleOf(scene, target).isAboutPairs) {
    paintBestPair(painter, scene, verdict, target);
  } else paintLinks(painter, fix);
  paintCrossings(painter, fix);
  paintEllipse(painter, scene, fix);
}

function paintFloor(painter: Painter, written: Written, item: FloorItem): void {
  if (!state.verdict) return;
  const patch = patchAt(written.scene, state.verdict, item);
  if (patch) paintBold(painter, traceRings(painter.view, patchOutline(patch)), 1.5);
  const { scene, verdict } = asTarget(item)(state.verdict)(written.scene);
  const alone = { ...written, scene };
  paintFix(painter, alone, fixOfTarget(alone, 0), 0, verdict);
}

function paintItem(painter: Painter, written: Written, item: Item): void {
  const { scene, shapes } = written;
  const { view } = painter;
  const sensor = item.kind === 'sensor' ? shownSensors().at(item.index) : undefined;
  if (sensor) {
    paintFieldOfView(painter, scene, sensor);
    paintMarks(painter, isMounted(scene, sensor) ? 'pinned' : 'sensor', view.toPixels([sensor.x, sensor.y]));
    paintRing(painter, [sensor.x, sensor.y], 10);
  } else if (item.kind === 'point') {
    if (item.list === 'targets' && !state.dragging)
      paintFix(painter, written, fixOfTarget(written, item.index), item.index);
    paintRing(painter, placeOf(scene, item.list, item.index), 5.5);
  } else if (item.kind === 'floor') {
    paintFloor(painter, written, item);
  } else if (item.kind === 'generator') {
    const area = item.list === 'targets' && scene.areas.find(({ entry }) => entry === item.index);
    if (area) paintBold(painter, traceRings(view, areaOutline(area)));
    else ringPoints(painter, scene[item.list], scene[item.list].entry, item.index);
  } else if (item.kind === 'shape' || item.kind === 'corner') {
    const { points, closed } = shapes[item.index];
    if (!state.sketch) paintBold(painter, linesOf(view, [points], closed));
    if (item.kind === 'corner' && !state.sketch) paintHandle(painter, view.toPixels(points[item.corner]), false, true);
  }
}

function paintHandles(painter: Painter): void {
  for (const { item, pixel } of selectionHandles()) {
    if (!painter.view.shows(...pixel)) continue;
    if (item.kind === 'heading') {
      const { x, y } = shownSensors()[item.index];
      paintBold(painter, (pen) => tracePixels(pen, [painter.view.toPixels([x, y]), pixel]), 1.5);
    }
    if (item.kind === 'tilt') {
      const { x, y, tilt, heading } = shownSensors()[item.index];
      paintBold(painter, (pen) => tracePixels(pen, [painter.view.toPixels([x, y]), pixel]), 1, [2, 3]);
      paintNote(painter, `tilt ${formatNumber(tilt, 1)}°`, [
        pixel[0],
        pixel[1] + (Math.sin(heading * DEGREE) < 0 ? 15 : -15),
      ]);
    }
    paintHandle(
      painter,
      pixel,
      item.kind !== 'corner' && item.kind !== 'tilt',
      [state.hover, ...state.selection].some((other) => isSame(item, other)),
    );
  }
}

function paintSketch(painter: Painter, { scene }: Written, { lines, measured }: Sketch): void {
  const { view, palette } = painter;
  for (const { points, closed } of lines) {
    if (closed) painter.draw({ fill: palette.accent, opacity: 0.1 }, linesOf(view, [points], true));
    paintBold(painter, linesOf(view, [points], closed));
    if (points.length < 100) for (const point of points) paintHandle(painter, view.toPixels(point), false, false);
  }
  for (const [from, to] of measured) {
    const [x, y] = view.toPixels(midpoint(from, to));
    if (distance(from, to) * view.scale > 12)
      paintNote(painter, formatLength(distance(from, to), scene.units), [x, y - 11]);
  }
}

function paintCrosshair(painter: Painter, [x, y]: Point): void {
  paintBold(
    painter,
    (pen) => {
      for (const side of [-1, 1]) {
        tracePixels(pen, [
          [x + 4 * side, y],
          [x + 14 * side, y],
        ]);
        tracePixels(pen, [
          [x, y + 4 * side],
          [x, y + 14 * side],
        ]);
      }
    },
    1.5,
  );
}

export function paintOverlay(painter: Painter): void {
  const { written, insights, selection, hover, sketch, ruler, aim, pointer } = state;
  if (!written) return;
  // Only one region can be lit. A selected pair keeps the light while the pointer crosses other sensors.
  const lit = insights
    .filter(({ about }) => about[0].kind === 'sensor')
    .sort((a, b) => b.about.length - a.about.length);
  const hatched = insights.filter(({ about }) => about[0].kind !== 'sensor');
  for (const insight of [...lit.slice(0, 1), ...hatched.slice(0, 1)]) paintInsight(painter, written.scene, insight);
  for (const item of [...cursorItems(), ...selection, ...(hover ? [hover] : [])]) paintItem(painter, written, item);
  const fix = fixUnderPointer();
  if (fix) paintFix(painter, written, fix);
  if (sketch) paintSketch(painter, written, sketch);
  else paintHandles(painter);
  if (ruler) paintSketch(painter, written, { lines: [{ points: ruler, closed: false }], measured: [] });
  if (aim) paintRing(painter, aim, 4);
  if (pointer?.byKeys) paintCrosshair(painter, pointer.pixel);
}
