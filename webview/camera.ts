// Where the view is. It fits the plan until the user moves it, and then stays where they put it.
import { extentOf } from '../src/drawing/extent';
import { Viewport } from '../src/drawing/viewport';
import { overlap, sidesOf } from '../src/geometry/box';
import type { Box, Point } from '../src/geometry/point';
import { save, saved } from './host';
import { imageBox } from './image';
import { state, update, watch } from './state';

const MARGIN = 26;
/** Pixels to a metre. */
const LEAST_SCALE = 1e-4;
const MOST_SCALE = 1e5;
const SAVE_PAUSE_MS = 100;

let fitted = !saved.camera;
let refit = false;
/** A saved view keeps its centre while the page settles, or each reload would shift it. */
let isAsSaved = true;
let timer: number | undefined;

function extent(): Box | undefined {
  const scene = state.written?.scene;
  const image = imageBox();
  return scene && extentOf(scene, image);
}

function show(view: Viewport, fits: boolean): void {
  fitted = fits;
  isAsSaved = false;
  update({ view });
  clearTimeout(timer);
  timer = setTimeout(() => save({ camera: fitted ? undefined : state.view.camera }), SAVE_PAUSE_MS);
}

export function fit(): void {
  const box = extent();
  const { width, height } = state.view;
  if (box && width > 0) show(Viewport.fitting(box, width, height, MARGIN), true);
}

/** From now on the view stays put, as it must while the user is drawing in it. */
export const holdStill = (): void => show(state.view, false);

export function refitOnNextEdit(): void {
  refit = true;
}

/** Puts a point of the plan at a pixel. */
export const hold = (point: Point, pixel: Point, scale?: number): void =>
  show(state.view.holding(point, pixel, scale), false);

export function panBy(dx: number, dy: number): void {
  hold(state.view.toPlan([0, 0]), [dx, dy]);
}

export function zoomBy(factor: number, pixel: Point = [state.view.width / 2, state.view.height / 2]): void {
  const metre = state.written?.scene.floor.metre ?? 1;
  const scale = Math.min(MOST_SCALE / metre, Math.max(LEAST_SCALE / metre, state.view.scale * factor));
  hold(state.view.toPlan(pixel), pixel, scale);
}

export function resize(width: number, height: number): void {
  const before = state.view;
  const view = new Viewport(before.camera, width, height);
  update({ view });
  if (fitted) fit();
  else if (before.width > 0 && (!isAsSaved || state.pointer)) hold(before.toPlan([0, 0]), [0, 0]);
}

const diagonalOf = (box: Box): number => Math.hypot(...sidesOf(box));

/** Edits leave the view alone, unless they bring what is plainly another floor: a paste or an import. */
export function followPlan(): void {
  let last: Box | undefined;
  let stage: unknown;
  let image = state.image;
  watch(['written', 'image'], () => {
    if (state.written?.stage === stage && state.image === image) return;
    const box = extent();
    const growth = box && last ? diagonalOf(box) / diagonalOf(last) : Infinity;
    const lost = box && last && !overlap(box, state.view.box) && overlap(last, state.view.box);
    if (refit || lost || (fitted && (state.image !== image || growth > 1.25 || growth < 0.5))) fit();
    [last, stage, image, refit] = [box, state.written?.stage, state.image, false];
  });
}
