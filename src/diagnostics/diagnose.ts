// The problems that only show once a plan is expanded. docs/diagnostics.md lists their codes.
import type { Problem } from '../plan/problem';
import type { Scene } from '../plan/scene';
import { budgetProblems } from './budget';
import type { Verdict } from '../coverage/judge';
import { betweenTargetsProblems } from './problems/between-targets';
import { emptyListProblems } from './problems/empty-lists';
import { maxErrorProblems } from './problems/max-error';
import { missedTargetProblems } from './problems/missed-targets';
import { placementProblems } from './problems/placement';
import { standingProblems } from './problems/standing';

/** What can be said without judging the placement. */
export const sceneProblems = (scene: Scene): Problem[] => [...emptyListProblems(scene), ...standingProblems(scene)];

/** How the written placement falls short. */
export const coverageProblems = (scene: Scene, verdict: Verdict): Problem[] => [
  ...missedTargetProblems(scene, verdict),
  ...betweenTargetsProblems(scene, verdict),
  ...maxErrorProblems(scene, verdict),
  ...placementProblems(scene),
  ...budgetProblems(scene),
];
