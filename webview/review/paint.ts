// The source in grey, the floor over it in colour, and the marks of the choices and the doubts.
import { linesOf, type Painter, type Style } from '../../src/drawing/painter';
import type { ShownFloor } from '../../src/drawing/review-messages';
import { cornersOf } from '../../src/geometry/box';
import { boxOf, DEGREE, type Box, type Point } from '../../src/geometry/point';
import type { CanvasPainter } from '../canvas/painter';
import { tonedFor } from '../canvas/toned';
import { state, type Source } from './state';
import { aimAt, TOOLS } from './tools';

/** Pixels. */
const LEAST_LETTER = 3;
const MARK = 9;
/** In a dark theme a picture is muted already. */
const OPACITY = { picture: 0.45, taken: 0.9, left: 0.45 };

function draw(painter: Painter, lines: Point[][], closed: boolean, { width = 1, ...style }: Style): void {
  painter.draw(
    { ...style, width: width * painter.palette.weight, evenOdd: true },
    linesOf(painter.view, lines, closed),
  );
}

/** Paints in the sketch's own pixels. */
function inSketch({ context, view }: CanvasPainter, { box, pixel }: Source, paint: (zoom: number) => void): void {
  const zoom = pixel * view.scale;
  context.save();
  context.transform(zoom, 0, 0, zoom, view.px(box.minX), view.py(box.maxY));
  paint(zoom);
  context.restore();
}

function paintLayer(painter: CanvasPainter, source: Source, name: string, colour: string, opacity: number): void {
  const { context, palette } = painter;
  const layer = source.layers.find((each) => each.name === name);
  if (!layer) return;
  inSketch(painter, source, (zoom) => {
    Object.assign(context, { fillStyle: colour, strokeStyle: colour, lineWidth: palette.weight / zoom });
    context.setLineDash([]);
    context.globalAlpha = opacity / 2;
    for (const fill of layer.fills) context.fill(fill, 'evenodd');
    context.globalAlpha = opacity;
    context.stroke(layer.lines);
  });
}

function paintSource(painter: CanvasPainter, source: Source): void {
  const { context, palette } = painter;
  const { picture, backdrop, labels } = source;
  if (picture && backdrop)
    painter.image(tonedFor(palette, picture), backdrop.box, palette.isDark ? 1 : OPACITY.picture);
  for (const { name, taken } of picture ? [] : (state.outcome?.layers ?? [])) {
    paintLayer(painter, source, name, palette.grid, taken ? OPACITY.taken : OPACITY.left);
  }
  inSketch(painter, source, (zoom) => {
    Object.assign(context, { fillStyle: palette.grid, globalAlpha: 1, textBaseline: 'alphabetic' });
    for (const { text, at, size, angle } of labels.filter((label) => label.size * zoom >= LEAST_LETTER)) {
      context.save();
      context.translate(...at);
      context.rotate(-angle * DEGREE);
      context.font = `${size}px sans-serif`;
      context.fillText(text, 0, 0);
      context.restore();
    }
  });
}

function paintFloor(painter: Painter, { outline, holes, walls, leftOut }: ShownFloor): void {
  const { covered, materials, uncovered } = painter.palette;
  draw(painter, [outline, ...leftOut], true, { fill: covered, opacity: 0.13 });
  draw(painter, leftOut, true, { stroke: uncovered, dash: [3, 3] });
  for (const isGlass of [false, true]) {
    const colour = isGlass ? materials[3] : covered;
    const [solids, lines] = [holes, walls].map((all) =>
      all.filter(({ glazed }) => glazed === isGlass).map(({ points }) => points),
    );
    for (const solid of solids) draw(painter, [solid], true, { fill: colour, stroke: colour, opacity: 0.8 });
    draw(painter, lines, false, { stroke: colour, width: 2 });
  }
  draw(painter, [outline], true, { stroke: covered, width: 2 });
}

function badge(painter: Painter, at: Point, text: string, fill: string): void {
  const [x, y] = painter.view.toPixels(at);
  painter.draw({ fill }, (pen) => pen.circle(x, y, MARK));
  painter.text(text, x, y, { colour: painter.palette.paper, bold: true, align: 'middle' });
}

const frame = (painter: Painter, box: Box, width = 1): void =>
  draw(painter, [cornersOf(box)], true, { stroke: painter.palette.accent, dash: [6, 4], width });

export function paintDrawing(painter: CanvasPainter): void {
  const { source, outcome, choices, palette, view, pointedLayer } = state;
  if (!source || !outcome) return;
  paintSource(painter, source);
  if (outcome.floor) paintFloor(painter, outcome.floor);
  if (choices.crop) {
    draw(painter, [cornersOf(view.box), cornersOf(choices.crop)], true, { fill: palette.paper, opacity: 0.5 });
    frame(painter, choices.crop);
  }
  outcome.parts.forEach((box, i) => {
    frame(painter, box, choices.part === i + 1 ? 2 : 1);
    badge(painter, [box.minX, box.maxY], `${i + 1}`, palette.accent);
  });
  if (pointedLayer !== undefined) paintLayer(painter, source, pointedLayer, palette.accent, 1);
  for (const at of outcome.doubts.flatMap((doubt) => doubt.at)) badge(painter, at, '?', palette.uncovered);
}

/** What follows the pointer. */
export function paintPointer(painter: Painter): void {
  const { pointer, clicks, tool, palette, view } = state;
  const points = [...clicks, ...(pointer ? [aimAt(pointer)] : [])];
  const ends = points.slice(0, 2);
  const box = clicks.length > 0 ? boxOf(ends) : undefined;
  if (box && TOOLS[tool].spans === 'box') frame(painter, box, 2);
  else if (box) draw(painter, [ends], false, { stroke: palette.accent, width: 2 });
  const arm = MARK / view.scale;
  const crosses = points.flatMap(([x, y]): Point[][] => [
    [
      [x - arm, y],
      [x + arm, y],
    ],
    [
      [x, y - arm],
      [x, y + arm],
    ],
  ]);
  draw(painter, crosses, false, { stroke: palette.accent, width: 1.5 });
}
