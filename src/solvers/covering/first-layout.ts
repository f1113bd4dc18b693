// A valid layout in one pass over the targets, however large the floor.
import type { Random } from '../../geometry/random';
import type { Layout } from './layout';
import type { Row } from './model';
import { Search } from './search';

const TRIES_PER_SENSOR = 4;
const UNTANGLING_STEPS = 4000;

/** Of a few free columns of the row, the one that serves the most short-served targets for its cost, or -1. */
export function promisingColumn(layout: Layout, row: Row, random: Random): number {
  const { columns } = layout.model;
  const free = row.columns.filter((column) => layout.rivalOf(column) < 0);
  let [best, bestWorth] = [-1, -1];
  for (let left = Math.min(TRIES_PER_SENSOR, free.length); left > 0; left--) {
    const column = random.pick(free);
    const targets = columns.targetsOf(column);
    const stride = 1 + (targets.length >> 6);
    let open = 1;
    for (let i = 0; i < targets.length; i += stride) if (!layout.covers(targets[i])) open += stride;
    const worth = open / columns.cost[column];
    if (worth > bestWorth) [best, bestWorth] = [column, worth];
  }
  return best;
}

/** Adds sensors until a target is covered. It stays uncovered if the sites that it needs all hold others. */
function coverTarget(layout: Layout, target: number, random: Random): void {
  while (!layout.covers(target)) {
    const column = promisingColumn(layout, layout.model.brokenRow(target, layout.seenBy(target)), random);
    if (column < 0) return;
    layout.add(column);
  }
}

/** Covers every target that it can, and sets the uncoverable ones aside. */
export function completeLayout(layout: Layout, random: Random): void {
  for (const target of [...layout.uncovered()]) {
    if (layout.covers(target)) continue;
    if (layout.model.isCoverable(target)) coverTarget(layout, target, random);
    else layout.setAside[target] = 1;
  }
}

/**
 * Where the first pass wanted two sensors on one site, searches at any cost for a layout that covers every target.
 * It goes on while it gains, whatever the clock says. False if it finds none.
 */
export function untangle(layout: Layout, random: Random): boolean {
  let left = layout.uncovered().length;
  if (left === 0) return true;
  const search = new Search(layout, random, () => false);
  for (let best = [...layout.chosen]; ;) {
    search.release([...layout.chosen]);
    if (search.seek(Infinity, UNTANGLING_STEPS)) return true;
    search.moveTo(search.movable);
    if (layout.uncovered().length > 0.8 * left) {
      layout.become(best);
      return false;
    }
    [best, left] = [[...layout.chosen], layout.uncovered().length];
  }
}

/** Drops the sensors that no target needs: the dearest first, and among equals the newest. */
export function prune(layout: Layout, mayGo: (column: number) => boolean = () => true): void {
  const { cost } = layout.model.columns;
  for (const column of [...layout.chosen].reverse().sort((a, b) => cost[b] - cost[a])) {
    if (mayGo(column) && !layout.needs(column)) layout.remove(column);
  }
}
