// Each measurement has a process of its own, so that its peak memory is its own.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { SCRATCH } from './builds.mjs';
import { withEqualGrids } from './plans.mjs';

/** Seconds past its limit after which a run is stopped. */
const GRACE = 60;

const textFor = (build, plan) => JSON.stringify(build.isRelease ? withEqualGrids(plan) : plan);

/** What only the inside can tell: see `measure.mjs`. */
export function measure(build, kind, plan, options) {
  const allowed = (options.seconds ?? 0) + GRACE;
  const { stdout, error } = spawnSync(process.execPath, [join(build.dist, 'measure.js')], {
    input: JSON.stringify({ kind, text: textFor(build, plan), ...options }),
    encoding: 'utf8',
    timeout: 1000 * allowed,
  });
  const last = stdout.trim().split('\n').at(-1);
  return last.startsWith('{') ? JSON.parse(last) : { failure: error ? `stopped after ${allowed} s` : 'crashed' };
}

/** Runs a command as a user does. Gives its JSON, `total` seconds, and `wait`, the seconds from Ctrl-C to its exit. */
export async function command(build, name, plan, { seconds, seed, method, interruptAfter } = {}) {
  const file = join(SCRATCH, 'plan.sensorplan.json');
  writeFileSync(file, textFor(build, plan));
  const flags = Object.entries({ 'time-limit': seconds, seed, method })
    .filter(([, value]) => value !== undefined)
    .map(([flag, value]) => `--${flag}=${value}`);
  const preload = `--import=${new URL('peak-memory.mjs', import.meta.url)}`;
  const allowed = (interruptAfter ?? seconds ?? 0) + GRACE;
  const start = performance.now();
  const child = spawn(process.execPath, [preload, join(build.dist, 'cli.js'), name, file, '--json', ...flags], {
    stdio: ['ignore', 'pipe', 'ignore', 'pipe'],
    timeout: Math.ceil(1000 * allowed),
    killSignal: 'SIGKILL',
  });
  const interrupt = interruptAfter && setTimeout(() => child.kill('SIGINT'), 1000 * interruptAfter);
  const [output, kilobytes, [, signal]] = await Promise.all([
    text(child.stdout),
    text(child.stdio[3]),
    once(child, 'exit'),
  ]);
  clearTimeout(interrupt);
  const total = (performance.now() - start) / 1000;
  const figures = {
    total,
    megabytes: kilobytes / 1024,
    ...(total > interruptAfter && { wait: total - interruptAfter }),
  };
  if (signal === 'SIGKILL') return { failure: `stopped after ${allowed} s` };
  const result = output.startsWith('{') ? JSON.parse(output) : {};
  if (!result.targets) return { ...figures, failure: interruptAfter ? 'no layout' : signal ? 'crashed' : 'refused' };
  return { ...result, sensors: result.placement?.length ?? result.sensors, ...figures };
}
