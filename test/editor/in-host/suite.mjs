// Runs inside the extension host, and reports each case's failure, or null, to in-host.test.mjs.
import { writeFileSync } from 'node:fs';
import files from './files.mjs';
import language from './language.mjs';
import previews from './previews.mjs';
import solving from './solving.mjs';
import { closeAll, until, workers } from './support.mjs';

export async function run() {
  const report = {};
  for (const [name, check] of Object.entries({ ...language, ...solving, ...files, ...previews })) {
    try {
      await check();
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
