import type { Change } from '../../src/drawing/messages';
import type { Point } from '../../src/geometry/point';
import { holdStill } from '../camera';
import { post } from '../host';
import { snap, tidy, type Snapping } from '../input/snap';
import { state, update } from '../state';
import type { Written } from '../written';

/** The mouse, a finger or the keyboard's crosshair. */
export interface Pointer {
  pixel: Point;
  at: Point;
  /** Alt is held, so nothing snaps. */
  free: boolean;
  /** Shift is held. */
  extend: boolean;
}

export interface Drag {
  move(pointer: Pointer): void;
  drop(pointer: Pointer): void;
}

export interface Tool {
  label: string;
  key: string;
  hint: string;
  point(pointer: Pointer, written: Written): void;
  click(pointer: Pointer, written: Written): void;
  /** A drag that starts here. With none, dragging pans. */
  grab?(pointer: Pointer, written: Written): Drag | undefined;
  /** Ends, or takes one step back in, what is being drawn. False when nothing is. */
  finish?(written: Written): boolean;
  back?(): boolean;
  /** Forgets what is being drawn. */
  reset?(): void;
}

export const snapped = ({ at, free }: Pointer, snapping?: Snapping): Point => (free ? tidy(at) : snap(at, snapping));

/** Why the drawing can't be edited now, if it can't: it is not a drawing of the text. */
export function whyLocked(): string | undefined {
  if (state.invalid) return 'Mend the error in the text first.';
  if (state.progress) return 'Wait for the solve to end, or stop it.';
  return state.trial && state.trial.source !== 'gesture' ? "Go back to the plan's own placement first." : undefined;
}

/** Asks the host to make changes to the version of the text that `written` shows. False if it can't be asked. */
export function edit({ version }: Written, changes: Change[]): boolean {
  const locked = whyLocked();
  update({ remark: locked, imported: undefined });
  if (locked || changes.length === 0) return false;
  holdStill();
  post({ type: 'gesture', version, changes });
  return true;
}
