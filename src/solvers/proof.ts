// Puts the lower bound into a result. This file loads no solver.
import { COST_ROUNDING } from './covering/costs';
import type { SolveResult } from './types';

const BROKEN_PROOF =
  'The lower bound came out above the cost of this layout, so the proof is wrong and has been left out. The layout itself was checked and is valid. This is a bug in Sensorplan.';

/** `bound` holds for every layout that covers what this one does. */
export function withBound(result: SolveResult, bound: number): SolveResult {
  const { cost, notes } = result;
  if (bound > cost * (1 + 2 * COST_ROUNDING)) {
    // The tests set this, so that a broken proof fails whichever of them meets it.
    if (process.env.SENSORPLAN_STRICT) throw new Error(`${BROKEN_PROOF} Bound ${bound}, cost ${cost}.`);
    return { ...result, lowerBound: null, optimal: false, notes: [...new Set([...notes, BROKEN_PROOF])] };
  }
  const optimal = bound >= cost * (1 - 2 * COST_ROUNDING);
  return {
    ...result,
    lowerBound: optimal ? cost : bound || null,
    optimal,
    stillImproving: result.stillImproving && !optimal,
  };
}
