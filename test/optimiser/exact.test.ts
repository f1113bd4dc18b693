import loadHighs from 'highs';
import { describe, expect, test } from 'vitest';
import { buildScene } from '../../src/plan/build-scene';
import { prove } from '../../src/solvers/bound';
import { settingsOf } from '../../src/solvers/settings';
import { solve } from '../../src/solvers/solve';
import { UNWATCHED } from '../../src/solvers/types';
import { covers, greatestWeight, optimum } from '../support/oracle';
import { hardwarePlan, latticePlan, locatingPlan, mixedPlan, seeds } from '../support/random-plans';

const highs = loadHighs();

/** Every bound announced before the prover finishes or has had `stages` more stages. */
async function boundsOf(plan, load = () => highs, stages = 15) {
  const bounds = [0];
  let left = stages;
  await prove(buildScene(plan), load, {
    bound: (bound) => bounds.push(bound),
    matured() {},
    enough: () => left-- <= 0,
  });
  return bounds;
}

const coveredBy = (plan, placement) => plan.targets.filter((target) => covers(plan, placement, target));

describe.each([
  ['every rule', mixedPlan, 60, 8],
  ['real hardware', hardwarePlan, 40, 280],
  ['ties', latticePlan, 30, 3],
  ['accuracy, gaps, spread and materials', locatingPlan, 50, 900],
])('on small plans with %s', (_, make, count, leastBudget) => {
  test.each(seeds(count))('bound, brute force and cost agree: seed %i', async (seed) => {
    const plan = make(seed);
    const best = optimum(plan);
    const full = best.cost < Infinity;
    const bounds = full ? await boundsOf(plan) : [0];
    const result = solve(buildScene(plan), settingsOf(plan), { ...UNWATCHED, lowerBound: () => bounds.at(-1) });
    const covered = coveredBy(plan, result.placement);
    expect(result.targets.covered).toBe(covered.length);
    if (full) {
      expect(covered).toHaveLength(best.coverable);
      expect(result.cost).toBeCloseTo(best.cost, 9);
      expect(Math.max(...bounds)).toBeCloseTo(best.cost, 9);
      expect(result.optimal).toBe(true);
    } else {
      expect(result.weight.covered).toBe(greatestWeight(plan, Infinity));
      expect(result.lowerBound).toBeNull();
      expect(result.notes.join()).toMatch(/a site holds one sensor/);
    }
  });

  test.each(seeds(12))('a budget covers the greatest weight: seed %i', (seed) => {
    const plan = make(1000 + seed);
    const budget = leastBudget * (1 + (seed % 4) / 4);
    const result = solve(buildScene(plan), settingsOf(plan, { budget }));
    const weight = coveredBy(plan, result.placement).reduce((sum, target) => sum + (target.weight ?? 1), 0);
    expect(result.cost).toBeLessThanOrEqual(budget);
    expect(weight).toBe(greatestWeight(plan, budget));
    expect(result).toMatchObject({ lowerBound: null, optimal: false, weight: { covered: weight } });
  });
});

test.each(seeds(10))('without HiGHS the bound still holds: seed %i', async (seed) => {
  const plan = mixedPlan(2000 + seed);
  const failing = seed % 2 ? () => Promise.reject(new Error('no wasm')) : async () => ({});
  const bounds = await boundsOf(plan, failing, 4);
  const { cost } = optimum(plan);
  expect(Math.max(...bounds)).toBeLessThanOrEqual(cost + 1e-9);
  expect(bounds.at(-1)).toBeGreaterThanOrEqual(cost / 2);
});

test.each(seeds(6))('on plans too large for brute force, cuts never pass a valid layout: seed %i', async (seed) => {
  const plan = mixedPlan(3000 + seed, 70, 150);
  plan.coverage.range = 6;
  const { cost } = solve(buildScene(plan), settingsOf(plan, { timeLimit: 0.5 }));
  const bounds = await boundsOf(plan, undefined, 8);
  expect(Math.max(...bounds)).toBeLessThanOrEqual(cost + 1e-9);
  expect(Math.max(...bounds)).toBeGreaterThan(0);
});

test.each(seeds(6))('one prohibitive price does not upset the bound: seed %i', async (seed) => {
  const plan = mixedPlan(4000 + seed);
  plan.sites.push({ id: 'never', at: [7.1234, 3.4321], cost: 1e12 });
  expect(Math.max(...(await boundsOf(plan, undefined, 5)))).toBeLessThanOrEqual(optimum(plan).cost + 1e-9);
});
