import { budgetProblem } from '../diagnostics/budget';
import type { MethodName } from '../plan/format';
import { Refusal } from '../plan/problem';
import type { Scene } from '../plan/scene';
import { auto } from './auto';
import { whyNot } from './methods';
import { pairGreedy } from './paper/pair-greedy';
import { refine } from './paper/refine';
import { refine3r } from './paper/refine-3r';
import { withBound } from './proof';
import { checkedResult } from './result';
import { suppliers } from './paper/suppliers';
import { UNWATCHED, type Control, type Method, type Settings, type SolveResult, type Unbounded } from './types';

const METHOD_NAMED: Record<MethodName, Method> = {
  auto,
  refine,
  'refine-3r': refine3r,
  suppliers,
  'pair-greedy': pairGreedy,
};

/** Runs a method in this thread and checks its layout. Throws a `Refusal` if the method does not apply. */
export function solveUnbounded(scene: Scene, settings: Settings, control: Control): Unbounded {
  const startedAt = control.startedAt ?? Date.now();
  const problem = settings.method === 'auto' ? budgetProblem(scene, settings.budget) : whyNot(scene.plan, settings);
  if (problem) throw Refusal.of(problem);
  const solution = METHOD_NAMED[settings.method](scene, settings, control);
  const result = checkedResult(scene, settings.method, solution);
  return { result: { ...result, seconds: (Date.now() - startedAt) / 1000 }, bounded: solution.bounded === true };
}

/** The same, with the bound as it stands at the very end. */
export function solve(scene: Scene, settings: Settings, control: Control = UNWATCHED): SolveResult {
  const { result, bounded } = solveUnbounded(scene, settings, control);
  return bounded ? withBound(result, control.lowerBound()) : result;
}
