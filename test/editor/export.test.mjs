import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { expect, test } from 'vitest';
import { eventually, useEditor } from './harness/vitest.mjs';
import { ROOT } from '../support/paths';

const PLAN = 'shop.sensorplan.json';
const text = readFileSync(join(ROOT, 'examples', 'stereo-shop.sensorplan.json'), 'utf8');
const editor = useEditor({
  files: { [PLAN]: text, 'upstairs.sensorplan.json': text.replace('Corner shop', 'Upstairs') },
});

/** Accepts the name that the dialog suggests. */
async function saveAs(name) {
  await eventually(() => editor.quickInput.locator('input[type=text]').inputValue()).toContain(name);
  await editor.page.keyboard.press('Enter');
  await editor.notifications.filter({ hasText: `Exported ${name}` }).waitFor();
  return editor.read(name);
}

async function exportAs(name) {
  await editor.run('Sensorplan: Export…');
  await editor.pick(extname(name));
  return saveAs(name);
}

test('the mounting list is saved beside the plan', async () => {
  await editor.open(PLAN);
  const rows = (await exportAs('shop-sensors.csv')).trim().split('\r\n');
  expect(rows[0]).toBe('id,x,y,z,sensor,heading,cost,units,number');
  expect(rows).toHaveLength(1 + text.match(/"heading"/g).length);
});

test('the report is saved, and the plan is left alone', async () => {
  expect(await exportAs('shop-report.html')).toMatch(/<h1>Corner shop<\/h1>[^]*Parts list/);
  expect(editor.read(PLAN)).toBe(text);
});

test('a building report holds the plans that are ticked', async () => {
  await editor.run('Sensorplan: Export…');
  await editor.pick('Building report');
  await editor.pick('upstairs');
  await editor.quickInput.getByRole('button', { name: 'OK' }).click();
  expect(await saveAs('building-report.html')).toMatch(/Parts list[^]*<h1>Corner shop<\/h1>[^]*<h1>Upstairs<\/h1>/);
});
