import type { Plan } from '../../plan/format';
import { firstError } from '../../plan/problem';
import { readPlan } from '../../plan/read';

/** The plan that an import goes into. Throws if the text has an error. */
export function planIn(text: string): Plan {
  const { plan, problems } = readPlan(text);
  if (plan) return plan;
  const error = firstError(problems);
  throw new Error(`Mend the plan first. On its line ${error?.line}: ${error?.message}`);
}
