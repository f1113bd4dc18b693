// Runs a solver's job as a command does: with the plan's warnings, a progress line, and Ctrl-C to finish early.
import { sceneProblems } from '../diagnostics/diagnose';
import { buildScene } from '../plan/build-scene';
import { locate } from '../plan/locate';
import { hasError, type Problem } from '../plan/problem';
import type { Scene } from '../plan/scene';
import { describeProgress } from '../solvers/summary';
import type { Job, Progress, Settings } from '../solvers/types';
import { BadPlan } from './command';
import { workingOn, type PlanFile } from './files';
import { showProgress } from './output';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;
/** npm passes on a signal that the terminal has sent to us too, so one Ctrl-C can arrive twice. */
const ECHO_MILLISECONDS = 500;

export interface Finished<Result> {
  result: Result;
  scene: Scene;
  /** Warnings about the expanded plan. */
  problems: Problem[];
}

export async function runJob<Result>(
  file: PlanFile,
  settings: Settings,
  start: (plan: PlanFile['plan'], settings: Settings, onProgress: (progress: Progress) => void) => Job<Result>,
): Promise<Finished<Result>> {
  let job: Job<Result> | undefined;
  let cancelledAt: number | undefined;
  const interrupt = (): void => {
    cancelledAt ??= Date.now();
    if (Date.now() - cancelledAt > ECHO_MILLISECONDS) job?.abort();
    else job?.cancel();
  };
  const report = (progress: Progress): void =>
    showProgress(`${progress.seconds.toFixed(0)} s  ${describeProgress(progress, file.plan)}`);

  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    return await workingOn(file, async () => {
      job = start(file.plan, settings, report);
      // The job is dropped unawaited if the check below, which runs beside it, finds an error.
      job.result.catch(() => undefined);
      const scene = buildScene(file.plan);
      const problems = sceneProblems(scene);
      if (hasError(problems)) throw new BadPlan(file.path, locate(file.text, file.root, problems));
      return { result: await job.result, scene, problems };
    });
  } catch (error) {
    job?.abort();
    throw error;
  } finally {
    showProgress('');
    // The listeners stay, so that a late Ctrl-C cannot cut the result short.
    job = undefined;
  }
}
