import { parentPort, workerData } from 'node:worker_threads';
import { buildScene } from '../../plan/build-scene';
import { Refusal } from '../../plan/problem';
import type { Scene, Sensor } from '../../plan/scene';
import { placementCost, writePlacement } from '../../plan/sensors';
import { tradeOff } from '../auto/trade-off';
import { solveUnbounded } from '../solve';
import { Stopped, type Control } from '../types';
import { Signal, type Report, type Task } from './messages';

/** Layouts are posted no more often than this. */
const QUIET_MS = 100;

const { kind, plan, settings, startedAt, signals } = workerData as Task;
const post = (report: Report): void => parentPort?.postMessage(report);

function controlFor(scene: Scene): Control {
  let stage = '';
  let postedAt = 0;
  let waiting: Sensor[] | undefined;
  const flush = (): void => {
    if (!waiting || Date.now() - postedAt < QUIET_MS) return;
    const best = { placement: writePlacement(scene, waiting), cost: placementCost(scene, waiting) };
    post({ kind: 'progress', progress: { stage, best } });
    [waiting, postedAt] = [undefined, Date.now()];
  };
  return {
    startedAt,
    cancelled(): boolean {
      flush();
      return signals[Signal.Cancelled] === 1;
    },
    stage(name: string): void {
      post({ kind: 'progress', progress: { stage: (stage = name) } });
    },
    improved(sensors: () => Sensor[]): void {
      waiting = sensors();
      signals[Signal.BestCost] = placementCost(scene, waiting);
      flush();
    },
    lowerBound: () => signals[Signal.LowerBound],
    boundIsYoung: () => signals[Signal.BoundIsYoung] === 1,
  };
}

try {
  const scene = buildScene(plan);
  const control = controlFor(scene);
  if (kind === 'solve') post({ kind: 'solved', ...solveUnbounded(scene, settings, control) });
  else post({ kind: 'traded-off', result: tradeOff(scene, settings, control) });
} catch (error) {
  if (error instanceof Refusal) post({ kind: 'refusal', problem: error.problem });
  else if (error instanceof Stopped) post({ kind: 'stopped' });
  else throw error;
}
