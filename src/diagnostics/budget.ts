import type { Problem } from '../plan/problem';
import type { RuleSpec, Scene } from '../plan/scene';
import { exactSum, placementCost, roundCost, sensorCost } from '../plan/sensors';
import { plural } from '../plan/words';
import { formatCost } from './figures';
import { Rule } from '../coverage/rule';

const BUDGET = ['solver', 'budget'];

/** The price of the cheapest sensor at each place that can hold one, in rising order. */
function cheapestPrices(scene: Scene): Float64Array {
  const pinned = scene.placement.filter((sensor) => sensor.pinned);
  const occupied = new Set(pinned.map((sensor) => sensor.site));
  const prices = pinned.map(() => 0);
  for (let site = 0; site < scene.sites.count; site++) {
    if (occupied.has(site)) continue;
    prices.push(Math.min(...scene.sites.types(site).map((type) => sensorCost(scene, { site, type, pinned: false }))));
  }
  return Float64Array.from(prices).sort();
}

/** A warning when the budget cannot buy the sensors that even the least demanding target needs. */
export function budgetProblem(scene: Scene, budget: number | undefined): Problem | undefined {
  if (budget === undefined) return undefined;
  const neededBy = (spec: RuleSpec): number => new Rule(spec, scene.types, scene.floor.metre).needed;
  const needed = [...new Set(scene.targets.rule)].reduce((few, r) => Math.min(few, neededBy(scene.rules[r])), Infinity);
  const prices = cheapestPrices(scene);
  if (prices.length < needed) return undefined;
  const total = exactSum(prices.subarray(0, needed), (price) => price);
  const least = roundCost(total);
  if (least <= budget) return undefined;
  const [had, wanted] = [budget, least].map(formatCost);
  const cheapest =
    needed === 1 ? 'the cheapest costs' : `the cheapest ${needed === 2 ? 'pair costs' : `${needed} cost`}`;
  return {
    severity: 'warning',
    code: 'budget-too-small',
    message: `A budget of ${had} covers nothing: a target needs ${plural(needed, 'sensor')}, and ${cheapest} ${wanted}. Raise "budget" to ${wanted} or more.`,
    path: BUDGET,
    fixes: [{ kind: 'set', title: `Raise the budget to ${wanted}`, path: BUDGET, value: least }],
  };
}

/** What is wrong with the plan's own budget: too small for any placement, or for the written one. */
export function budgetProblems(scene: Scene): Problem[] {
  const { budget, method } = scene.plan.solver ?? {};
  if (budget === undefined) return [];
  // For `suppliers` the budget is a number of sensors, whatever they cost.
  const counted = method === 'suppliers';
  const tooSmall = counted ? undefined : budgetProblem(scene, budget);
  if (tooSmall) return [tooSmall];
  const spent = counted ? scene.placement.length : placementCost(scene, scene.placement);
  if (spent <= budget) return [];
  const amount = formatCost(spent);
  const placed = counted ? `has ${plural(spent, 'sensor')}` : `costs ${amount}`;
  return [
    {
      severity: 'warning',
      code: 'over-budget',
      message: `The placement ${placed}, which is over the budget of ${formatCost(budget)}. Solve again, or raise "budget".`,
      path: BUDGET,
      fixes: [{ kind: 'solve' }, { kind: 'set', title: `Raise the budget to ${amount}`, path: BUDGET, value: spent }],
    },
  ];
}
