// Rows that a fractional layout breaks.
import { totalWeight, type Requirement } from '../../coverage/requirement';
import type { Layout } from '../covering/layout';
import type { Row } from '../covering/model';
import { activity } from './relaxation';

const NEGLIGIBLE = 0.003;
/** A row must fall short by this much to be worth adding. */
const SHORTFALL = 0.01;
/** In one round, no more rows are made through a column once this many hold it. Neighbours make much the same row. */
const ROWS_PER_COLUMN = 6;
/** These two keep a round within memory where every site sees every target. */
const MOST_SIGHTINGS = 10_000_000;
const MOST_ENTRIES = 1_500_000;

interface Breach {
  target: number;
  shortfall: number;
  /** The heaviest failing set, as items of what the target sees. Undefined for too few sensors. */
  failing?: { requirement: Requirement; items: number[] };
}

function breachAt(layout: Layout, target: number, x: Float64Array): Breach {
  const rule = layout.model.ruleOf(target);
  const seen = layout.seenBy(target);
  const { lockedCount } = layout.model.columns;
  const weightOf = (item: number): number => (seen.ref[item] < lockedCount ? 1 : x[seen.ref[item]]);
  const total = totalWeight(seen.items(), weightOf);
  let worst: Breach = { target, shortfall: rule.needed - total };
  for (const requirement of rule.requirements) {
    const items = requirement.heaviestFailing(seen, weightOf);
    const shortfall = 1 + rule.spec.survive - (total - totalWeight(items, weightOf));
    if (shortfall > worst.shortfall) worst = { target, shortfall, failing: { requirement, items } };
  }
  return worst;
}

/** Looks at `targets`. `layout` is scratch space. */
export function brokenRows(layout: Layout, x: Float64Array, targets: Iterable<number>): Row[] {
  const { model } = layout;
  const support: number[] = [];
  for (let column = model.columns.lockedCount; column < x.length; column++)
    if (x[column] > NEGLIGIBLE) support.push(column);
  let sightings = 0;
  support.sort((a, b) => x[b] - x[a]);
  layout.become(support.filter((c) => sightings < MOST_SIGHTINGS && (sightings += model.columns.targetsOf(c).length)));

  const breaches: Breach[] = [];
  for (const target of targets) {
    const breach = breachAt(layout, target, x);
    if (breach.shortfall > SHORTFALL) breaches.push(breach);
  }
  const rows: Row[] = [];
  let entries = 0;
  const uses = new Uint16Array(x.length);
  for (const { target, failing } of breaches.sort((a, b) => b.shortfall - a.shortfall)) {
    const seen = layout.seenBy(target);
    const free = seen.ref.subarray(0, seen.count).filter((column) => column >= model.columns.lockedCount);
    if (free.length > 0 && free.every((column) => uses[column] >= ROWS_PER_COLUMN)) continue;
    const row = failing ? model.rowAround(target, failing.requirement, seen, failing.items) : model.countRow(target);
    if ((entries += row.columns.length) > MOST_ENTRIES) break;
    if (activity(row, x) > row.need - SHORTFALL) continue;
    rows.push(row);
    for (const column of row.columns) uses[column]++;
  }
  return rows;
}
