// Two canvases: the picture, and over it what follows the pointer, so that pointing never redraws the picture.
import { DEFAULT_OPACITY } from '../../src/drawing/image';
import { tracePixels, type Painter } from '../../src/drawing/painter';
import { paintPicture, paintScaleBar } from '../../src/drawing/picture';
import { resize } from '../camera';
import { element, inNextFrame } from '../dom';
import { imageBox } from '../image';
import { gridStep } from '../input/snap';
import { shownSensors, state, watch, type State } from '../state';
import { paintOverlay } from './overlay';
import { CanvasPainter } from './painter';
import { tonedFor } from './toned';

const STEPS_A_LINE = 10;

function paintGrid(painter: Painter): void {
  const { view, palette } = painter;
  const { minX, minY, maxX, maxY } = view.box;
  const step = STEPS_A_LINE * gridStep();
  const multiples = (from: number, to: number): number[] =>
    Array.from({ length: Math.ceil((to - from) / step) + 1 }, (_, i) => (Math.floor(from / step) + i) * step);
  painter.draw({ stroke: palette.grid, opacity: 0.22 }, (pen) => {
    for (const x of multiples(minX, maxX))
      tracePixels(pen, [
        [view.px(x), 0],
        [view.px(x), view.height],
      ]);
    for (const y of multiples(minY, maxY))
      tracePixels(pen, [
        [0, view.py(y)],
        [view.width, view.py(y)],
      ]);
  });
}

function paintBase(painter: CanvasPainter): void {
  const { written, verdict, heat, layers, image, tool } = state;
  if (!written || !verdict) return;
  const { scene } = written;
  const box = layers.image ? imageBox() : undefined;
  const opacity = scene.plan.floorplan?.image?.opacity ?? DEFAULT_OPACITY;
  const underlay = box && image && (() => painter.image(tonedFor(painter.palette, image), box, opacity));
  paintPicture(painter, { scene, verdict, sensors: shownSensors(), heat, layers, underlay });
  const blank = scene.floor.edgeCount + scene.sites.count + scene.targets.count === 0 && !box;
  if (blank || !['select', 'sensor', 'scale'].includes(tool)) paintGrid(painter);
  paintScaleBar(painter, scene, 12, painter.view.height - 10);
}

/** Redraws a canvas in the frame after any of `keys` changes. */
function redrawing(canvas: HTMLCanvasElement, keys: (keyof State)[], paint: (painter: CanvasPainter) => void): void {
  const redraw = inNextFrame(() => {
    if (state.view.width > 0 && state.view.height > 0) paint(new CanvasPainter(canvas, state.view, state.palette));
  });
  watch(['view', 'palette', 'written', 'verdict', 'trial', ...keys], redraw);
}

export function createStage(): HTMLElement {
  const [base, overlay] = [element('canvas'), element('canvas')];
  const label = 'Plan. Arrow keys move a crosshair, Enter clicks, and Space picks up and drops. Press ? for all keys.';
  const stage = element('div', { id: 'stage', tabindex: '0', role: 'application', 'aria-label': label }, base, overlay);
  redrawing(base, ['heat', 'layers', 'image', 'imageShift', 'tool'], paintBase);
  redrawing(
    overlay,
    ['pointer', 'aim', 'sketch', 'ruler', 'hover', 'selection', 'cursor', 'insights', 'dragging', 'tool'],
    paintOverlay,
  );
  new ResizeObserver(
    ([{ contentRect }]) => contentRect.width > 0 && resize(contentRect.width, contentRect.height),
  ).observe(stage);
  return stage;
}
