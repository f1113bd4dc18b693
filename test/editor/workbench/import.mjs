import { expect, test } from 'vitest';
import { dxf, lines, rectangle } from '../../import/support.mjs';
import { editor, eventually } from '../harness/vitest.mjs';

const PLAN = `{
  // Kept as it is
  "sites": [[0, 0]],
  "targets": [[2, 2]],
  "coverage": { "minAngle": 45 }
}
`;
const WALLS = lines(rectangle(0, 0, 12000, 8000), 'A-WALL') + lines(rectangle(5900, 0, 6100, 5000), 'A-WALL');

export const files = {
  'shop.sensorplan.json': PLAN,
  'shop.dxf': dxf(WALLS + lines(rectangle(1000, 1000, 3000, 2000), 'Furniture'), { header: [] }),
  'anchors.csv': 'Name;X;Y\nA;0;0\nB;4,0;0\n',
  'scan.dwg': 'AC1032',
};

const notified = (text) => editor.notifications.filter({ hasText: text }).first().waitFor();
const told = (text) => eventually(() => editor.webviewText('#guide')).toContain(text);

async function importFrom(command, name) {
  await editor.run(`Sensorplan: ${command}`);
  await editor.pick(name);
}

async function saved() {
  await editor.open('shop.sensorplan.json');
  await editor.run('File: Save');
  return editor.read('shop.sensorplan.json');
}

export function register() {
  test('a DXF is reviewed, through a reload, and becomes a new plan with its underlay, which solves', async () => {
    await importFrom('Import floorplan…', 'shop.dxf');
    const review = editor.webview();
    await review.getByRole('button', { name: 'Use millimetres' }).click();
    await review.getByLabel('Name').fill('shop');
    await eventually(() => editor.webviewText('#summary')).toContain('12 × 8 m');
    await editor.reload();
    await eventually(() => review.getByLabel('Scale').inputValue()).toBe('mm');
    await review.getByRole('button', { name: 'Accept' }).click();
    await review.getByText('shop.sensorplan.json is there already').waitFor();
    await review.getByLabel('Name').fill('store');
    await editor.page.keyboard.press('Enter');
    await told('Imported a floor of 12 × 8 m');
    expect(editor.read('store.sensorplan.json')).toMatch(/"name": "store"[^]*"file": "store.underlay.svg"/);
    expect(editor.read('store.underlay.svg')).toMatch(/^<svg/);
    await editor.pressInWebview('Solve', '#setup');
    await editor.lenses
      .filter({ hasText: /\d+ sensors/ })
      .first()
      .waitFor();
  });

  test('points go into an open plan as one edit that can be undone', async () => {
    await editor.open('shop.sensorplan.json');
    await importFrom('Import points…', 'anchors.csv');
    await editor.pick('Placement');
    await editor.pick('Into shop.sensorplan.json');
    await told('Imported 2 sensors');
    await eventually(saved).toMatch(/Kept as it is[^]*"id": "B", "at": \[4, 0\]/);
    await editor.run('Undo');
    await eventually(saved).toBe(PLAN);
  });

  test("a damaged DWG from the Explorer's menu gets advice", async () => {
    await editor.explorerItem('scan.dwg').click({ button: 'right' });
    await editor.page.getByRole('menuitem', { name: 'Import floorplan…' }).click({ delay: 300 });
    await notified('Save it as ASCII DXF');
  });
}
