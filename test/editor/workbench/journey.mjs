import { parse } from 'jsonc-parser';
import { expect, test } from 'vitest';
import { roomPicture } from '../../preview/picture.mjs';
import { editor, eventually } from '../harness/vitest.mjs';

export const files = { 'hall.png': roomPicture(600, 400) };

const shown = () => editor.webview();
const textOf = (selector) => eventually(() => editor.webviewText(selector));
const press = (name, within) => editor.pressInWebview(name, within);

async function fill(name, text) {
  await shown().getByRole('textbox', { name, exact: true }).fill(text);
  await editor.page.keyboard.press('Tab');
}

export function register() {
  test('from a picture to a UWB layout and its report, with nothing typed in the text', async () => {
    const { keyboard } = editor.page;
    await editor.run('Sensorplan: Import floorplan…');
    await editor.pick('hall.png');
    await fill('Width', '15');
    await textOf('#summary').toMatch(/\b(15|14\.\d+) × /);
    await press('Accept');
    await textOf('#guide').toContain('Imported a floor');
    expect(await editor.notifications.count()).toBe(0);

    await shown().getByRole('radio', { name: 'UWB by ranging' }).click();
    await fill('Locate to within', '25 cm');
    await fill('Price', '199');
    await press('Solve', '#setup');
    await textOf('#summary').toContain('100% covered');
    await textOf('header').not.toContain('Solving');

    await press('Export');
    await editor.pick('.html');
    await eventually(() => editor.quickInput.locator('input[type=text]').inputValue()).toContain('hall-report.html');
    await keyboard.press('Enter');
    await editor.notifications.filter({ hasText: 'Exported hall-report.html' }).waitFor();
    await editor.open('hall.sensorplan.json');
    await editor.run('File: Save');
    await eventually(() => editor.read('hall.sensorplan.json')).toContain('"placement"');

    const { sensors, coverage, placement } = parse(editor.read('hall.sensorplan.json'));
    expect(sensors.anchor).toMatchObject({ cost: 199, rangeError: 0.1 });
    expect(coverage.accuracy).toEqual({ horizontal: 0.25 });
    expect(placement.length).toBeGreaterThanOrEqual(3);
    const report = editor.read('hall-report.html');
    expect(report).toContain('Parts list');
    expect(report).toContain((199 * placement.length).toLocaleString('en-US'));
    for (const { id } of placement) expect(report).toContain(id);
  }, 300_000);
}
