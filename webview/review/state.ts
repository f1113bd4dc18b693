// All that the page shows.
import { LIGHT, type Palette } from '../../src/drawing/palette';
import type { Choices, Correcting, Outcome, ReviewHostMessage, Sketch } from '../../src/drawing/review-messages';
import { Viewport } from '../../src/drawing/viewport';
import type { Point } from '../../src/geometry/point';
import { createStore } from '../store';
import { saved } from './saved';

export type ToolName = 'pan' | 'crop' | 'scale' | Correcting;

/** A sketch that is ready to paint. */
export interface Source extends Omit<Sketch, 'layers'> {
  layers: { name: string; lines: Path2D; fills: Path2D[] }[];
  picture?: ImageBitmap;
}

export interface State {
  choices: Choices;
  undone: Choices[];
  done: Choices[];
  source?: Source;
  outcome?: Outcome;
  destinations?: ReviewHostMessage & { type: 'destinations' };
  /** What the host is doing, while it works. */
  step?: string;
  refusal?: string;
  palette: Palette;
  view: Viewport;
  /** The view follows the page's size until it is moved. */
  fitted: boolean;
  tool: ToolName;
  /** Where the mouse or the keyboard's crosshair is, in pixels. */
  pointer?: Point;
  /** The points clicked so far for a tool that takes two. */
  clicks: Point[];
  /** The layer that is pointed at in the list. */
  pointedLayer?: string;
}

export const { state, update, watch } = createStore<State>({
  choices: saved.choices ?? {},
  undone: saved.undone ?? [],
  done: saved.done ?? [],
  step: 'Reading the file',
  palette: LIGHT,
  view: new Viewport({ x: 0, y: 0, scale: 1 }, 0, 0),
  fitted: true,
  tool: 'pan',
  clicks: [],
});

/** One step that can be undone. */
export function choose(change: Choices): void {
  update({ choices: { ...state.choices, ...change }, done: [...state.done, state.choices], undone: [], clicks: [] });
}

/** One way to give the scale replaces the others. */
export const chooseScale = (scale: Choices): void =>
  choose({ units: undefined, ratio: undefined, width: undefined, measure: undefined, ...scale });

export function undo(): void {
  const { choices, done, undone } = state;
  const last = done.at(-1);
  if (last) update({ choices: last, done: done.slice(0, -1), undone: [...undone, choices], clicks: [] });
}

export function redo(): void {
  const { choices, done, undone } = state;
  const next = undone.at(-1);
  if (next) update({ choices: next, done: [...done, choices], undone: undone.slice(0, -1), clicks: [] });
}
