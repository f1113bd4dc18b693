// The review's built page in a browser, over the worker's own session.
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { Viewport } from '../../src/drawing/viewport';
import { pageHtml } from '../../src/extension/preview/page';
import { ReviewSession } from '../../src/extension/transfer/review/session';
import { longerSide, padded } from '../../src/geometry/box';
import { launchBrowser } from '../editor/harness/browser.mjs';
import { collection, dxf, extent, feature, file, lines, rectangle } from '../import/support.mjs';
import { installApi } from '../preview/host.mjs';
import { DIST } from '../support/paths';

const ADDRESS = 'http://127.0.0.1/';
const MARKUP = '<img src=x onerror=alert(1)>';

/** Two rooms of 6 × 8 with no door between them. */
const rooms = (left = 0, unit = 1) =>
  [
    rectangle(left, 0, left + 12, 8),
    [
      [left + 6, 0],
      [left + 6, 8],
    ],
  ]
    .map((path) =>
      lines(
        path.map(([x, y]) => [x * unit, y * unit]),
        'A-WALL',
      ),
    )
    .join('');
const SHOP = file('shop.dxf', dxf(rooms() + lines(rectangle(1, 1, 3, 2), `Furniture ${MARKUP}`)));

let browser, page, errors, accepted, box;
beforeAll(async () => void (browser = await launchBrowser()));
afterAll(() => browser?.close());
afterEach(async () => {
  await page.close();
  expect(errors).toEqual([]);
});

const settled = () => page.locator('#stage[aria-busy=false]').waitFor();

async function open(source, plans = []) {
  const session = new ReviewSession(source);
  const post = (data) =>
    page.evaluate((sent) => window.dispatchEvent(new MessageEvent('message', { data: sent })), data);
  async function answer({ type, choices = {}, destination }) {
    if (type === 'ready') await post({ type: 'destinations', name: 'shop', folder: 'plans', plans });
    if (type === 'accept') {
      accepted = { destination, plan: JSON.parse((await session.accept(choices, { name: 'shop' })).text) };
      return post({ type: 'refused', message: 'Kept open.' });
    }
    const shown = await session.review(choices, type === 'ready');
    box = shown.sketch?.box ?? box;
    return post({ type: 'outcome', ...shown });
  }
  [page, errors] = [await browser.newPage({ viewport: { width: 1100, height: 700 } }), []];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (line) => line.type() === 'error' && errors.push(line.text()));
  const body = pageHtml({ script: 'review.js', style: 'review-style.css', file: source.name });
  await page.route(ADDRESS, (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.route(`${ADDRESS}review*`, (route) =>
    route.fulfill({ path: join(DIST, new URL(route.request().url()).pathname) }),
  );
  await page.exposeFunction('toHost', answer);
  await page.addInitScript(installApi);
  await page.goto(ADDRESS);
  await settled();
}

async function pixelOf(point) {
  const { x, y, width, height } = await page.locator('#stage').boundingBox();
  const [across, down] = Viewport.fitting(padded(box, longerSide(box) / 1000), width, height, 24).toPixels(point);
  return [x + across, y + down];
}

async function click(point) {
  await page.mouse.click(...(await pixelOf(point)));
  await settled();
}

async function drag(from, to) {
  await page.mouse.move(...(await pixelOf(from)));
  await page.mouse.down();
  await page.mouse.move(...(await pixelOf(to)), { steps: 3 });
  await page.mouse.up();
}

const press = (name) => page.getByRole('button', { name, exact: true }).first().click();
const textOf = (selector) => settled().then(() => page.locator(selector).textContent());

async function plan() {
  accepted = undefined;
  await page.keyboard.press('Control+Enter');
  await expect.poll(() => accepted, { timeout: 20_000 }).toBeDefined();
  await settled();
  return accepted.plan;
}

test('a ticked layer comes in, its name stays text, and no layers at all can be mended', async () => {
  await open(SHOP);
  expect((await plan()).floorplan.holes).toBeUndefined();
  await page.getByRole('checkbox', { name: MARKUP }).check();
  expect(extent((await plan()).floorplan.holes, 1)).toEqual([1, 1, 3, 2]);
  expect(await page.locator('img').count()).toBe(0);
  for (const name of [MARKUP, 'A-WALL']) await page.getByRole('checkbox', { name }).uncheck();
  expect(await textOf('#summary')).toMatch(/^Nothing is drawn/);
  await press('Undo');
  expect(await textOf('#summary')).toMatch(/^A floor of 12 × 8 m/);
});

test('a doubt leads to its remedy, and each correction can be undone', async () => {
  await open(SHOP);
  expect(await textOf('#doubts')).toMatch(/1 room.*no door/);
  await page.locator('#doubts').getByRole('button', { name: 'Open a door' }).click();
  await click([6, 3]);
  expect(await textOf('#doubts')).toBe('');
  const ends = (await plan()).floorplan.walls.flat().map(([, y]) => y);
  expect(ends.filter((y) => y > 1 && y < 7).sort()).toEqual([expect.closeTo(2.55, 1), expect.closeTo(3.45, 1)]);
  await page.keyboard.press('Control+z');
  expect(await textOf('#doubts')).toMatch(/no door/);
  await page.keyboard.press('Control+Shift+z');
  await press('Leave a room out');
  await click([9, 4]);
  expect(extent((await plan()).targets[0].area.exclude, 0)).toEqual([6, 0, 12, 8]);
});

test('the keyboard alone drops a wall', async () => {
  await open(SHOP);
  expect((await plan()).floorplan.walls.flat()).toContainEqual([6, 8]);
  for (const key of ['w', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
  expect((await plan()).floorplan.walls.flat().filter(([x]) => x === 6)).toEqual([]);
});

test('a wall is drawn by two clicks that snap, a drag clears a box, and a reload keeps both', async () => {
  await open(file('shop.dxf', dxf(rooms() + lines(rectangle(1, 1, 3, 2), 'A-WALL'))));
  await press('Draw a wall');
  await click([6.05, 4]);
  await click([11.95, 4.05]);
  await press('Clear a box');
  await drag([0.5, 0.5], [4, 3]);
  await settled();
  await page.reload();
  await settled();
  const { holes, walls } = (await plan()).floorplan;
  const ends = walls.flat().filter(([, y]) => Math.abs(y - 4) < 0.1);
  expect([holes, ends.map(([x]) => x).sort((a, b) => a - b), ends[0][1]]).toEqual([undefined, [6, 12], ends[1][1]]);
  await press('Undo');
  expect((await plan()).floorplan.holes).toHaveLength(1);
});

test('the scale is set by a unit, or by two clicks that snap to corners', async () => {
  await open(file('shop.dxf', dxf(rooms(0, 100), { header: [] })));
  await page.getByLabel('Scale').selectOption('inches');
  expect(await textOf('#summary')).toMatch(/30.48 × 20.32 m/);
  await press('Set the scale');
  await click([3, 4]);
  await click([596, 3]);
  await page.getByLabel('Distance').fill('1,250');
  await page.keyboard.press('Enter');
  expect(await textOf('#hint')).toMatch(/Type a length/);
  await page.getByLabel('Distance').fill('900cm');
  await page.keyboard.press('Enter');
  expect(await textOf('#summary')).toMatch(/18 × 12 m/);
});

test('one plan of a sheet is picked by a click, or cropped by a drag', async () => {
  await open(file('sheet.dxf', dxf(rooms() + rooms(30))));
  await click([33, 4]);
  expect(extent([(await plan()).floorplan.outline], 0)).toEqual([30, 0, 42, 8]);
  await press('Crop');
  await drag([-0.5, -1], [14, 9]);
  expect(extent([(await plan()).floorplan.outline], 0)).toEqual([0, 0, 12, 8]);
});

test('another storey is read, and an open plan is replaced only when it is chosen', async () => {
  const storey = (level, width) =>
    feature({ level, indoor: 'room' }, 'Polygon', [rectangle(500, 500, 500 + width, 508)]);
  const plans = [{ plan: 'file:///old.sensorplan.json', name: 'old.sensorplan.json' }];
  await open(file('shop.geojson', collection([storey('0', 12), storey('1', 20)])), plans);
  await page.getByLabel('Storey').selectOption('1');
  expect(await textOf('#summary')).toMatch(/20 × 8 m/);
  await plan();
  expect(accepted.destination).toEqual({ name: 'shop' });
  await page.getByLabel('Make').selectOption('Replace the floor of old.sensorplan.json');
  await plan();
  expect(accepted.destination).toEqual({ plan: plans[0].plan });
});
