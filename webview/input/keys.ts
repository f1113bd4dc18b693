// The keyboard moves a crosshair that can do all that the mouse can.
import { Status } from '../../src/coverage/judge';
import type { Point } from '../../src/geometry/point';
import { patchesIn } from '../../src/drawing/paint-patches';
import { isSample } from '../../src/plan/scene';
import { middleOf } from '../floor';
import { fit, hold, panBy, zoomBy } from '../camera';
import { ask } from '../host';
import { placeOf, type Item } from '../items';
import { shownSensors, state, update, type ToolName } from '../state';
import type { Written } from '../written';
import { takeTool, TOOLS } from '../tools';
import { deleteItems, selectedSensors, togglePin } from '../tools/selection';
import { tiltBy, turnBy } from '../tools/sensors';
import { abandon, click, drop, grab, isHolding, point } from './hand';
import { ARROWS, ZOOM_STEP } from './pixels';

/** In pixels. */
const STEP = { crosshair: 10, fine: 1, pan: 60 };
const EDGE = 16;

const crosshair = (): Point => state.pointer?.pixel ?? [state.view.width / 2, state.view.height / 2];

/** The view follows a crosshair that would leave it. */
function moveCrosshair(at: Point, event: KeyboardEvent): void {
  const { view } = state;
  const [x, y] = view.toPixels(at);
  const within = (value: number, size: number): number => Math.max(EDGE, Math.min(size - EDGE, value));
  const far = !view.shows(x, y, STEP.crosshair);
  const pixel: Point = far ? [view.width / 2, view.height / 2] : [within(x, view.width), within(y, view.height)];
  if (pixel[0] !== x || pixel[1] !== y) hold(at, pixel);
  point(pixel, event, true);
}

type Stop = { item: Item; at: Point };

/** The patches from the largest, then the targets. */
function missedStops({ scene }: Written): Stop[] {
  const { verdict } = state;
  if (!verdict) return [];
  const targets = [...verdict.status.keys()].filter((t) => verdict.status[t] !== Status.Covered && !isSample(scene, t));
  return [
    ...patchesIn(verdict)(scene).map((patch): Stop => ({
      item: middleOf(scene, patch),
      at: [patch.place.x, patch.place.y],
    })),
    ...targets.map((index): Stop => ({
      item: { kind: 'point', list: 'targets', index },
      at: placeOf(scene, 'targets', index),
    })),
  ];
}

const TOURS: Record<string, (written: Written) => Stop[]> = {
  n: () => shownSensors().map(({ x, y }, index) => ({ item: { kind: 'sensor', index }, at: [x, y] })),
  u: missedStops,
  c: ({ shapes }) =>
    shapes.flatMap(({ points }, index) =>
      points.map((at, corner): Stop => ({ item: { kind: 'corner', index, corner }, at })),
    ),
};
const lastStop: Record<string, number> = {};

/** Jumps to the next sensor, missed patch or target, or corner. With Shift, to the one before. */
function tour(key: string, written: Written, event: KeyboardEvent): void {
  const stops = TOURS[key](written);
  if (stops.length === 0) return;
  const from = lastStop[key] ?? (event.shiftKey ? 0 : -1);
  lastStop[key] = (from + (event.shiftKey ? stops.length - 1 : 1)) % stops.length;
  moveCrosshair(stops[lastStop[key]].at, event);
  if (state.tool === 'select' && !isHolding()) update({ hover: stops[lastStop[key]].item });
}

function escape(): void {
  if (isHolding()) abandon();
  else if (state.sketch ?? state.ruler) TOOLS[state.tool].reset?.();
  else update({ tool: 'select', selection: [], cursor: undefined, remark: undefined });
}

function enter(written: Written, event: KeyboardEvent): void {
  if (isHolding()) return drop(crosshair(), event);
  if (state.pointer?.byKeys) click(crosshair(), event);
  else if (!TOOLS[state.tool].finish?.(written)) point(crosshair(), event, true);
}

function pickUpOrDrop(event: KeyboardEvent): void {
  if (isHolding()) drop(crosshair(), event);
  else if (grab(crosshair(), event)) point(crosshair(), event, true);
}

function actionFor(event: KeyboardEvent, written: Written): (() => unknown) | undefined {
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  if (key in ARROWS) {
    const [dx, dy] = ARROWS[key];
    if (event.ctrlKey || event.metaKey) return () => panBy(-dx * STEP.pan, -dy * STEP.pan);
    const step = event.shiftKey ? STEP.fine : STEP.crosshair;
    return () => moveCrosshair(state.view.toPlan([crosshair()[0] + dx * step, crosshair()[1] + dy * step]), event);
  }
  if (event.ctrlKey || event.metaKey) return undefined;
  if (key === 'Enter') return () => enter(written, event);
  if (key === ' ') return () => pickUpOrDrop(event);
  if (event.altKey && /^[a-z]$/.test(key)) return undefined;
  if (key in TOURS) return () => tour(key, written, event);
  const tool = (Object.keys(TOOLS) as ToolName[]).find((name) => TOOLS[name].key === key);
  if (tool && !isHolding()) return () => takeTool(tool);
  const remove = (): unknown => isHolding() || TOOLS[state.tool].back?.() || deleteItems(written);
  const zoomIn = (): void => zoomBy(ZOOM_STEP, state.pointer?.pixel);
  const actions: Record<string, () => unknown> = {
    Escape: escape,
    Delete: remove,
    Backspace: remove,
    p: () => togglePin(written),
    '[': () => turnBy(written, selectedSensors(), 1),
    ']': () => turnBy(written, selectedSensors(), -1),
    ',': () => tiltBy(written, selectedSensors(), 1),
    '.': () => tiltBy(written, selectedSensors(), -1),
    '+': zoomIn,
    '=': zoomIn,
    '-': () => zoomBy(1 / ZOOM_STEP, state.pointer?.pixel),
    f: fit,
  };
  return actions[key];
}

/** Undo, redo and save belong to the text, but should work from here. */
function textActionFor({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): (() => unknown) | undefined {
  if (!(ctrlKey || metaKey) || altKey) return undefined;
  const letter = key.toLowerCase();
  if (letter === 'z' && !shiftKey) return () => isHolding() || TOOLS[state.tool].back?.() || ask('undo');
  if (letter === 'z' || letter === 'y') return () => ask('redo');
  return letter === 's' && !shiftKey ? () => ask('save') : undefined;
}

export function listenToKeys(stage: HTMLElement): void {
  document.addEventListener('keydown', (event) => {
    const target = event.target as HTMLElement;
    if (target.closest('form')) return;
    // Buttons and lists keep their own keys.
    const forStage =
      target === stage || target === document.body || (event.key === 'Escape' && !target.closest('[popover]'));
    const action = textActionFor(event) ?? (forStage && state.written ? actionFor(event, state.written) : undefined);
    if (!action) return;
    event.preventDefault();
    // Else VS Code would act on the key as well.
    event.stopPropagation();
    action();
  });
  // Pressing or releasing Alt changes the snapping at once.
  for (const type of ['keydown', 'keyup'] as const) {
    stage.addEventListener(type, (event) => {
      if (event.key !== 'Alt' || !state.pointer || (state.tool === 'select' && !isHolding())) return;
      event.stopPropagation();
      point(state.pointer.pixel, event, state.pointer.byKeys);
    });
  }
  stage.addEventListener('blur', () => {
    if (!state.pointer?.byKeys) return;
    abandon();
    update({ pointer: undefined, hover: undefined, aim: undefined });
  });
  window.addEventListener('focus', () => document.activeElement === document.body && stage.focus());
}
