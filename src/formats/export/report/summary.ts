// The report's opening: the result in a sentence, and its key figures.
import { describeAmount, describeCovered, shareCovered } from '../../../diagnostics/coverage-words';
import { formatCost, formatShare } from '../../../diagnostics/figures';
import { headlinesOf } from '../../../diagnostics/headline';
import type { Verdict } from '../../../coverage/judge';
import type { Scene } from '../../../plan/scene';
import { placementCost } from '../../../plan/sensors';
import { capitalised, formatNumber, plural } from '../../../plan/words';
import { boundApplies, coversAll, hasPrices, isProvenOptimal } from '../../../solvers/summary';
import type { Storey } from '../storey';
import { markup, table, type Column, type Content, type Markup } from './markup';
import { formatMoney, overBudget, withinBudget } from './money';
import { costOfAll } from './parts';

function coverageSentence({ units }: Scene, verdict: Verdict): string {
  const { sensors, counts } = verdict;
  const { total, covered, uncoverable } = counts;
  if (total > 0 && uncoverable === total) return 'No target can be covered from these sites.';
  if (sensors.length === 0) return 'No sensor is placed yet.';
  const share =
    covered === total && total > 1
      ? `all ${describeAmount('total', counts, verdict, units)}`
      : total > 0
        ? describeCovered(counts, verdict, units)
        : 'no targets';
  return `${plural(sensors.length, 'sensor')} ${sensors.length === 1 ? 'covers' : 'cover'} ${share}.`;
}

function boundSentence({ scene, verdict, lowerBound }: Storey, cost: number, currency?: string): string {
  const { counts } = verdict;
  if (counts.uncoverable === counts.total) return '';
  if (lowerBound === undefined) return withinBudget(scene, currency) ?? '';
  const priced = hasPrices(scene.plan);
  if (isProvenOptimal(verdict, cost, lowerBound)) {
    const less = priced ? 'costs less' : 'has fewer';
    if (coversAll(counts)) return `This is optimal: no layout on these sites ${less}.`;
    return `These sites cannot cover the rest. No layout on them that covers every coverable target ${less}.`;
  }
  const noun = cost === verdict.sensors.length ? 'sensor' : 'new sensor';
  const least = priced
    ? `costs less than ${formatMoney(lowerBound, currency)}`
    : `has fewer than ${plural(lowerBound, noun)}`;
  return `No layout on these sites ${boundApplies(verdict) && coversAll(counts) ? '' : 'that covers every coverable target '}${least}.`;
}

const flag = (warning?: string, prefix = ''): Content => warning && markup`<p class="flag">${prefix}${warning}</p>`;

export function summary(storey: Storey, currency?: string): Markup {
  const { scene, verdict, lowerBound } = storey;
  const { sensors, counts } = verdict;
  const cost = placementCost(scene, sensors);
  const figures: [string, string | false][] = [
    ['Sensors', formatNumber(sensors.length)],
    ['Cost', hasPrices(scene.plan) && formatMoney(cost, currency)],
    ['New sensors', !hasPrices(scene.plan) && cost !== sensors.length && formatCost(cost)],
    ['Lower bound', lowerBound !== undefined && formatMoney(lowerBound, hasPrices(scene.plan) ? currency : undefined)],
    [verdict.area ? 'Covered' : 'Targets covered', counts.total > 0 && formatShare(shareCovered(counts, verdict))],
    ...headlinesOf(scene, verdict).map(({ name, value }): [string, string | false] => [
      capitalised(name),
      value ?? false,
    ]),
  ];
  return markup`<p class="lead">${coverageSentence(scene, verdict)} ${boundSentence(storey, cost, currency)}</p>
${flag(overBudget(scene, currency))}
<dl class="figures">${figures.map(([name, value]) => value && markup`<div><dt>${name}</dt><dd>${value}</dd></div>`)}</dl>`;
}

/** A line for each storey. */
export function buildingSummary(storeys: Storey[], currency?: string): Content {
  const scenes = storeys.map(({ scene }) => scene);
  const priced = scenes.some(({ plan }) => hasPrices(plan));
  const used = <T>(cells: T[]): T[] => cells.slice(0, priced ? undefined : 3);
  const rows = storeys.map(({ title, scene, verdict }) => [
    title,
    coverageSentence(scene, verdict),
    formatNumber(scene.placement.length),
    hasPrices(scene.plan) ? formatMoney(costOfAll([scene]), currency) : 'not priced',
  ]);
  const sensors = scenes.reduce((sum, { placement }) => sum + placement.length, 0);
  const total = ['Total', '', formatNumber(sensors), formatMoney(costOfAll(scenes), currency)];
  const columns: Column[] = [
    { title: 'Storey' },
    { title: 'Result' },
    { title: 'Sensors', kind: 'number' },
    { title: 'Cost', kind: 'number' },
  ];
  return [
    table(used(columns), rows.map(used), used(total)),
    storeys.map(({ scene, title }) => flag(overBudget(scene, currency), `${title}: `)),
  ];
}
