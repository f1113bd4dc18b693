// What a review keeps through a reload of the window.
import type { Choices } from '../../src/drawing/review-messages';

interface Saved {
  /** The drawing's address, by which the host restores the panel. */
  source: string;
  choices?: Choices;
  done?: Choices[];
  undone?: Choices[];
  /** The new plan's name, once one is typed. */
  name?: string;
}

export const api = acquireVsCodeApi<Saved>();

export const saved: Saved = { ...api.getState(), source: decodeURIComponent(document.body.dataset.file ?? '') };

export function save(change: Partial<Saved>): void {
  api.setState(Object.assign(saved, change));
}
