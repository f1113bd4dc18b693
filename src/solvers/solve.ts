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

/** A search that improved within this last share of its time would probably have gone on improving. */
const RECENT_SHARE = 1 / 3;

/** Runs a method in this thread and checks its layout. Throws a `Refusal` if the method does not apply. */
export function solveUnbounded(scene: Scene, settings: Settings, control: Control): Unbounded {
  const startedAt = control.startedAt ?? Date.now();
  const problem = settings.method === 'auto' ? budgetProblem(scene, settings.budget) : whyNot(scene.plan, settings);
  if (problem) throw Refusal.of(problem);
  let improvedAt = -Infinity;
  const improved: Control['improved'] = (...told) => {
    improvedAt = Date.now();
    control.improved(...told);
  };
  const solution = METHOD_NAMED[settings.method](scene, settings, { ...control, improved });
  const now = Date.now();
  const stillImproving = solution.ending === 'limit' && now - improvedAt <= RECENT_SHARE * (now - startedAt);
  const result = checkedResult(scene, settings.method, solution);
  return {
    result: { ...result, stillImproving, seconds: (Date.now() - startedAt) / 1000 },
    bounded: solution.bounded === true,
  };
}

/** The same, with the bound as it stands at the very end. */
export function solve(scene: Scene, settings: Settings, control: Control = UNWATCHED): SolveResult {
  const { result, bounded } = solveUnbounded(scene, settings, control);
  return bounded ? withBound(result, control.lowerBound()) : result;
}
