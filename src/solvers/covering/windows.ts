// On a large floor the search works on a window of neighbouring sensors at a time, with the rest held still, so
// that a saving in one room need not wait for luck in all the others.
import type { Sensor } from '../../plan/scene';
import type { Choice, Columns } from './columns';
import type { Search } from './search';

const SMALLEST = 16;
const LARGEST = 100;
const STEPS_PER_SENSOR = 4;
/** Windows are drawn from one district for a while, which keeps its rows in the processor's cache. */
const DISTRICT = 3 * LARGEST;
const WINDOWS_PER_DISTRICT = 12;

/** The `size` of these choices that are nearest to a place. */
export function nearest(columns: Columns, among: Iterable<Choice>, x: number, y: number, size: number): Choice[] {
  const all = [...among];
  if (all.length <= size) return all;
  const away = ({ column }: Choice): number => (columns.x[column] - x) ** 2 + (columns.y[column] - y) ** 2;
  const reach = new Float64Array(all.map(away)).sort()[size - 1];
  return all.filter((choice) => away(choice) <= reach);
}

/** Makes a window cheaper if it can. If it may `drift`, it then moves on to another layout of the same cost. */
export function improveWindow(search: Search, window: Choice[], steps: number, drift: boolean): boolean {
  const { columns } = search.layout.model;
  let best = window;
  search.release(window);
  while (search.seek(columns.below(columns.costOf(best)), steps)) best = search.movable;
  const improved = best !== window;
  if (drift && !search.outOfTime() && search.seek(columns.upTo(columns.costOf(best)), steps)) best = search.movable;
  search.moveTo(best);
  return improved;
}

/** Works on some windows around one sensor, of those that pass `among`. Whether the layout became cheaper. */
export function improveDistrict(search: Search, among?: (sensor: Sensor) => boolean): boolean {
  const { random, layout } = search;
  const { columns } = layout.model;
  const around = (some: Choice[], size: number): Choice[] => {
    const centre = random.pick(some).column;
    return nearest(columns, some, columns.x[centre], columns.y[centre], size);
  };
  const all = [...layout.chosen].filter(({ sensor }) => among?.(sensor) ?? true);
  let district = all.length > 0 ? around(all, DISTRICT) : [];
  let improved = false;
  for (let left = WINDOWS_PER_DISTRICT; left > 0 && district.length > 0 && !search.outOfTime(); left--) {
    const window = around(district, Math.round(SMALLEST * (LARGEST / SMALLEST) ** random.next()));
    if (improveWindow(search, window, STEPS_PER_SENSOR * Math.max(SMALLEST, window.length), true)) improved = true;
    district = [...district.filter((choice) => !window.includes(choice)), ...search.movable];
  }
  return improved;
}
