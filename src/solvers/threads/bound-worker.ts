import { join } from 'node:path';
import { workerData } from 'node:worker_threads';
import loadHighs from 'highs';
import { buildScene } from '../../plan/build-scene';
import { prove } from '../bound';
import { Signal, type Task } from './messages';

const { plan, signals } = workerData as Task;

void prove(buildScene(plan), () => loadHighs({ locateFile: (file) => join(__dirname, file) }), {
  bound: (bound) => void (signals[Signal.LowerBound] = bound),
  matured: () => void (signals[Signal.BoundIsYoung] = 0),
  enough: () => signals[Signal.LowerBound] >= signals[Signal.BestCost],
});
