// Two canvases, so that pointing never redraws the drawing.
import { element } from '../dom';
import { fit, resize } from './camera';
import { paintDrawing, paintPointer } from './paint';
import { state, watch, type State } from './state';

const LABEL = 'The drawing and its floor. Arrow keys move a crosshair, with Shift in small steps, and Enter clicks.';

function canvasOf(keys: (keyof State)[], paint: (context: CanvasRenderingContext2D) => void): HTMLCanvasElement {
  const canvas = element('canvas');
  let asked = false;
  function redraw(): void {
    asked = false;
    canvas.width = Math.round(state.view.width * devicePixelRatio);
    canvas.height = Math.round(state.view.height * devicePixelRatio);
    const context = canvas.getContext('2d');
    context?.scale(devicePixelRatio, devicePixelRatio);
    if (context) paint(context);
  }
  watch(['view', 'palette', ...keys], () => {
    if (!asked) requestAnimationFrame(redraw);
    asked = true;
  });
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
    ([
      {
        contentRect: { width, height },
      },
    ]) => width > 0 && resize(width, height),
  ).observe(stage);
  return stage;
}
