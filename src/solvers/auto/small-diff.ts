// After an edit, a solve changes as little of the written placement as the least cost allows.
import type { Choice } from '../covering/columns';
import type { Search } from '../covering/search';
import { improveWindow, nearest } from '../covering/windows';

const WINDOW_SIZES = [2, 3, 4, 6, 9, 14];
/** An edit is small if the written sensors are still at least this share of the repaired layout. */
const KEPT_BY_SMALL_EDIT = 0.5;
const STEPS_PER_SENSOR = 60;
const RESTORE_WINDOW = 12;
const RESTORE_STEPS = [0, 30, 300];

/** Improves the layout around the sensors that a repair added, trying the smallest changes first. */
export function improveRepairs(search: Search): void {
  const { chosen, model } = search.layout;
  const { columns } = model;
  const written = new Set(columns.written);
  // After a change so large, small windows would only delay the search of the whole.
  if (columns.written.filter((choice) => chosen.has(choice)).length < KEPT_BY_SMALL_EDIT * chosen.size) return;
  for (const size of WINDOW_SIZES) {
    for (const added of [...chosen].filter((choice) => !written.has(choice))) {
      if (search.outOfTime()) return;
      const window = nearest(columns, chosen, added.sensor.x, added.sensor.y, size);
      if (chosen.has(added)) improveWindow(search, window, STEPS_PER_SENSOR * size, false);
    }
  }
}

/** Puts one written sensor back, if moving only new ones makes up its cost. */
function restore(search: Search, choice: Choice, fresh: Choice[], steps: number): boolean {
  const { layout } = search;
  const { columns } = layout.model;
  const { column } = choice;
  const rival = layout.rivalOf(column);
  const window = nearest(columns, fresh, columns.x[column], columns.y[column], RESTORE_WINDOW);
  if (rival && !window.includes(rival)) return false;
  const others = window.filter((other) => other !== rival);
  search.release(window);
  search.moveTo([...others, choice]);
  search.release(others);
  if (search.seek(columns.upTo(columns.costOf(window)) - columns.cost[column], steps)) return true;
  search.release([...search.movable, choice]);
  search.moveTo(window);
  return false;
}

/** Puts back as many of the written sensors as it can at no cost. */
export function restoreWritten(search: Search): void {
  const { chosen, model } = search.layout;
  const written = new Set(model.columns.written);
  for (const steps of RESTORE_STEPS) {
    for (let progress = true; progress;) {
      progress = false;
      for (const choice of written) {
        if (search.outOfTime()) return;
        if (chosen.has(choice)) continue;
        const fresh = [...chosen].filter((other) => !written.has(other));
        if (restore(search, choice, fresh, steps)) progress = true;
      }
    }
  }
}
