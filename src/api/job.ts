// Runs a solver's job on a plan's text, with the plan's warnings, progress and a signal to finish early.
import { sceneProblems } from '../diagnostics/diagnose';
import { buildScene } from '../plan/build-scene';
import type { Plan } from '../plan/format';
import { locate } from '../plan/locate';
import { hasError, Refusal, type Problem } from '../plan/problem';
import { readPlan } from '../plan/read';
import type { Scene } from '../plan/scene';
import { Stopped, type Job, type Progress } from '../solvers/types';
import { asDiagnostics, planError, type Diagnostic } from './diagnostics';

export interface Watch {
  /** Ends the search with the best layout so far. With none yet, the promise rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Called several times a second. If it throws, the search is dropped and the promise rejects with that error. */
  onProgress?: (progress: Progress) => void;
}

interface Work<Result> {
  start(plan: Plan, onProgress: (progress: Progress) => void): Job<Result>;
  /** What there is to say of the plan once the result is known. */
  explain?(scene: Scene, result: Result): Problem[];
}

export async function runJob<Result>(
  text: string,
  work: Work<Result>,
  { signal, onProgress }: Watch,
): Promise<{ result: Result; diagnostics: Diagnostic[] }> {
  signal?.throwIfAborted();
  const { root, plan, problems: ofText } = readPlan(text);
  if (!plan) throw planError(ofText);

  let dropped: { error: unknown } | undefined;
  const job = work.start(plan, (progress) => {
    try {
      if (!dropped) onProgress?.(progress);
    } catch (error) {
      dropped = { error };
      job.abort();
    }
  });
  const ended = job.result.catch(() => undefined);
  signal?.addEventListener('abort', job.cancel);
  try {
    // This check runs beside the job's threads.
    const scene = buildScene(plan);
    const ofScene = sceneProblems(scene);
    if (hasError(ofScene)) throw planError(locate(text, root, ofScene));
    const result = await job.result;
    const problems = locate(text, root, [...ofText, ...ofScene, ...(work.explain?.(scene, result) ?? [])]);
    return { result, diagnostics: asDiagnostics(problems.sort((a, b) => a.offset - b.offset)) };
  } catch (error) {
    job.abort();
    await ended;
    if (dropped) throw dropped.error;
    if (error instanceof Stopped) signal?.throwIfAborted();
    throw error instanceof Refusal ? planError(locate(text, root, [error.problem])) : error;
  } finally {
    signal?.removeEventListener('abort', job.cancel);
  }
}
