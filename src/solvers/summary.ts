// The sentences that describe a solve, for the editor and the command line alike. This loads no solver.
import { describeAmount, describeCoverage } from '../diagnostics/coverage-words';
import { formatCost, formatShare } from '../diagnostics/figures';
import { figuresReached } from '../diagnostics/headline';
import type { TargetCounts, Verdict } from '../coverage/judge';
import type { Plan } from '../plan/format';
import { formatLength, formatList, formatNumber, plural } from '../plan/words';
import type { Guarantee, Progress, Round, SolveResult } from './types';

export interface Figures {
  sensors: number;
  cost: number;
  lowerBound?: number | null;
  optimal?: boolean;
  /** Where some are not covered, a bound is only for the coverable ones, and the words must say so. */
  targets?: TargetCounts;
}

export const hasPrices = ({ sensors, sites }: Plan): boolean =>
  sensors !== undefined || sites.some((site) => !Array.isArray(site) && (site.cost ?? 1) !== 1);

/** The most that the plan allows to be spent. Only `auto` takes a budget as a cost. */
export const budgetOf = ({ solver }: Plan): number | undefined =>
  (solver?.method ?? 'auto') === 'auto' ? solver?.budget : undefined;

/** ", within the budget of 900", to follow a coverage that the budget may have cut short. */
export const withinBudget = ({ uncovered }: TargetCounts, cost: number, budget?: number): string =>
  budget !== undefined && uncovered > 0 && cost <= budget ? `, within the budget of ${formatCost(budget)}` : '';

/** A lower bound is for full cover from the plan's sites, and says nothing against any other placement. */
export const boundApplies = ({ counts, sensors }: Verdict): boolean =>
  counts.uncovered === 0 && sensors.every(({ site, pinned }) => site >= 0 || pinned);

/** A plan with no targets is no success either. */
export const coversAll = ({ covered, total }: TargetCounts): boolean => total > 0 && covered === total;

/** Whether no layout covers the coverable targets for less. To a user it is "optimal" only if those are all of them. */
export const isProvenOptimal = (verdict: Verdict, cost: number, lowerBound: number | undefined): boolean =>
  lowerBound !== undefined && cost <= lowerBound && boundApplies(verdict);

/** "59 sensors; no layout has fewer than 56", "4 sensors; optimal" or "9 sensors, cost 810; no layout costs less than 720". */
export function describeCost({ sensors, cost, lowerBound, optimal, targets }: Figures, plan?: Plan): string {
  const counted = cost === sensors && !(plan && hasPrices(plan));
  const size = counted ? plural(sensors, 'sensor') : `${plural(sensors, 'sensor')}, cost ${formatCost(cost)}`;
  if (targets?.covered === 0) return size;
  const isWhole = !targets || coversAll(targets);
  const less = counted ? 'has fewer' : 'costs less';
  if (optimal) return isWhole ? `${size}; optimal` : `${size}; no layout for the coverable targets ${less}`;
  // A layout under the bound does not meet the rule that the bound is for.
  if (!lowerBound || lowerBound > cost) return size;
  const scope = targets?.uncoverable ? ' for the coverable targets' : '';
  return `${size}; no layout${scope} ${less} than ${formatCost(lowerBound)}`;
}

/** "Searching: 59 sensors; no layout has fewer than 56". */
export function describeProgress({ stage, best, lowerBound }: Progress, plan?: Plan): string {
  if (!best) return stage;
  return `${stage}: ${describeCost({ sensors: best.placement.length, cost: best.cost, lowerBound }, plan)}`;
}

/** Whether a method promises less than the plan's own rule asks. */
export const isWeaker = ({ minAngle, range }: Guarantee, { coverage }: Plan): boolean =>
  minAngle < (coverage.minAngle ?? 0) || (range ?? Infinity) > (coverage.range ?? Infinity);

function describeReached({ reached, radius }: SolveResult, { units = 'm', coverage }: Plan): string[] {
  const { longestDistance } = reached;
  // A method's radius is its own word for the longest distance.
  const [name, distance] = radius === undefined ? ['longest distance', longestDistance] : ['radius', radius];
  const parts = [
    ...figuresReached(reached, units, coverage.minAngle).map((figure) => `a ${figure.name} of ${figure.value}`),
    ...(distance === null ? [] : [`a ${name} of ${formatLength(distance, units)}`]),
  ];
  return parts.length === 0 ? [] : [`It reached ${formatList(parts)}.`];
}

function describePromise({ method, guarantee }: SolveResult, { coverage, units = 'm' }: Plan): string {
  const rule = (minAngle: number, range?: number | null): string =>
    (minAngle > 0 ? `${formatNumber(minAngle)}°` : 'any angle') +
    (range ? ` within ${formatLength(range, units)}` : '');
  const [promised, asked] = [rule(guarantee.minAngle, guarantee.range), rule(coverage.minAngle ?? 0, coverage.range)];
  return `The method ${method} promised ${promised}, where the plan asks for ${asked}.`;
}

function describeMisses(result: SolveResult, { units = 'm' }: Plan): string {
  const { uncovered } = result.targets;
  if (uncovered === 0) return "Even so, every coverable target meets the plan's own rule.";
  if (result.area)
    return `The plan's own rule is missed on ${describeAmount('uncovered', result.targets, result, units)} that the sites could cover.`;
  return `${plural(uncovered, 'coverable target misses', 'coverable targets miss')} the plan's own rule.`;
}

function describeRound({ angle, added, dropped }: Round, round: number): string {
  const change = `${plural(added, 'sensor')} added${dropped > 0 ? ` and ${formatNumber(dropped)} dropped` : ''}`;
  return round === 0 ? `Seed: ${change}.` : `Round ${round}: ${formatNumber(angle)}°, with ${change}.`;
}

/** What to say ahead of the headline, when the result is not the search's last word. */
export const describeCutShort = ({ stillImproving, seconds }: SolveResult): string[] =>
  stillImproving ? [`Time ran out after ${formatNumber(seconds, 1)} s, while the search was still improving.`] : [];

function describeEnding({ ending, seconds, optimal }: SolveResult): string {
  const time = `${formatNumber(seconds, 1)} s`;
  if (ending === 'cancelled') return `Stopped after ${time}, with the best layout so far.`;
  if (ending === 'limit' && !optimal) return `Ran out of time after ${time}; a longer time limit may do better.`;
  return ending === 'stalled' && !optimal ? `Stopped improving after ${time}.` : `Took ${time}.`;
}

/** A headline with no full stop, and whole sentences. Unless every target is covered, the headline is the shortfall. */
export function summarise(
  result: SolveResult,
  plan: Plan,
  budget = plan.solver?.budget,
): { headline: string; details: string[] } {
  const { placement, targets, weight } = result;
  const weaker = isWeaker(result.guarantee, plan);
  const weighted = result.area
    ? plan.targets.some((item) => !Array.isArray(item) && item.weight !== undefined)
    : weight.total !== targets.total || weight.covered !== targets.covered;
  const share = weighted && weight.covered < weight.total && formatShare(weight.covered / weight.total);
  const size = describeCost({ ...result, sensors: placement.length }, plan);
  const coverage = `${describeCoverage(targets, result, plan.units)}${share ? `: ${share} by weight` : ''}`;
  if (targets.uncoverable === targets.total) {
    const headline = targets.total === 0 ? 'The plan has no targets' : 'No target can be covered';
    const why = targets.total === 0 ? [] : [`${coverage}.`, 'The warnings on the targets say why.'];
    return { headline, details: [...why, ...result.notes] };
  }
  const limit = result.method === 'auto' ? withinBudget(targets, result.cost, budget) : '';
  const [headline, second] = coversAll(targets) ? [size, coverage] : [coverage + limit, size];
  return {
    headline,
    details: [
      `${second}.`,
      ...(weaker ? [describePromise(result, plan)] : []),
      ...describeReached(result, plan),
      ...(weaker ? [describeMisses(result, plan)] : []),
      ...(result.rounds ?? []).map(describeRound),
      ...result.notes,
      ...(result.stillImproving ? [] : [describeEnding(result)]),
    ],
  };
}
