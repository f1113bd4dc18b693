// The mouse and the keyboard. The arrow keys move a crosshair that does all that the mouse does.
import { distance, type Point } from '../../src/geometry/point';
import { ARROWS, listenToWheel, pixelOf, SLOP, ZOOM_STEP } from '../input/pixels';
import { fit, middle, panBy, zoomBy } from './camera';
import { redo, state, undo, update, type ToolName } from './state';
import { aimAt, click, takeTool, TOOLS } from './tools';

/** Pixels. */
const STEP = { plain: 20, fine: 2 };

function listenToMouse(stage: HTMLElement): void {
  let press: { at: Point; button: number; dragged: boolean } | undefined;
  stage.addEventListener('pointerdown', (event) => {
    if (event.button === 2) return;
    stage.setPointerCapture(event.pointerId);
    press = { at: pixelOf(event), button: event.button, dragged: false };
  });
  stage.addEventListener('pointermove', (event) => {
    const pointer = pixelOf(event);
    if (press && (press.dragged || distance(press.at, pointer) >= SLOP)) {
      if (!TOOLS[state.tool].spans || press.button !== 0) panBy(pointer[0] - press.at[0], pointer[1] - press.at[1]);
      else if (!press.dragged) update({ clicks: [aimAt(press.at)] });
      press = { ...press, at: pointer, dragged: true };
    }
    update({ pointer });
  });
  stage.addEventListener('pointerup', (event) => {
    if (press?.button === 0 && (!press.dragged || TOOLS[state.tool].spans)) click(pixelOf(event));
    press = undefined;
  });
  stage.addEventListener('pointercancel', () => (press = undefined));
  stage.addEventListener('pointerleave', () => update({ pointer: undefined }));
  listenToWheel(stage, zoomBy);
}

/** At the edge the drawing moves instead. */
function moveCrosshair([dx, dy]: Point, step: number): void {
  const [x, y] = state.pointer ?? middle();
  const pointer: Point = [x + dx * step, y + dy * step];
  if (state.view.shows(...pointer)) update({ pointer });
  else panBy(-dx * step, -dy * step);
}

function actionFor({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent, onStage: boolean): (() => void) | false {
  const letter = key.toLowerCase();
  if (altKey) return false;
  if (ctrlKey || metaKey) return letter === 'z' ? (shiftKey ? redo : undo) : letter === 'y' && redo;
  const tool = (Object.keys(TOOLS) as ToolName[]).find((name) => TOOLS[name].key === letter);
  if (tool) return () => takeTool(tool);
  if (key === 'Escape') return () => takeTool(state.clicks.length > 0 ? state.tool : 'pan');
  if (key === '+' || key === '=') return () => zoomBy(ZOOM_STEP, state.pointer);
  if (key === '-') return () => zoomBy(1 / ZOOM_STEP, state.pointer);
  if (letter === 'f') return fit;
  if (!onStage) return false;
  if (key in ARROWS) return () => moveCrosshair(ARROWS[key], shiftKey ? STEP.fine : STEP.plain);
  return (key === 'Enter' || key === ' ') && (() => click(state.pointer ?? middle()));
}

export function listenToInput(stage: HTMLElement): void {
  listenToMouse(stage);
  document.addEventListener('keydown', (event) => {
    if ((event.target as Element).matches('input[type=text], select') && event.key !== 'Escape') return;
    const action = actionFor(event, event.target === stage);
    if (!action) return;
    event.preventDefault();
    // Or the editor would act on the key as well.
    event.stopPropagation();
    action();
  });
}
