// A plan's file stores no bound, so a report that has none at hand gets one from a short solve.
import type { Plan } from '../../plan/format';
import { settingsOf } from '../../solvers/settings';
import { startSolve } from '../../solvers/threads/jobs';

const SECONDS = 3;

export interface BoundSearch {
  /** Never rejects: a report is worth having without a bound. */
  result: Promise<number | undefined>;
  abort(): void;
}

export function startBoundSearch(plan: Plan): BoundSearch {
  // No bound is proven under a budget.
  if (plan.solver?.budget !== undefined) return { result: Promise.resolve(undefined), abort() {} };
  const job = startSolve(plan, settingsOf(plan, { method: 'auto', timeLimit: SECONDS }));
  const result = job.result.then(
    ({ lowerBound }) => lowerBound ?? undefined,
    () => undefined,
  );
  return { result, abort: () => job.abort() };
}
