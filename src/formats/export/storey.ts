import { judge, type Verdict } from '../../coverage/judge';
import { sceneProblems } from '../../diagnostics/diagnose';
import { buildScene } from '../../plan/build-scene';
import { firstError, Refusal } from '../../plan/problem';
import type { Scene } from '../../plan/scene';
import { stemOf, type PlanToExport } from './formats';

/** A plan, judged and ready to be written in any format. */
export interface Storey extends PlanToExport {
  scene: Scene;
  verdict: Verdict;
  title: string;
}

/** For a plan that `readPlan` accepted. Throws a `Refusal` past a limit, or if its generators leave no target. */
export function storeyOf(given: PlanToExport): Storey {
  const scene = buildScene(given.plan);
  const error = firstError(sceneProblems(scene));
  if (error) throw Refusal.of(error);
  return { ...given, scene, verdict: judge(scene), title: given.plan.name || stemOf(given.fileName) };
}
