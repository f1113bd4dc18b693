import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { expect, test } from 'vitest';
import { editor, eventually } from '../harness/vitest.mjs';
import { ROOT } from '../../support/paths';

const PLAN = 'corner.sensorplan.json';
const text = readFileSync(join(ROOT, 'examples', 'stereo-shop.sensorplan.json'), 'utf8');
export const files = { [PLAN]: text, 'corner2.sensorplan.json': text.replace('Corner shop', 'Upstairs') };

/** Accepts the name that the dialog suggests. */
async function saveAs(name) {
  await eventually(() => editor.quickInput.locator('input[type=text]').inputValue()).toContain(name);
  await editor.page.keyboard.press('Enter');
  await editor.notifications.filter({ hasText: `Exported ${name}` }).waitFor();
  return editor.read(name);
}

async function exportAs(name) {
  await editor.open(PLAN);
  await editor.run('Sensorplan: Export…');
  await editor.pick(extname(name));
  return saveAs(name);
}

export function register() {
  test('the mounting list is saved beside the plan', async () => {
    const rows = (await exportAs('corner-sensors.csv')).trim().split('\r\n');
    expect(rows[0]).toBe('id,x,y,z,sensor,heading,cost,units,number');
    expect(rows).toHaveLength(1 + text.match(/"heading"/g).length);
  });

  test('a building report holds the plans that are ticked, and leaves them alone', async () => {
    await editor.open(PLAN);
    await editor.run('Sensorplan: Export…');
    await editor.pick('Building report');
    await editor.pick('corner2');
    await editor.quickInput.getByRole('button', { name: 'OK' }).click();
    expect(await saveAs('building-report.html')).toMatch(/Parts list[^]*<h1>Corner shop<\/h1>[^]*<h1>Upstairs<\/h1>/);
    expect(editor.read(PLAN)).toBe(text);
  });
}
