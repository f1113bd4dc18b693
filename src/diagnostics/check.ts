import type { Node } from 'jsonc-parser';
import { buildScene } from '../plan/build-scene';
import type { Plan } from '../plan/format';
import { locate, type LocatedProblem } from '../plan/locate';
import { hasError, Refusal, type Problem } from '../plan/problem';
import { readPlan } from '../plan/read';
import type { Scene } from '../plan/scene';
import { coverageProblems, sceneProblems } from './diagnose';
import { judge, type Verdict } from '../coverage/judge';

export interface Checked {
  plan: Plan;
  scene: Scene;
  verdict: Verdict;
}

function checkPlan(plan: Plan): { problems: Problem[]; checked?: Checked } {
  try {
    const scene = buildScene(plan);
    const problems = sceneProblems(scene);
    if (hasError(problems)) return { problems };
    const verdict = judge(scene);
    return { problems: [...problems, ...coverageProblems(scene, verdict)], checked: { plan, scene, verdict } };
  } catch (error) {
    if (error instanceof Refusal) return { problems: [error.problem] };
    throw error;
  }
}

/** Everything that there is to say about a plan's text, in the text's order. `checked` is missing after an error. */
export function checkText(text: string): { root?: Node; problems: LocatedProblem[]; checked?: Checked } {
  const { root, plan, problems: ofText } = readPlan(text);
  if (!root || !plan) return { root, problems: ofText };
  const { problems, checked } = checkPlan(plan);
  return { root, problems: [...ofText, ...locate(text, root, problems)].sort((a, b) => a.offset - b.offset), checked };
}
