// Runs a solve in worker threads: one searches, and one proves the lower bound. This file loads no solver.
import { join } from 'node:path';
import { MessageChannel, type MessagePort, type Worker } from 'node:worker_threads';
import type { Plan } from '../../plan/format';
import { Refusal } from '../../plan/problem';
import { withBound } from '../proof';
import { wantsBound } from '../settings';
import {
  Stopped,
  type Job,
  type Progress,
  type Settings,
  type SolveResult,
  type TradeOff,
  type Unbounded,
} from '../types';
import { Signal, type Report, type Task } from './messages';
import { ranOutOfMemory, startWorker } from './start-worker';

const PROGRESS_MS = 250;
/** After Cancel, a first layout is waited for this long. */
const FIRST_LAYOUT_GRACE_MS = 700;

const PROVER_OUT_OF_MEMORY = 'The search for a lower bound ran out of memory, so the bound may be weak.';

type OnProgress = (progress: Progress) => void;

function crash(error: Error): Error {
  return new Error(
    ranOutOfMemory(error)
      ? 'The solver ran out of memory. Use fewer sites or targets, or set a "range".'
      : `The solver failed: ${error.message}`,
    { cause: error },
  );
}

function start<Result>(kind: Task['kind'], plan: Plan, settings: Settings, onProgress?: OnProgress): Job<Result> {
  const signals = new Float64Array(new SharedArrayBuffer(Signal.Count * Float64Array.BYTES_PER_ELEMENT));
  const { port1, port2 } = new MessageChannel();
  const task: Omit<Task, 'port'> = { kind, plan: JSON.stringify(plan), settings, startedAt: Date.now(), signals };
  const spawn = (file: string, port: MessagePort): Worker =>
    startWorker(join(__dirname, file), { workerData: { ...task, port }, transferList: [port] });
  signals[Signal.BestCost] = Infinity;
  signals[Signal.BoundIsYoung] = Number(kind === 'solve' && wantsBound(settings));

  const searcher = spawn('solve-worker.js', port1);
  const prover = signals[Signal.BoundIsYoung] ? spawn('bound-worker.js', port2) : undefined;
  // However the prover ends, the search goes on with the bound reached so far.
  const notes: string[] = [];
  prover
    ?.on('error', (error) => ranOutOfMemory(error) && notes.push(PROVER_OUT_OF_MEMORY))
    .on('exit', () => (signals[Signal.BoundIsYoung] = signals[Signal.Sharing] = 0));

  let latest: Pick<Progress, 'stage' | 'best'> = { stage: 'Starting' };
  const tell = (): void =>
    onProgress?.({
      ...latest,
      seconds: (Date.now() - task.startedAt) / 1000,
      lowerBound: signals[Signal.LowerBound] || null,
    });
  const ticker = setInterval(tell, PROGRESS_MS);

  // The bound is read last, and in the thread that tells of progress, so the result never has less than was shown.
  const finished = ({ result, bounded }: Unbounded): SolveResult => {
    const noted = { ...result, notes: [...result.notes, ...notes] };
    return bounded ? withBound(noted, signals[Signal.LowerBound]) : noted;
  };

  let grace: NodeJS.Timeout | undefined;
  let abort = (): void => undefined;
  const result = new Promise<Result>((resolve, reject) => {
    abort = () => reject(new Stopped('The solve was stopped.'));
    searcher.on('message', (report: Report) => {
      if (report.kind === 'solved') resolve(Promise.resolve(report).then(finished) as Promise<Result>);
      else if (report.kind === 'traded-off') resolve(report.result as Result);
      else if (report.kind === 'stopped') abort();
      else if (report.kind === 'refusal') reject(Refusal.of(report.problem));
      else {
        latest = { ...latest, ...report.progress };
        tell();
      }
    });
    searcher.on('error', (error) => reject(crash(error)));
    searcher.on('exit', () => reject(crash(new Error('its thread ended unexpectedly.'))));
  }).finally(async () => {
    clearInterval(ticker);
    clearTimeout(grace);
    searcher.removeAllListeners('message');
    await Promise.all([searcher.terminate(), prover?.terminate()]);
  });
  const cancel = (): void => {
    signals[Signal.Cancelled] = 1;
    grace ??= setTimeout(() => latest.best ?? abort(), FIRST_LAYOUT_GRACE_MS).unref();
  };
  return { result, cancel, abort };
}

export const startSolve = (plan: Plan, settings: Settings, onProgress?: OnProgress): Job<SolveResult> =>
  start('solve', plan, settings, onProgress);

export const startTradeOff = (plan: Plan, settings: Settings, onProgress?: OnProgress): Job<TradeOff> =>
  start('trade-off', plan, settings, onProgress);
