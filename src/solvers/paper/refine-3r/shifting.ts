// Appendix A, Lemma A.2: Hochbaum and Maass's shifting. The net grows with the width of its input, so the targets are
// solved in cells of a fixed size. A site can count in two neighbouring bands for only one of the l shifts, so the best
// shift along an axis loses a factor of 1 + 1/l at most.
import { groupBy } from '../../../geometry/groups';
import type { Point } from '../../../geometry/point';
import { indices } from '../instance';

/** The paper's l. */
const SHIFTS = 2;

type Solver<Item> = (items: Item[]) => number[];

/** Solves each band of width `SHIFTS · step` alone, for each shift, and keeps the smallest union. */
function inBands<Item>(position: (item: Item) => number, step: number, solveBand: Solver<Item>): Solver<Item> {
  return (items) => {
    const start = items.reduce((least, item) => Math.min(least, position(item)), Infinity);
    const unions = indices(SHIFTS).map((shift) => {
      const bands = groupBy(items, (item) => Math.floor(((position(item) - start) / step + shift) / SHIFTS));
      return [...new Set([...bands.values()].flatMap(solveBand))];
    });
    return unions.reduce((best, union) => (union.length < best.length ? union : best));
  };
}

/** Shifts along both axes of a frame. `step` is the most that one item's range spans. */
export function solveByShifting<Item>(
  items: Item[],
  centre: (item: Item) => Point,
  frame: number,
  step: number,
  solveCell: Solver<Item>,
): number[] {
  const along = (direction: number) => (item: Item) => {
    const [x, y] = centre(item);
    return x * Math.cos(direction) + y * Math.sin(direction);
  };
  return inBands(along(frame), step, inBands(along(frame + Math.PI / 2), step, solveCell))(items);
}
