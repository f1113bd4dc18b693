// Points, clicks and drags, whether they come from a mouse or from the keyboard.
import type { Point } from '../../src/geometry/point';
import { hold } from '../camera';
import { state, update } from '../state';
import { TOOLS } from '../tools';
import { whyLocked, type Drag, type Pointer } from '../tools/tool';

type Modifiers = Pick<MouseEvent, 'altKey' | 'shiftKey'>;

let drag: Drag | undefined;
let panning = false;

const pointerAt = (pixel: Point, { altKey, shiftKey }: Modifiers): Pointer => ({
  pixel,
  at: state.view.toPlan(pixel),
  free: altKey,
  extend: shiftKey,
});

export const isHolding = (): boolean => drag !== undefined;

export function point(pixel: Point, modifiers: Modifiers, byKeys = false): void {
  update({ pointer: { pixel, byKeys } });
  if (drag) drag.move(pointerAt(pixel, modifiers));
  else if (state.written) TOOLS[state.tool].point(pointerAt(pixel, modifiers), state.written);
}

export function click(pixel: Point, modifiers: Modifiers): void {
  if (state.written) TOOLS[state.tool].click(pointerAt(pixel, modifiers), state.written);
}

/** Takes hold of the floor itself. */
export function grabFloor(pixel: Point): void {
  const held = state.view.toPlan(pixel);
  drag = { move: (pointer) => hold(held, pointer.pixel), drop() {} };
  panning = true;
  update({ hover: undefined });
}

/** Takes hold of what is at a pixel. False if nothing there can be dragged. */
export function grab(pixel: Point, modifiers: Modifiers): boolean {
  const { written, tool } = state;
  drag = written && !whyLocked() ? TOOLS[tool].grab?.(pointerAt(pixel, modifiers), written) : undefined;
  if (drag) update({ dragging: true, hover: undefined, cursor: undefined });
  return drag !== undefined;
}

function letGo(): void {
  if (!panning) update({ dragging: false, sketch: undefined, aim: undefined });
  [drag, panning] = [undefined, false];
}

export function drop(pixel: Point, modifiers: Modifiers): void {
  const held = drag;
  letGo();
  held?.drop(pointerAt(pixel, modifiers));
}

/** Ends a drag with nothing changed. */
export function abandon(): void {
  if (drag && !panning)
    update({ imageShift: undefined, trial: state.trial?.source === 'gesture' ? undefined : state.trial });
  if (drag) letGo();
}
