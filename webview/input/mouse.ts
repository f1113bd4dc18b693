import { distance, type Point } from '../../src/geometry/point';
import { zoomBy } from '../camera';
import { state, update, watch } from '../state';
import { canGrab } from '../tools/select';
import { abandon, click, drop, grab, grabFloor, isHolding, point } from './hand';

/** A press that moves fewer pixels than this is a click. */
const SLOP = 4;
const ZOOM_A_PIXEL = { wheel: 0.0016, pinch: 0.01 };
const PIXELS_A_LINE = 32;

function cursorStyle(): string {
  const { tool, hover, written, dragging } = state;
  if (dragging) return 'grabbing';
  if (tool !== 'select') return tool === 'moveImage' ? 'move' : 'crosshair';
  return hover && written && canGrab(hover, written) ? 'grab' : 'default';
}

export function listenToMouse(stage: HTMLElement): void {
  let press: { pixel: Point; button: number; moved: boolean } | undefined;
  const pixelOf = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top } = stage.getBoundingClientRect();
    return [clientX - left, clientY - top];
  };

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
  stage.addEventListener(
    'wheel',
    (event) => {
      event.preventDefault();
      // A trackpad's pinch comes as a wheel with Ctrl, in small steps.
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_A_LINE);
      const rate = event.ctrlKey && Math.abs(pixels) < 50 ? ZOOM_A_PIXEL.pinch : ZOOM_A_PIXEL.wheel;
      zoomBy(Math.exp(-rate * pixels), pixelOf(event));
    },
    { passive: false },
  );
  watch(['tool', 'hover', 'dragging', 'selection'], () => (stage.style.cursor = cursorStyle()));
}
