import { getPriority, setPriority } from 'node:os';
import { join } from 'node:path';
import { workerData } from 'node:worker_threads';
import loadHighs from 'highs';
import { buildScene } from '../../plan/build-scene';
import { prove } from '../bound';
import { DEFAULT_SECONDS } from '../settings';
import { Signal, type Task } from './messages';

/** The far half is handed over by this share of the time, which leaves the rest for the seam and a first bound. */
const SHARING_SHARE = 0.75;

const LOWER_PRIORITY = 6;

const { plan, settings, startedAt, signals, port } = workerData as Task;

// With two cores, the compiler's and the collector's threads must take their time from one of ours, and the layout matters
// more than its proof. Only on Linux is a priority a thread's own.
try {
  if (process.platform === 'linux') setPriority(Math.min(19, getPriority() + LOWER_PRIORITY));
} catch {
  // A sandbox may forbid it, which costs only speed.
}

void prove(buildScene(JSON.parse(plan)), () => loadHighs({ locateFile: (file) => join(__dirname, file) }), {
  bound: (bound) => void (signals[Signal.LowerBound] = bound),
  share(improveFarHalf) {
    signals[Signal.Sharing] = 1;
    port.postMessage(improveFarHalf(startedAt + SHARING_SHARE * 1000 * (settings.timeLimit ?? DEFAULT_SECONDS)));
    signals[Signal.Sharing] = 0;
  },
  matured: () => void (signals[Signal.BoundIsYoung] = 0),
  enough: () => signals[Signal.LowerBound] >= signals[Signal.BestCost],
});
