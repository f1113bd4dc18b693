// From a plan's text to a valid `Plan`, or to its mistakes.
import type { Node } from 'jsonc-parser';
import type { Plan } from './format';
import { locate, type LocatedProblem } from './locate';
import { schemaErrors } from './mistakes/schema';
import { parseTree, valueOf } from './text/tree';

export interface Reading {
  root?: Node;
  /** Only when there is no error. */
  plan?: Plan;
  problems: LocatedProblem[];
}

export function readPlan(text: string): Reading {
  const { root, fault } = parseTree(text);
  const plan = root && (valueOf(root) as Plan);
  if (!fault && schemaErrors(plan).length === 0) return { root, plan, problems: [] };
  return {
    root,
    problems: locate(text, root, [{ severity: 'error', code: 'syntax', message: 'Invalid plan.', path: [] }]),
  };
}
