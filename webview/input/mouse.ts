import { distance, type Point } from '../../src/geometry/point';
import { zoomBy } from '../camera';
import { state, update, watch } from '../state';
import { canGrab } from '../tools/select';
import { abandon, click, drop, grab, grabFloor, isHolding, point } from './hand';
import { listenToWheel, pixelOf, SLOP } from './pixels';

function cursorStyle(): string {
  const { tool, hover, written, dragging } = state;
  if (dragging) return 'grabbing';
  if (tool !== 'select') return tool === 'moveImage' ? 'move' : 'crosshair';
  return hover && written && canGrab(hover, written) ? 'grab' : 'default';
}

export function listenToMouse(stage: HTMLElement): void {
  let press: { pixel: Point; button: number; moved: boolean } | undefined;

  stage.addEventListener('pointerdown', (event) => {
    if (!event.isPrimary) return;
    abandon();
    stage.setPointerCapture(event.pointerId);
    press = { pixel: pixelOf(event), button: event.button, moved: false };
  });
  stage.addEventListener('pointermove', (event) => {
    if (!event.isPrimary) return;
    const pixel = pixelOf(event);
    if (press && !press.moved && distance(press.pixel, pixel) >= SLOP) {
      press.moved = true;
      if (press.button !== 0 || !grab(press.pixel, event)) grabFloor(press.pixel);
    }
    point(pixel, event);
  });
  stage.addEventListener('pointerup', (event) => {
    if (!event.isPrimary) return;
    if (isHolding()) drop(pixelOf(event), event);
    else if (press?.button === 0 && !press.moved) click(press.pixel, event);
    press = undefined;
  });
  stage.addEventListener('pointercancel', () => {
    abandon();
    press = undefined;
  });
  stage.addEventListener('pointerleave', () => {
    if (!isHolding() && !state.pointer?.byKeys) update({ pointer: undefined, hover: undefined, aim: undefined });
  });
  stage.addEventListener('contextmenu', (event) => event.preventDefault());
  listenToWheel(stage, zoomBy);
  watch(['tool', 'hover', 'dragging', 'selection'], () => (stage.style.cursor = cursorStyle()));
}
