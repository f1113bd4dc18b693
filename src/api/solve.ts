import { judge } from '../coverage/judge';
import { missedTargetProblems } from '../diagnostics/problems/missed-targets';
import type { SolverSettings } from '../plan/format';
import type { Problem } from '../plan/problem';
import type { Scene } from '../plan/scene';
import { readPlacement } from '../plan/sensors';
import { KEEP_IMPROVING, settingsOf } from '../solvers/settings';
import { isWeaker } from '../solvers/summary';
import { startSolve } from '../solvers/threads/jobs';
import type { Settings, SolveResult } from '../solvers/types';
import type { Diagnostic } from './diagnostics';
import { checkOverrides, planText } from './input';
import { runJob, type Watch } from './job';

/** The settings override those of the plan's "solver" key. */
export interface SolveOptions extends SolverSettings, Watch {
  /** Goes on from the plan's placement with `auto`, and with no time limit, until the search stalls or is stopped. */
  keepImproving?: boolean;
}

/** What `sensorplan solve --json` prints. */
export interface SolveOutput extends SolveResult {
  /** Only the command line writes files. */
  written: false;
  diagnostics: Diagnostic[];
}

/** Why each target was left, but for those that a budget or a weaker promise was expected to leave. */
function whyLeft(scene: Scene, result: SolveResult, settings: Settings): Problem[] {
  const expected = settings.budget !== undefined || isWeaker(result.guarantee, scene.plan);
  if (result.targets.uncoverable === 0 && (expected || result.targets.uncovered === 0)) return [];
  const stage = { ...scene, plan: { ...scene.plan, placement: result.placement } };
  const solved = { ...stage, placement: readPlacement(stage) };
  const tellsUncovered = !expected && result.placement.length > 0;
  return missedTargetProblems(solved, judge(solved), tellsUncovered).filter(({ severity }) => severity !== 'hint');
}

/** Finds the cheapest placement for a plan's text, in worker threads. Rejects with a `PlanError` if the plan has an error. */
export async function solve(text: string, options: SolveOptions = {}): Promise<SolveOutput> {
  const { signal, onProgress, keepImproving, ...given } = options;
  checkOverrides(given, keepImproving);
  const overrides = keepImproving ? { ...given, ...KEEP_IMPROVING } : given;
  const { result, diagnostics } = await runJob<SolveResult>(
    planText(text),
    {
      start: (plan, report) => startSolve(plan, settingsOf(plan, overrides), report),
      explain: (scene, found) => whyLeft(scene, found, settingsOf(scene.plan, overrides)),
    },
    { signal, onProgress },
  );
  return { ...result, written: false, diagnostics };
}
