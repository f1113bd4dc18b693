// Runs a search as a command does: with a progress line, and Ctrl-C to finish early.
import type { Watch } from '../api/job';
import type { Plan } from '../plan/format';
import { describeProgress } from '../solvers/summary';
import { Stopped, type Progress } from '../solvers/types';
import { showProgress } from './output';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;
/** npm passes on a signal that the terminal has sent to us too, so one Ctrl-C can arrive twice. */
const ECHO_MILLISECONDS = 500;

export async function watched<Result>(plan: Plan, search: (watch: Watch) => Promise<Result>): Promise<Result> {
  const controller = new AbortController();
  let cancelledAt: number | undefined;
  let isDropped = false;
  const interrupt = (): void => {
    cancelledAt ??= Date.now();
    isDropped = Date.now() - cancelledAt > ECHO_MILLISECONDS;
    controller.abort(new Stopped());
  };
  const onProgress = (progress: Progress): void => {
    // After a second Ctrl-C, throwing here drops a search that is slow to finish.
    if (isDropped) throw new Stopped();
    showProgress(`${progress.seconds.toFixed(0)} s  ${describeProgress(progress, plan)}`);
  };

  // The listeners stay, so that a late Ctrl-C cannot cut the result short.
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    return await search({ signal: controller.signal, onProgress });
  } finally {
    showProgress('');
  }
}
