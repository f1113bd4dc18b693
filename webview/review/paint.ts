// The source in grey, the floor over it in colour, and the marks of the choices and the doubts.
import type { ShownFloor } from '../../src/drawing/review-messages';
import { cornersOf } from '../../src/geometry/box';
import { boxOf, type Box, type Point } from '../../src/geometry/point';
import { state, type Source } from './state';
import { aimAt } from './tools';

type Context = CanvasRenderingContext2D;

interface Style {
  fill?: string;
  stroke?: string;
  opacity?: number;
  width?: number;
  dash?: number[];
}

/** Pixels. */
const LEAST_LETTER = 3;
const MARK = 9;

function draw(context: Context, lines: Point[][], closed: boolean, style: Style): void {
  const { fill, stroke, opacity = 1, width = 1, dash = [] } = style;
  context.beginPath();
  for (const line of lines) {
    line.forEach((point, i) => context[i === 0 ? 'moveTo' : 'lineTo'](...state.view.toPixels(point)));
    // Many calls of `closePath` in one path take quadratic time.
    if (closed && line.length > 0) context.lineTo(...state.view.toPixels(line[0]));
  }
  Object.assign(context, { fillStyle: fill, strokeStyle: stroke, globalAlpha: opacity, lineJoin: 'round' });
  context.lineWidth = width * state.palette.weight;
  context.setLineDash(dash);
  if (fill) context.fill('evenodd');
  if (stroke) context.stroke();
}

function paintLayer(context: Context, source: Source, name: string, colour: string, opacity: number): void {
  const { view, palette } = state;
  const layer = source.layers.find((each) => each.name === name);
  const zoom = source.pixel * view.scale;
  if (!layer) return;
  context.save();
  context.transform(zoom, 0, 0, zoom, view.px(source.box.minX), view.py(source.box.maxY));
  Object.assign(context, { fillStyle: colour, strokeStyle: colour, lineWidth: palette.weight / zoom });
  context.setLineDash([]);
  context.globalAlpha = opacity / 2;
  for (const fill of layer.fills) context.fill(fill, 'evenodd');
  context.globalAlpha = opacity;
  context.stroke(layer.lines);
  context.restore();
}

function paintSource(context: Context, source: Source): void {
  const { view, palette, outcome } = state;
  const { picture, backdrop, box, labels } = source;
  if (picture && backdrop) {
    const { minX, minY, maxX, maxY } = backdrop.box;
    Object.assign(context, { globalAlpha: 0.45, imageSmoothingQuality: 'high' });
    context.drawImage(picture, view.px(minX), view.py(maxY), (maxX - minX) * view.scale, (maxY - minY) * view.scale);
  }
  for (const { name, taken } of picture ? [] : (outcome?.layers ?? [])) {
    paintLayer(context, source, name, palette.grid, taken ? 0.9 : 0.45);
  }
  const zoom = source.pixel * view.scale;
  for (const { text, at, size, angle } of labels.filter((label) => label.size * zoom >= LEAST_LETTER)) {
    context.save();
    context.translate(view.px(box.minX) + at[0] * zoom, view.py(box.maxY) + at[1] * zoom);
    context.rotate((-angle * Math.PI) / 180);
    Object.assign(context, { font: `${size * zoom}px sans-serif`, fillStyle: palette.grid, globalAlpha: 1 });
    context.fillText(text, 0, 0);
    context.restore();
  }
}

function paintFloor(context: Context, { outline, holes, walls, leftOut }: ShownFloor): void {
  const { covered, materials, uncovered } = state.palette;
  draw(context, [outline, ...leftOut], true, { fill: covered, opacity: 0.13 });
  draw(context, leftOut, true, { stroke: uncovered, dash: [3, 3] });
  for (const isGlass of [false, true]) {
    const colour = isGlass ? materials[3] : covered;
    const [solids, lines] = [holes, walls].map((all) =>
      all.filter(({ glazed }) => glazed === isGlass).map(({ points }) => points),
    );
    for (const solid of solids) draw(context, [solid], true, { fill: colour, stroke: colour, opacity: 0.8 });
    draw(context, lines, false, { stroke: colour, width: 2 });
  }
  draw(context, [outline], true, { stroke: covered, width: 2 });
}

function badge(context: Context, at: Point, text: string, colour: string): void {
  const [x, y] = state.view.toPixels(at);
  Object.assign(context, { globalAlpha: 1, fillStyle: colour, font: 'bold 11px sans-serif' });
  context.beginPath();
  context.arc(x, y, MARK, 0, 2 * Math.PI);
  context.fill();
  context.fillStyle = state.palette.paper;
  context.fillText(text, x - context.measureText(text).width / 2, y + 4);
}

const frame = (context: Context, box: Box, width = 1): void =>
  draw(context, [cornersOf(box)], true, { stroke: state.palette.accent, dash: [6, 4], width });

export function paintDrawing(context: Context): void {
  const { source, outcome, choices, palette, view, pointedLayer } = state;
  if (!source || !outcome) return;
  paintSource(context, source);
  if (outcome.floor) paintFloor(context, outcome.floor);
  if (choices.crop) {
    draw(context, [cornersOf(view.box), cornersOf(choices.crop)], true, { fill: palette.paper, opacity: 0.5 });
    frame(context, choices.crop);
  }
  outcome.parts.forEach((box, i) => {
    frame(context, box, choices.part === i + 1 ? 2 : 1);
    badge(context, [box.minX, box.maxY], `${i + 1}`, palette.accent);
  });
  if (pointedLayer !== undefined) paintLayer(context, source, pointedLayer, palette.accent, 1);
  for (const at of outcome.doubts.flatMap((doubt) => doubt.at)) badge(context, at, '?', palette.uncovered);
}

/** What follows the pointer. */
export function paintPointer(context: Context): void {
  const { pointer, clicks, tool, palette, view } = state;
  const aim = pointer && aimAt(pointer);
  const ends = [...clicks, ...(aim ? [aim] : [])].slice(0, 2);
  const box = clicks.length > 0 ? boxOf(ends) : undefined;
  if (box && tool === 'crop') frame(context, box, 2);
  else if (box) draw(context, [ends], false, { stroke: palette.accent, width: 2 });
  const arm = MARK / view.scale;
  const crosses = [...clicks, ...(aim ? [aim] : [])].flatMap(([x, y]): Point[][] => [
    [
      [x - arm, y],
      [x + arm, y],
    ],
    [
      [x, y - arm],
      [x, y + arm],
    ],
  ]);
  draw(context, crosses, false, { stroke: palette.accent, width: 1.5 });
}
