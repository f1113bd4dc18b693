// Runs inside the extension host, and reports each case's failure, or null, to in-host.test.mjs.
import { writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import files from './files.mjs';
import language from './language.mjs';
import previews from './previews.mjs';
import solving from './solving.mjs';
import { closeAll, until, workers } from './support.mjs';

const CASE_MS = 60_000;

async function neverEnds() {
  await sleep(CASE_MS, undefined, { ref: false });
  throw new Error(`It had not ended after ${CASE_MS / 1000} s.`);
}

export async function run() {
  const report = {};
  for (const [name, check] of Object.entries({ ...language, ...solving, ...files, ...previews })) {
    try {
      await Promise.race([check(), neverEnds()]);
      await closeAll();
      await until(() => workers.size === 0);
      report[name] = null;
    } catch (error) {
      report[name] = error.stack;
      await closeAll();
      // Or a worker that this case left would fail every later one.
      workers.clear();
    }
  }
  writeFileSync(process.env.SENSORPLAN_REPORT, JSON.stringify(report));
}
