import { parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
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
/** Nor may writing them out take more than this share of the time. */
const POSTING_SHARE = 0.02;
const MOST_QUIET_MS = 1000;

const { kind, plan, settings, startedAt, signals, port } = workerData as Task;
const post = (report: Report): void => parentPort?.postMessage(report);

function controlFor(scene: Scene): Control {
  let stage = '';
  let quietUntil = 0;
  let waiting: Sensor[] | undefined;
  const flush = (): void => {
    if (!waiting || Date.now() < quietUntil) return;
    const began = Date.now();
    const best = { placement: writePlacement(scene, waiting), cost: placementCost(scene, waiting) };
    post({ kind: 'progress', progress: { stage, best } });
    [waiting, quietUntil] = [
      undefined,
      Date.now() + Math.min(MOST_QUIET_MS, Math.max(QUIET_MS, (Date.now() - began) / POSTING_SHARE)),
    ];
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
    isSharing: () => signals[Signal.Sharing] === 1,
    takeOver: () => receiveMessageOnPort(port)?.message,
    boundIsYoung: () => signals[Signal.BoundIsYoung] === 1,
  };
}

try {
  const scene = buildScene(JSON.parse(plan));
  const control = controlFor(scene);
  if (kind === 'solve') post({ kind: 'solved', ...solveUnbounded(scene, settings, control) });
  else post({ kind: 'traded-off', result: tradeOff(scene, settings, control) });
} catch (error) {
  if (error instanceof Refusal) post({ kind: 'refusal', problem: error.problem });
  else if (error instanceof Stopped) post({ kind: 'stopped' });
  else throw error;
}
