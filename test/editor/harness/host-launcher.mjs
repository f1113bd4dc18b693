// Stands in for the desktop executable: takes the arguments that `runTests` passes, and runs the suite in the server.
import { parseArgs } from 'node:util';
import { launchBrowser } from './browser.mjs';
import { startServer } from './server.mjs';
import { Workbench } from './workbench.mjs';

// A workbench that ignores the payload says nothing at all.
const TIMEOUT_MS = 540_000;

const { values, positionals } = parseArgs({ strict: false });
const server = await startServer({ home: values['user-data-dir'], flags: ['--enable-smoke-test-driver'] });
const browser = await launchBrowser();
const page = await browser.newPage({ locale: 'en-US' });

let finish;
const finished = new Promise((resolve) => (finish = resolve));
setTimeout(() => finish(2), TIMEOUT_MS).unref();
await page.exposeFunction('codeAutomationExit', finish);
await page.exposeFunction('codeAutomationLog', (level, args) => {
  // The server misses two native modules, which we don't compile, and says so at length.
  if (level === 'error' && !/spdlog|native-watchdog/.test(String(args))) console.error(...args);
});
const payload = ['extensionDevelopmentPath', 'extensionTestsPath'].map((key) => [key, server.remote(values[key])]);
await page.goto(server.address(positionals[0], payload));

process.exitCode = await finished;
if (process.exitCode !== 0) console.log(`Screenshot: ${await new Workbench(page).screenshot('in-host')}`);
await browser.close();
server.stop();
