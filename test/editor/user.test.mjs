// The packaged .vsix, driven as a user would.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { editor, eventually, useEditor } from './harness/vitest.mjs';
import { FACING, ROOM, yard } from './plans.mjs';

// Restricted Mode is how a downloaded folder opens, and nothing may need more.
useEditor({
  trusted: false,
  // Many people have this, and it must not take plans away from us.
  settings: { 'files.associations': { '*.json': 'jsonc' } },
  files: {
    'facing.sensorplan.json': FACING,
    'room.sensorplan.json': ROOM,
    'yard.sensorplan.json': yard(600),
    'hurried.sensorplan.json': yard(0),
    'broken.sensorplan.json': ROOM.replace('minAngle', 'minangle'),
  },
});

const texts = async (locator) => (await locator.allInnerTexts()).join('\n').replaceAll('\u00a0', ' ');
const press = (keys) => editor.page.keyboard.press(keys);

async function openAlone(name) {
  await editor.closeAll();
  await editor.open(name);
}

test('open, see the problem, solve, see it clear, undo, save, see the preview change', async () => {
  await editor.page.locator('.statusbar').getByText('Restricted Mode').waitFor();
  await editor.showProblems();
  await editor.open('facing.sensorplan.json');
  await eventually(() => texts(editor.problems)).toMatch(/A and B, is 180° apart/);
  expect(await editor.problems.count()).toBe(1);

  await editor.page.locator('.editor-actions').getByRole('button', { name: 'Open preview' }).click();
  const summary = () => texts(editor.webview().locator('#summary'));
  await eventually(summary).toMatch(/\b0%/);

  await editor.run('Sensorplan: Solve placement');
  await eventually(() => editor.problems.count()).toBe(0);
  await eventually(() => texts(editor.lenses)).toMatch(/2 sensors; optimal · 1 target covered/);
  await eventually(summary).toMatch(/100%/);
  expect(editor.read('facing.sensorplan.json')).toBe(FACING);

  await editor.open('facing.sensorplan.json');
  await editor.run('File: Save');
  await eventually(() => editor.read('facing.sensorplan.json')).toMatch(/Goods-in[^]*"placement"[^]*"C"/);
  await press('ControlOrMeta+z');
  await eventually(() => editor.problems.count()).toBe(1);
  await editor.run('File: Save');
  await eventually(() => editor.read('facing.sensorplan.json')).toBe(FACING);
  await eventually(summary).toMatch(/\b0%/);
});

test('a command means the previewed plan when the preview has the focus', async () => {
  await editor.page.getByRole('tab', { name: /^Preview facing/ }).click();
  await editor.run('Sensorplan: Clear placement');
  await eventually(() => texts(editor.lines)).not.toMatch(/"placement"/);
});

test('a plan is coloured, and a mistake is listed once and stops a solve', async () => {
  await openAlone('broken.sensorplan.json');
  await eventually(() => texts(editor.problems)).toMatch(/Did you mean "minAngle"/);
  expect(await editor.problems.count()).toBe(1);
  const colourOf = (text) =>
    editor.lines.getByText(text, { exact: true }).evaluate((token) => getComputedStyle(token).color);
  await eventually(async () => (await colourOf('"range"')) === (await colourOf('30'))).toBe(false);
  await editor.run('Sensorplan: Solve placement');
  await eventually(() => texts(editor.notifications)).toMatch(/line 5: Unknown key/);
});

test('Solve placement with… gives promises and refusals, and a weaker result says so', async () => {
  await openAlone('room.sensorplan.json');
  await editor.run('Sensorplan: Solve placement with…');
  await eventually(() => texts(editor.choices)).toMatch(/proven lower bound[^]*suppliers[^]*no guarantee/);
  await editor.pick('Nearly the angle');
  await eventually(() => texts(editor.notifications)).toMatch(/refine promised/);
});

test('Compare methods fills a row for each method, and a row can be adopted', async () => {
  await editor.run('Sensorplan: Clear placement');
  await editor.run('Sensorplan: Compare methods');
  const rows = editor.choices.filter({ hasText: /worst angle [\d.]+° · longest distance [\d.]+ m · [\d.]+ s/ });
  await eventually(() => rows.count()).toBe(3);
  const [count] = /\d+ sensors/.exec(await texts(rows.filter({ hasText: 'pair-greedy' })));
  await editor.pick('pair-greedy');
  await eventually(() => texts(editor.lenses)).toMatch(new RegExp(`^${count}.*All \\d+ targets covered`));
});

test('Stop keeps the best layout so far, and the old one never shows in between', async () => {
  await openAlone('yard.sensorplan.json');
  await editor.run('Sensorplan: Open preview');
  await editor.pressInWebview('Solve', 'header');
  await eventually(() => editor.webviewText('#summary')).toMatch(/^[1-9]\d* sensors/);
  const summary = editor.webview().locator('#summary');
  await summary.evaluate((element) => {
    window.counts = [];
    const note = () => window.counts.push(parseInt(element.textContent));
    new MutationObserver(note).observe(element, { childList: true, attributes: true });
  });
  await editor.pressInWebview('Stop');
  await eventually(() => texts(editor.lenses)).toMatch(/\d+ sensors.*All [\d,]+ targets covered/);
  await eventually(() => editor.webviewText('header')).not.toContain('Solving');
  const counts = await summary.evaluate(() => window.counts);
  expect(counts).not.toContain(0);
  expect(await texts(editor.lenses)).toContain(`${counts.at(-1)} sensors`);
  await editor.page.getByRole('tab', { name: /^Preview yard/ }).click({ button: 'middle' });
});

test('a result for a plan that was edited meanwhile is offered, not written', async () => {
  await editor.run('Sensorplan: Solve placement');
  await eventually(() => texts(editor.notifications)).toMatch(/Cancel[^]*\d+ sensors/);
  await editor.run('Sensorplan: Clear placement');
  await editor.notifications.getByRole('button', { name: 'Cancel' }).click();
  await eventually(() => texts(editor.notifications)).toMatch(/changed during the solve/);
  expect(await texts(editor.lines)).not.toMatch(/"placement"/);
  await editor.notifications.getByRole('button', { name: 'Write it anyway' }).click();
  await eventually(() => texts(editor.lenses)).toMatch(/\d+ sensors/);
});

test('a solve that was cut short says so first, and Keep improving goes on from it', async () => {
  const count = async () => Number(/(\d+) sensors/.exec(await texts(editor.lenses))?.[1]);
  await openAlone('hurried.sensorplan.json');
  await editor.run('Sensorplan: Solve placement');
  await eventually(() => texts(editor.notifications)).toMatch(/search was still improving[^]*\d+ sensors/);
  await eventually(() => texts(editor.lenses)).toMatch(/Keep improving/);
  const first = await count();
  await editor.notifications.getByRole('button', { name: 'Keep improving' }).click();
  const searching = async () => Number(/Searching: (\d+)/.exec(await texts(editor.notifications))?.[1]);
  await eventually(searching).toBeLessThan(first);
  await editor.notifications.getByRole('button', { name: 'Cancel' }).click();
  await eventually(count).toBeLessThan(first);
  expect(await texts(editor.lenses)).not.toMatch(/Keep improving/);
});

test('New plan opens a template beside its preview, ready to solve', async () => {
  await editor.run('Sensorplan: New plan');
  await editor.pick('Simple room');
  await editor.page.getByRole('tab', { name: /^Preview room-2\.sensorplan\.json/ }).waitFor();
  await editor.run('Sensorplan: Solve placement');
  await eventually(() => texts(editor.lenses)).toMatch(/sensors.*All [\d.]+ m² and 1 target covered/);
});

test('its first save asks nothing and keeps the bound, as does a reload', async () => {
  await editor.page.getByRole('tab', { name: /^room-2/ }).click();
  await editor.run('File: Save');
  await editor.explorerItem('room-2.sensorplan.json').waitFor();
  await eventually(() => editor.read('room-2.sensorplan.json')).toMatch(/"placement"/);
  await eventually(() => texts(editor.lenses)).toMatch(/optimal|fewer than/);
  await editor.reload();
  await eventually(() => texts(editor.lenses)).toMatch(/optimal|fewer than/);
  await editor.page.getByRole('tab', { name: /^Preview room-2/ }).waitFor();
});

test('a plan saved without its ending is offered it back', async () => {
  await editor.page.getByRole('tab', { name: /^room-2/ }).click();
  await editor.run('File: Save As...');
  await eventually(() => editor.quickInput.locator('input[type=text]').inputValue()).toContain(editor.folder);
  await editor.answer(join(editor.folder, 'myroom.json'));
  const rename = editor.notifications.getByRole('button', { name: 'Rename to myroom.sensorplan.json' });
  await rename.waitFor();
  await rename.click();
  await editor.page.getByRole('tab', { name: /^Preview myroom\.sensorplan\.json/ }).waitFor();
  expect(editor.read('myroom.sensorplan.json')).toBe(editor.read('room-2.sensorplan.json'));
});

test('undo from a lone preview leaves it alone in the window', async () => {
  await openAlone('facing.sensorplan.json');
  await editor.run('Sensorplan: Open preview');
  const summary = () => texts(editor.webview().locator('#summary'));
  await eventually(summary).toMatch(/\b0%/);
  await editor.page.getByRole('tab', { name: /^facing/ }).click({ button: 'middle' });
  await editor.run('Sensorplan: Solve placement');
  await eventually(summary).toMatch(/100%/);
  await editor
    .webview()
    .locator('#stage')
    .click({ position: { x: 4, y: 100 } });
  await press('ControlOrMeta+z');
  await eventually(summary).toMatch(/\b0%/);
  await eventually(() => texts(editor.page.locator('.tab.active'))).toMatch(/^Preview facing\S*\s*$/);
});
