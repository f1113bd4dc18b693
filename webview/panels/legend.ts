// The foot of the page: the legend, what the tool does, and where the pointer is.
import { heatAt } from '../../src/drawing/heat/field';
import { formatHeat } from '../../src/drawing/heat/scale';
import { describeHeatKey, HEAT_KEY, keysFor, paintHeatKey, SWATCH } from '../../src/drawing/legend';
import type { Painter } from '../../src/drawing/painter';
import { Viewport } from '../../src/drawing/viewport';
import { distance } from '../../src/geometry/point';
import { formatLength, formatPoint } from '../../src/plan/words';
import { CanvasPainter } from '../canvas/painter';
import { element, refill } from '../dom';
import { tidy } from '../input/snap';
import { state, watch } from '../state';
import { TOOLS } from '../tools';

function painted(width: number, height: number, paint: (painter: Painter) => void, label?: string): HTMLElement {
  const canvas = element('canvas', label ? { role: 'img', 'aria-label': label } : { 'aria-hidden': 'true' });
  Object.assign(canvas.style, { width: `${width}px`, height: `${height}px` });
  paint(new CanvasPainter(canvas, new Viewport({ x: 0, y: 0, scale: 1 }, width, height), state.palette));
  return canvas;
}

function createLegend(): HTMLElement {
  const legend = element('div', { id: 'legend', role: 'group', 'aria-label': 'Legend' });
  watch(['written', 'heatScale', 'palette'], () => {
    const { written, heatScale: scale, palette } = state;
    const keys = written ? keysFor(written.scene, written.verdict) : [];
    refill(legend, [keys, scale, palette], () => [
      scale &&
        painted(
          HEAT_KEY.width,
          HEAT_KEY.height,
          (painter) => paintHeatKey(painter, scale, 0, 0),
          describeHeatKey(scale),
        ),
      element(
        'ul',
        {},
        ...keys.map(({ label, paint }) =>
          element(
            'li',
            {},
            painted(SWATCH, SWATCH, (painter) => paint(painter, SWATCH / 2, SWATCH / 2)),
            label,
          ),
        ),
      ),
    ]);
  });
  return legend;
}

function positionText(): string {
  const { written, pointer, aim, view, sketch, heat } = state;
  if (!written || !pointer) return '';
  const { units } = written.scene;
  const at = aim ?? tidy(view.toPlan(pointer.pixel));
  const image = heat.findLast((one) => heatAt(one, ...at) !== undefined);
  const value = (image && heatAt(image, ...at)) ?? NaN;
  const lengths = sketch?.measured.map(([from, to]) => formatLength(distance(from, to), units)) ?? [];
  const extras = lengths.length > 0 ? lengths : image && Number.isFinite(value) ? [formatHeat(image.scale, value)] : [];
  return [`${formatPoint(...at, units)} ${units}`, ...extras].join(' · ');
}

function hintText(): string {
  if (state.progress) return state.progress.stage;
  if (state.dragging && state.tool === 'select') return 'Hold Alt to stop snapping. Esc cancels.';
  return TOOLS[state.tool].hint;
}

export function createFooter(): HTMLElement {
  const hint = element('span', { id: 'hint' });
  const position = element('span', { id: 'position' });
  watch(['tool', 'progress', 'dragging'], () => (hint.title = hint.textContent = hintText()));
  watch(['pointer', 'aim', 'sketch', 'heat'], () => (position.textContent = positionText()));
  return element('footer', {}, createLegend(), element('div', { id: 'status' }, hint, position));
}
