// A small room in the preview, driven in the plan's own coordinates.
import { parse } from 'jsonc-parser';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { Viewport } from '../../src/drawing/viewport';
import { launchBrowser } from '../editor/harness/browser.mjs';
import { DIST } from '../support/paths';
import { PreviewHost } from './host.mjs';

export const ROOM = `{
  // the floor
  "floorplan": {
    "outline": [[0, 0], [10, 0], [10, 8], [0, 8]], // the shell
    "walls": [[[7, 8], [7, 6]], [[7, 6], [9, 6]]]
  },
  "sites": [
    { "id": "A", "at": [1, 1] }, // by the door
    { "id": "B", "at": [9, 1] },
    { "id": "C", "at": [1, 7] },
    [5, 7]
  ],
  "targets": [
    { "id": "desk", "at": [5, 4] },
    [5, 1.4] // between A and B
  ],
  "coverage": { "minAngle": 45 },
  "placement": [
    { "id": "A", "at": [1, 1] }, // mounted in May
    [9, 1]
  ]
}
`;

/** At this scale the grid's step is 0.2. */
const CAMERA = { x: 5, y: 4, scale: 50 };

/** As `expect.poll`, with time enough for a slow machine. */
export const soon = (read) => expect.poll(read, { timeout: 20_000 });

const commentsOf = (text) => text.match(/\/\/.*/g) ?? [];

/** Gives one object whose methods act on the page that `open` last opened. A page's errors fail its test. */
export function useRoom() {
  let browser;
  const room = {
    async open(text = ROOM, options) {
      room.host = await PreviewHost.open(browser, {
        dist: DIST,
        text,
        saved: { camera: CAMERA, setup: false },
        ...options,
      });
      room.page = room.host.page;
      room.keys = room.page.keyboard;
      await room.page.locator('#stage').focus();
    },
    plan: () => parse(room.host.text),
    text: (selector) => soon(() => room.page.locator(selector).textContent()),
    button: (name) => room.page.getByRole('button', { name, exact: true }),

    async pixelOf(point, camera = CAMERA) {
      const { x, y, width, height } = await room.page.locator('#stage').boundingBox();
      const [px, py] = new Viewport(camera, width, height).toPixels(point);
      return [x + px, y + py];
    },
    point: async (point) => room.page.mouse.move(...(await room.pixelOf(point))),
    async click(...points) {
      for (const point of points) await room.page.mouse.click(...(await room.pixelOf(point)));
      await room.host.settle();
    },
    async drag(from, to, meanwhile) {
      await room.point(from);
      await room.page.mouse.down();
      await room.page.mouse.move(...(await room.pixelOf(to)), { steps: 3 });
      await meanwhile?.();
      await room.page.mouse.up();
      await room.host.settle();
    },
    async press(...keys) {
      for (const key of keys) await room.keys.press(key);
      await room.host.settle();
    },
    async holding(key, act) {
      await room.keys.down(key);
      await act();
      await room.keys.up(key);
    },

    /** Makes a gesture, checks that it was one edit which one undo takes back, and gives the plan that it made. */
    async gesture(act, { losesComments = 0 } = {}) {
      const { host } = room;
      const [before, version] = [host.text, host.version];
      await act();
      await host.settle();
      expect(host.version).toBe(version + 1);
      expect(commentsOf(host.text).length).toBeGreaterThanOrEqual(commentsOf(before).length - losesComments);
      const plan = room.plan();
      await soon(() => room.page.locator('#notice').isHidden()).toBe(true);
      await room.press('Control+z');
      expect(host.text).toBe(before);
      return plan;
    },
  };
  beforeAll(async () => void (browser = await launchBrowser()));
  afterEach(async () => {
    await room.page.close();
    expect(room.host.errors).toEqual([]);
  });
  afterAll(() => browser?.close());
  return room;
}
