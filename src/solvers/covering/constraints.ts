// What a layout must meet at one place. Both kinds are made on demand, where a layout fails.
import type { Measure } from '../../coverage/measure';
import type { Place } from '../../plan/scene';
import type { Sightings } from '../../sensing/sightings';

/** Every valid layout holds at least `need` of these columns. */
export interface Row {
  /** In rising order. */
  columns: Int32Array;
  need: number;
  /** What each column counts for, where that is not 1. Only the bound has such rows. */
  weights?: Float64Array;
  /** A camera that is aimed as it is chosen counts only if it faces this. */
  place?: Place;
}

/** A place whose sensors must bring a measure within its limit. How far they fall short is graded. */
export interface Witness {
  /** In rising order, the locked ones first. */
  columns: Int32Array;
  /** Each column's part of the measure's sum. */
  parts: Float64Array;
  measure: Measure;
  /** On the measure's square. A preference may move it. */
  limit(): number;
  survive: number;
  place: Place;
}

/** Where a column stands among some that are in rising order, or -1. */
export function positionOf(columns: Int32Array, column: number): number {
  let low = 0;
  let high = columns.length - 1;
  if (column < columns[0] || column > columns[high]) return -1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (columns[middle] < column) low = middle + 1;
    else high = middle;
  }
  return columns[low] === column ? low : -1;
}

/** Whether every layout that meets `strong` meets `weak`. Neither has weights, nor cameras that are yet to be aimed. */
export function implies(strong: Row, weak: Row): boolean {
  const a = strong.columns;
  const b = weak.columns;
  let spare = strong.need - weak.need;
  if (a.length - spare > b.length) return false;
  for (let i = 0, j = 0; i < a.length && spare >= 0; i++) {
    while (j < b.length && b[j] < a[i]) j++;
    if (j === b.length || b[j] !== a[i]) spare--;
  }
  return spare >= 0;
}

/** Asks more of the targets than their rules do, to choose among layouts of equal cost. */
export interface Preference {
  measureOf(target: number): Measure | undefined;
  /** On the measure's square. */
  limitOf(target: number): number;
}

/** A place that the layout fails, and the sensors that serve it. */
export interface Missed {
  place: Place;
  seen: Sightings;
}
