// What activation costs: the bundle's size, and the time to load it and run `activate` in a fresh process.
// VS Code's API is a stand-in that does nothing, so the time is the extension's own. Build first.
import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const RUNS = 15;
const bundle = resolve(
  fileURLToPath(new URL('..', import.meta.url)),
  process.env.SENSORPLAN_DIST ?? 'dist',
  'extension.js',
);

function activateOnce() {
  const anything = new Proxy(function () {}, {
    get: (_, key) => (key === Symbol.iterator ? [][key].bind([]) : key === 'then' ? undefined : anything),
    apply: () => anything,
    construct: () => anything,
    // The bundle copies a module's own keys onto an object with that module's prototype.
    getPrototypeOf: () => anything,
  });
  const load = Module._load;
  Module._load = (name, ...rest) => (name === 'vscode' ? anything : load(name, ...rest));
  let workers = 0;
  process.on('worker', () => workers++);

  const started = performance.now();
  const { activate } = createRequire(import.meta.url)(bundle);
  const loaded = performance.now();
  activate(anything);
  const figures = { load: loaded - started, activate: performance.now() - loaded };
  setImmediate(() => console.log(JSON.stringify({ ...figures, workers })));
}

function report() {
  const once = () => JSON.parse(execFileSync(process.execPath, [fileURLToPath(import.meta.url), '--once']));
  const runs = Array.from({ length: RUNS }, once);
  const median = (key) => runs.map((run) => run[key]).sort((a, b) => a - b)[RUNS >> 1];
  console.log(`Activation, median of ${RUNS} fresh processes`);
  console.log(`  bundle           ${Math.round(statSync(bundle).size / 1000)} kB`);
  console.log(`  load             ${median('load').toFixed(1)} ms`);
  console.log(`  activate         ${median('activate').toFixed(1)} ms`);
  console.log(`  workers started  ${median('workers')}`);
}

if (process.argv.includes('--once')) activateOnce();
else report();
