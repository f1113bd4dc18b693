// Rows that a fractional layout breaks.
import type { Model } from '../covering/model';
import { heaviestFirst, totalWeight, type WeightOf } from '../../coverage/requirement';
import type { Sightings } from '../../sensing/sightings';
import type { Layout } from '../covering/layout';
import type { Missed, Row } from '../covering/constraints';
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
  /** Makes the row. It must be given what the target sees again. */
  row(miss: Missed): Row | undefined;
}

/** The tangents that a fractional layout breaks, once it has lost the sites on which it spends most. */
function tangentBreaches({ model }: Layout, target: number, seen: Sightings, weightOf: WeightOf): Breach[] {
  const { accuracy, spec } = model.ruleOf(target);
  const lost =
    spec.survive === 0
      ? []
      : [...new Set(heaviestFirst(seen, weightOf).map((item) => seen.site[item]))].slice(0, spec.survive);
  const left = (item: number): number => (lost.includes(seen.site[item]) ? 0 : weightOf(item));
  return (accuracy?.tangents(seen, left) ?? []).map((tangent) => ({
    target,
    shortfall: 1 - totalWeight(seen.items(), (item) => left(item) * Math.min(1, tangent.weightOf(seen, item))),
    row: ({ place }) => model.tangentRow(place, tangent, lost),
  }));
}

function breachesAt(layout: Layout, target: number, x: Float64Array): Breach[] {
  const { model } = layout;
  const rule = model.ruleOf(target);
  const seen = layout.seenBy(target);
  const weightOf = (item: number): number => (seen.ref[item] < model.columns.lockedCount ? 1 : x[seen.ref[item]]);
  const total = totalWeight(seen.items(), weightOf);
  let worst: Breach = { target, shortfall: rule.needed - total, row: ({ place }) => model.countRow(place) };
  for (const requirement of rule.requirements) {
    const items = requirement.heaviestFailing(seen, weightOf);
    const shortfall = 1 + rule.spec.survive - (total - totalWeight(items, weightOf));
    if (shortfall <= worst.shortfall) continue;
    worst = { target, shortfall, row: (miss) => model.rowAround(miss.place, requirement, miss.seen, items) };
  }
  return rule.accuracy ? [worst, ...tangentBreaches(layout, target, seen, weightOf)] : [worst];
}

/** Looks at `targets`. `layout` is scratch space. */
export function brokenRows(layout: Layout, x: Float64Array, targets: Iterable<number>): Row[] {
  const { model } = layout;
  const support: number[] = [];
  for (let column = model.columns.lockedCount; column < x.length; column++)
    if (x[column] > NEGLIGIBLE) support.push(column);
  let sightings = 0;
  support.sort((a, b) => x[b] - x[a]);
  const afforded = support.filter(
    (c) => sightings < MOST_SIGHTINGS && (sightings += model.columns.targetsOf(c).length),
  );
  layout.become(afforded.map((column) => model.columns.choose(column)));

  const breaches: Breach[] = [];
  for (const target of targets) {
    for (const breach of breachesAt(layout, target, x)) if (breach.shortfall > SHORTFALL) breaches.push(breach);
  }
  const rows: Row[] = [];
  let entries = 0;
  const uses = new Uint16Array(x.length);
  for (const breach of breaches.sort((a, b) => b.shortfall - a.shortfall)) {
    const miss = layout.missAt(breach.target);
    const free = miss.seen.ref.subarray(0, miss.seen.count).filter((column) => column >= model.columns.lockedCount);
    if (free.length > 0 && free.every((column) => uses[column] >= ROWS_PER_COLUMN)) continue;
    const row = breach.row(miss);
    if (!row) continue;
    if ((entries += row.columns.length) > MOST_ENTRIES) break;
    if (activity(row, x) > row.need - SHORTFALL) continue;
    rows.push(row);
    for (const column of row.columns) uses[column]++;
  }
  return rows;
}

/** The rows that a whole layout breaks at a place that it misses. */
export function rowsBrokenAt(model: Model, miss: Missed): Row[] {
  const { accuracy, spec } = model.rules[miss.place.rule];
  const lost = accuracy?.fatalLoss(miss.seen, spec.survive);
  const tangents = lost ? (accuracy?.tangents(miss.seen.without(lost), () => 1) ?? []) : [];
  return [
    model.brokenRow(miss.place, miss.seen),
    ...tangents.flatMap((own) => model.tangentRow(miss.place, own, lost ?? []) ?? []),
  ];
}
