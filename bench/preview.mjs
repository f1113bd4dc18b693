// The preview with 100,000 targets: script time a frame while panning and zooming, and the heat map's background work.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { launchBrowser } from '../test/editor/harness/browser.mjs';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const FRAMES = 60;

/** A hall of 200 m by 130 m with 120 racks. Its sensors leave gaps, so targets of each status are drawn. */
function hall() {
  const across = (columns, rows, at) =>
    Array.from({ length: columns * rows }, (_, i) => at(i % columns, Math.floor(i / columns)));
  const rectangle = (x, y, width, depth) => [[x, y], [x + width, y], [x + width, y + depth], [x, y + depth]]; // prettier-ignore
  return {
    floorplan: {
      outline: rectangle(0, 0, 200, 130),
      holes: across(10, 12, (i, j) => rectangle(6 + 19 * i, 8 + 10 * j, 8, 1)),
    },
    sites: [{ alongWalls: { spacing: 2 } }],
    targets: [{ grid: { spacing: 0.5 } }],
    coverage: { minAngle: 45, range: 15 },
    placement: across(16, 11, (i, j) => [3.1 + 12.7 * i, 2.3 + 12.1 * j + 1.5 * (i % 2)]),
  };
}

/** Runs in the page before its own script: times every callback, and adds those of one frame together. */
function installTimers() {
  const times = (window.times = { frames: [], slices: [], sum: 0 });
  const timed = (callback, note) =>
    function (...args) {
      const start = performance.now();
      callback.apply(this, args);
      note(performance.now() - start);
    };
  const add = (took) => (times.sum += took);
  const { requestAnimationFrame, queueMicrotask } = window;
  const { addEventListener } = HTMLDivElement.prototype;
  window.requestAnimationFrame = (callback) => requestAnimationFrame(timed(callback, add));
  window.queueMicrotask = (callback) => queueMicrotask(timed(callback, add));
  HTMLDivElement.prototype.addEventListener = function (type, callback, options) {
    addEventListener.call(this, type, timed(callback, add), options);
  };
  const { reset } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.reset = function () {
    times.drawn ||= this.canvas === document.querySelector('#stage canvas');
    reset.call(this);
  };
  const { set } = Object.getOwnPropertyDescriptor(MessagePort.prototype, 'onmessage');
  Object.defineProperty(MessagePort.prototype, 'onmessage', {
    set(callback) {
      set.call(
        this,
        timed(callback, (took) => times.slices.push(took)),
      );
    },
  });
  (function endFrame() {
    // Input that comes between frames counts towards the frame that draws it.
    if (times.drawn) {
      times.frames.push(times.sum);
      Object.assign(times, { sum: 0, drawn: false });
    }
    requestAnimationFrame(endFrame);
  })();
}

const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1))];
const spread = (values) =>
  `median ${quantile(values, 0.5).toFixed(1)} ms, 95% within ${quantile(values, 0.95).toFixed(1)} ms`;

async function measure(host) {
  const { page } = host;
  const take = (name) => page.evaluate((key) => window.times[key].splice(0), name);
  await page.addInitScript(installTimers);
  await page.reload();
  await host.settle();
  await host.heatDone();
  console.log(await page.locator('#summary div', { hasText: 'covered' }).getAttribute('title'));

  // Processor time is not stretched by whatever else the machine is doing. It takes in any background work too.
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  await take('frames');
  await page.mouse.move(700, 400);
  for (let frame = 0; frame < FRAMES; frame++) {
    await page.mouse.wheel(0, frame < FRAMES / 2 ? -50 : 50);
    await host.settle();
  }
  await page.mouse.down({ button: 'middle' });
  for (let frame = 0; frame < FRAMES; frame++) {
    await page.mouse.move(700 + 100 * Math.sin(frame / 5), 400 + frame);
    await host.settle();
  }
  await page.mouse.up({ button: 'middle' });
  const { metrics } = await devtools.send('Performance.getMetrics');
  const frames = await take('frames');
  const processor = (1000 * metrics.find(({ name }) => name === 'ScriptDuration').value) / frames.length;
  console.log(`Pan and zoom, script a frame: ${spread(frames)}; mean processor time ${processor.toFixed(1)} ms`);

  await host.heatDone();
  await take('slices');
  const start = performance.now();
  await page.keyboard.press('f');
  await host.settle();
  await host.heatDone();
  const seconds = ((performance.now() - start) / 1000).toFixed(2);
  console.log(`Heat map, refined in the background: ${seconds} s, in slices of ${spread(await take('slices'))}`);
}

execFileSync(process.execPath, ['scripts/build.mjs'], { cwd: ROOT, stdio: 'inherit' });
const folder = mkdtempSync(join(tmpdir(), 'sensorplan-'));
const browser = await launchBrowser();
try {
  const outfile = join(folder, 'host.mjs');
  const entryPoints = [join(ROOT, 'test/preview/host.mjs')];
  await build({ entryPoints, outfile, bundle: true, platform: 'node', format: 'esm', mainFields: ['module', 'main'] });
  const { PreviewHost } = await import(pathToFileURL(outfile));
  const dist = resolve(ROOT, process.env.SENSORPLAN_DIST ?? 'dist');
  await measure(await PreviewHost.open(browser, { dist, text: JSON.stringify(hall()), width: 1400, height: 860 }));
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
