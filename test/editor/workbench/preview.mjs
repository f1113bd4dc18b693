import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'jsonc-parser';
import { expect, test } from 'vitest';
import { roomPicture } from '../../preview/picture.mjs';
import { editor, eventually } from '../harness/vitest.mjs';

const MARKUP = '<img src=x onerror=alert(1)>';

// prettier-ignore
const hall = (more) => JSON.stringify({
  floorplan: { outline: [[0, 0], [12, 0], [12, 8], [0, 8]], walls: [[[8, 0], [8, 5]]], ...more?.floorplan },
  sites: [{ alongWalls: { spacing: 2 } }],
  targets: [{ grid: { spacing: 1 } }],
  coverage: { minAngle: 45 },
  placement: more?.placement,
}, null, 1);

export const files = {
  'blank.sensorplan.json': '',
  'room.png': roomPicture(),
  'one.sensorplan.json': hall({ placement: [{ id: MARKUP, at: [6, 4] }] }),
  'two.sensorplan.json': hall(),
  'costs.sensorplan.json': hall(),
  'missing.sensorplan.json': hall({ floorplan: { image: { file: 'later.png' } } }),
  'outside.sensorplan.json': hall({ floorplan: { image: { file: '../outside.png' } } }),
  '../outside.png': roomPicture(),
};

const shown = () => editor.webview();
const textOf = (selector) => eventually(() => editor.webviewText(selector));
const press = (name, within) => editor.pressInWebview(name, within);
const tab = (name) => editor.page.locator('.tabs-container .tab', { hasText: name });

async function preview(name) {
  await editor.open(name);
  await editor.run('Sensorplan: Open preview');
  await tab(`Preview ${name}`).waitFor();
}

/** A place on the canvas, from its centre, in shares of its width. */
async function place(across, down) {
  const { x, y, width, height } = await shown().locator('#stage').boundingBox();
  return [x + width * (0.5 + across), y + height / 2 + width * down];
}

async function drag(from, to) {
  const { mouse } = editor.page;
  await mouse.move(...(await place(...from)));
  await mouse.down();
  await mouse.move(...(await place(...to)), { steps: 4 });
  await mouse.up();
}

/** Saves from the preview, which has the focus. */
async function saved(name) {
  await editor.page.keyboard.press('Control+s');
  await eventually(() => editor.page.locator('.tab.dirty').count()).toBe(0);
  return parse(editor.read(name));
}

export function register() {
  test('from an empty file to a solved, traced room with the preview alone', async () => {
    const { keyboard, mouse } = editor.page;
    await preview('blank.sensorplan.json');
    await press('Start a plan');
    await press('Close the set-up');
    await press('Trace an image');
    await editor.pick('room.png');
    await press('Set the scale');
    // The picture fills the view less its margins, and its room is three quarters as wide and half as high as that.
    const { width } = await shown().locator('#stage').boundingBox();
    const [across, down] = [0.375, 0.25].map((share) => (share * (width - 52)) / width);
    for (const side of [-1, 1]) await mouse.click(...(await place(side * across, 0)));
    await shown().getByRole('textbox').fill('9');
    await keyboard.press('Enter');

    await shown().locator('#guide').getByRole('button', { name: 'Draw the outline' }).click();
    await drag([-across, -down], [across, down]);
    await press('Draw an area');
    await drag([-0.7 * across, -0.7 * down], [0.7 * across, 0.7 * down]);
    await press('Along the walls');
    await textOf('#guide').toContain('Press Solve');
    await press('Solve');
    await textOf('#summary').toMatch(/\d (lower bound|bound: optimal) 100% covered/);
    await textOf('header').not.toContain('Solving');

    await shown()
      .locator('#stage')
      .click({ position: { x: 4, y: 100 } });
    await keyboard.press('Control+z');
    await textOf('#summary').toContain('0 sensors');
    await eventually(() =>
      shown()
        .locator('body')
        .evaluate(() => document.hasFocus()),
    ).toBe(true);
    await keyboard.press('Control+Shift+z');
    await textOf('#summary').toContain('100% covered');

    const { floorplan, placement } = await saved('blank.sensorplan.json');
    const [low, , high] = floorplan.outline;
    expect(floorplan.image).toEqual({ file: 'room.png', scale: expect.closeTo(0.03, 3) });
    expect([high[0] - low[0], high[1] - low[1]]).toEqual([expect.closeTo(9, 0), expect.closeTo(6, 0)]);
    expect(placement.length).toBeGreaterThan(1);
  }, 300_000);

  test('a click selects the entry in the text, and markup in an id shows as text', async () => {
    await preview('one.sensorplan.json');
    await textOf('#summary').toContain('1 sensor');
    await editor.page.mouse.click(...(await place(0, 0)));
    await textOf('#selection').toContain(`Sensor ${MARKUP}`);
    expect(await shown().locator('img').count()).toBe(0);
    const line = editor.read('one.sensorplan.json').split('\n').indexOf(' "placement": [') + 2;
    await tab(/^one\.sensorplan/).click();
    await eventually(() => editor.page.locator('#status\\.editor\\.selection').textContent()).toContain(`Ln ${line},`);
  });

  test('a locked preview and another keep their views through a switch of tab and a reload', async () => {
    const position = async () => {
      await editor.page.mouse.move(...(await place(0.11, 0.1)));
      await editor.page.mouse.move(...(await place(0.1, 0.1)));
      return (await shown().locator('#position').textContent()).split(' m')[0];
    };
    await preview('one.sensorplan.json');
    await textOf('#summary').toContain('1 sensor');
    const fitted = await position();
    await press('Zoom in');
    await eventually(position).not.toBe(fitted);
    const zoomed = await position();
    await editor.run('Sensorplan: Lock or unlock preview');

    await tab(/^one\.sensorplan/).click();
    await preview('two.sensorplan.json');
    await textOf('#summary').toContain('0 sensors');
    await tab('[Preview] one').click();
    await textOf('#summary').toContain('1 sensor');
    await eventually(position).toBe(zoomed);

    await editor.reload();
    await textOf('#summary').toContain('1 sensor');
    await eventually(position).toBe(zoomed);
    await tab('[Preview] one').waitFor();
    await tab('Preview two').click();
    await textOf('#summary').toContain('0 sensors');
  }, 300_000);

  test('Show trade-off plots coverage against cost, and a click adopts a layout', async () => {
    await editor.open('costs.sensorplan.json');
    await editor.run('Sensorplan: Show trade-off');
    await shown()
      .getByRole('button', { name: /^3 sensors: / })
      .click();
    await shown().locator('[aria-current]').waitFor();
    expect((await saved('costs.sensorplan.json')).placement).toHaveLength(3);
  });

  test('the preview of a new plan follows it to its file, and through a rename', async () => {
    await editor.run('Sensorplan: New plan');
    await editor.choices.first().click();
    await textOf('#summary').toContain('sensors');
    await editor.page.locator('.editor-group-container').first().locator('.tab').click();
    await editor.page.keyboard.press('Control+s');

    await editor.explorerItem('stereo-shop.sensorplan.json').click();
    await editor.page.keyboard.press('F2');
    await editor.page.locator('.explorer-folders-view input').fill('renamed.sensorplan.json');
    await editor.page.keyboard.press('Enter');
    await tab('Preview renamed.sensorplan.json').click();
    await textOf('#summary').toContain('sensors');
  });

  test('a missing image is a warning until it comes, and one outside the workspace is not loaded', async () => {
    const warnings = () => eventually(async () => (await editor.problems.allTextContents()).join());
    await editor.showProblems();
    await preview('missing.sensorplan.json');
    await warnings().toContain('The image "later.png" was not found.');
    await textOf('#notice').toContain('was not found');
    writeFileSync(join(editor.folder, 'later.png'), roomPicture());
    await textOf('#guide').toContain('The image has no scale yet.');
    await warnings().not.toContain('later.png');

    await tab(/^missing\.sensorplan/).click();
    await preview('outside.sensorplan.json');
    await warnings().toContain('outside the workspace');
    await textOf('#notice').toContain('outside the workspace');
  });
}
