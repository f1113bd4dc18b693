// Two canvases, so that pointing never redraws the drawing.
import { CanvasPainter } from '../canvas/painter';
import { element, inNextFrame } from '../dom';
import { fit, resize } from './camera';
import { paintDrawing, paintPointer } from './paint';
import { state, watch, type State } from './state';

const LABEL = 'The drawing and its floor. Arrow keys move a crosshair, with Shift in small steps, and Enter clicks.';

function canvasOf(keys: (keyof State)[], paint: (painter: CanvasPainter) => void): HTMLCanvasElement {
  const canvas = element('canvas');
  const redraw = inNextFrame(() => {
    if (state.view.width > 0 && state.view.height > 0) paint(new CanvasPainter(canvas, state.view, state.palette));
  });
  watch(['view', 'palette', ...keys], redraw);
  return canvas;
}

export function createStage(): HTMLElement {
  const stage = element(
    'div',
    { id: 'stage', tabindex: 0, role: 'application', 'aria-label': LABEL },
    canvasOf(['source', 'outcome', 'choices', 'pointedLayer'], paintDrawing),
    canvasOf(['pointer', 'clicks', 'tool'], paintPointer),
  );
  watch(['source'], fit);
  watch(['tool'], () => (stage.dataset.tool = state.tool));
  watch(['step'], () => stage.setAttribute('aria-busy', `${state.step !== undefined}`));
  new ResizeObserver(
    ([{ contentRect }]) => contentRect.width > 0 && resize(contentRect.width, contentRect.height),
  ).observe(stage);
  return stage;
}
