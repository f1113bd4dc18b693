// Prices in the plan's currency, and the budget.
import { formatCost } from '../../../diagnostics/figures';
import type { Scene } from '../../../plan/scene';
import { placementCost, roundCost } from '../../../plan/sensors';
import { plural } from '../../../plan/words';
import { hasPrices } from '../../../solvers/summary';

/** "EUR 1,250.50". A code of ISO 4217 brings its own number of decimals. */
export function formatMoney(cost: number, currency?: string): string {
  if (!currency) return formatCost(cost);
  const usual = /^[A-Z]{3}$/.test(currency)
    ? new Intl.NumberFormat('en-US', { style: 'currency', currency }).resolvedOptions().minimumFractionDigits
    : 2;
  return `${currency} ${cost.toLocaleString('en-US', { minimumFractionDigits: usual, maximumFractionDigits: 6 })}`;
}

/** The budget and what is spent of it. With no prices, or for `suppliers`, both count sensors. */
function spending(
  scene: Scene,
  currency?: string,
): { budget: number; spent: number; say(amount: number): string } | undefined {
  const { budget, method } = scene.plan.solver ?? {};
  if (budget === undefined) return undefined;
  const counted = method === 'suppliers';
  return {
    budget,
    spent: counted ? scene.placement.length : placementCost(scene, scene.placement),
    say: (amount) => (counted || !hasPrices(scene.plan) ? plural(amount, 'sensor') : formatMoney(amount, currency)),
  };
}

export function withinBudget(scene: Scene, currency?: string): string | undefined {
  const money = spending(scene, currency);
  return money && money.spent <= money.budget ? `The budget is ${money.say(money.budget)}.` : undefined;
}

export function overBudget(scene: Scene, currency?: string): string | undefined {
  const money = spending(scene, currency);
  if (!money || money.spent <= money.budget) return undefined;
  const [spent, over, budget] = [money.spent, roundCost(money.spent - money.budget), money.budget].map(money.say);
  return `Over budget by ${over}: the placement takes ${spent}, and the budget is ${budget}.`;
}
