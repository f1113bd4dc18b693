// The report's opening: the result in a sentence, and its key figures.
import { describeAmount, describeCovered, shareCovered } from '../../../diagnostics/coverage-words';
import { formatCost, formatShare } from '../../../diagnostics/figures';
import { headlinesOf } from '../../../diagnostics/headline';
import type { Verdict } from '../../../coverage/judge';
import type { Scene } from '../../../plan/scene';
import { placementCost } from '../../../plan/sensors';
import { formatNumber, plural } from '../../../plan/words';
import { boundApplies, coversAll, hasPrices, isProvenOptimal } from '../../../solvers/summary';
import { markup, type Markup } from './markup';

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

function boundSentence(scene: Scene, verdict: Verdict, cost: number, lowerBound?: number): string {
  const { counts } = verdict;
  if (counts.uncoverable === counts.total) return '';
  const budget = scene.plan.solver?.budget;
  if (lowerBound === undefined) return budget === undefined ? '' : `The budget is ${formatCost(budget)}.`;
  const priced = hasPrices(scene.plan);
  if (isProvenOptimal(verdict, cost, lowerBound)) {
    const less = priced ? 'costs less' : 'has fewer';
    if (coversAll(counts)) return `This is optimal: no layout on these sites ${less}.`;
    return `These sites cannot cover the rest. No layout on them that covers every coverable target ${less}.`;
  }
  const noun = cost === verdict.sensors.length ? 'sensor' : 'new sensor';
  const least = priced ? `costs less than ${formatCost(lowerBound)}` : `has fewer than ${plural(lowerBound, noun)}`;
  return `No layout on these sites ${boundApplies(verdict) && coversAll(counts) ? '' : 'that covers every coverable target '}${least}.`;
}

export function summary(scene: Scene, verdict: Verdict, lowerBound?: number): Markup {
  const { sensors, counts } = verdict;
  const cost = placementCost(scene, sensors);
  const figures: [string, string | false][] = [
    ['Sensors', formatNumber(sensors.length)],
    ['Cost', hasPrices(scene.plan) && formatCost(cost)],
    ['New sensors', !hasPrices(scene.plan) && cost !== sensors.length && formatCost(cost)],
    ['Lower bound', lowerBound !== undefined && formatCost(lowerBound)],
    [verdict.area ? 'Covered' : 'Targets covered', counts.total > 0 && formatShare(shareCovered(counts, verdict))],
    ...headlinesOf(scene, verdict).map(({ name, value }): [string, string | false] => [
      name[0].toUpperCase() + name.slice(1),
      value ?? false,
    ]),
  ];
  return markup`<p class="lead">${coverageSentence(scene, verdict)} ${boundSentence(scene, verdict, cost, lowerBound)}</p>
<dl>${figures.map(([name, value]) => value && markup`<div><dt>${name}</dt><dd>${value}</dd></div>`)}</dl>`;
}
