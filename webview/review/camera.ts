import { Viewport } from '../../src/drawing/viewport';
import { longerSide, padded } from '../../src/geometry/box';
import type { Box, Point } from '../../src/geometry/point';
import { state, update } from './state';

const MARGIN = 24;
/** The screen's pixels to one of the sketch's. */
const ZOOM = { least: 0.02, most: 200 };

const fitting = (box: Box): Viewport =>
  Viewport.fitting(padded(box, (longerSide(box) || 1) / 1000), state.view.width, state.view.height, MARGIN);

export function fit(): void {
  if (state.source && state.view.width > 0) update({ view: fitting(state.source.box), fitted: true });
}

export const lookAt = (box: Box): void => update({ view: fitting(box), fitted: false });

export function panBy(dx: number, dy: number): void {
  update({ view: state.view.holding(state.view.toPlan([0, 0]), [dx, dy]), fitted: false });
}

export const middle = (): Point => [state.view.width / 2, state.view.height / 2];

export function zoomBy(factor: number, pixel = middle()): void {
  const { view, source } = state;
  if (!source) return;
  const scale = Math.min(ZOOM.most / source.pixel, Math.max(ZOOM.least / source.pixel, view.scale * factor));
  update({ view: view.holding(view.toPlan(pixel), pixel, scale), fitted: false });
}

export function resize(width: number, height: number): void {
  const before = state.view;
  const view = new Viewport(before.camera, width, height);
  update({ view: view.holding(before.toPlan([0, 0]), [0, 0]) });
  if (state.fitted) fit();
}
