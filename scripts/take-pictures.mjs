// Retakes media/icon.png from icon.svg, and media/screenshot.png and the tutorial's pictures from real VS Code. Run it as `npm run pictures`.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { launchBrowser, launchEditor } from '../test/editor/harness/index.mjs';

const EXAMPLE = 'library.sensorplan.json';
const TARGET = '"desk"';
const HEAT_MAP_MS = 8000;
const SETTLING_MS = 2500;

const SETTINGS = {
  'workbench.colorTheme': 'Default Light Modern',
  'workbench.layoutControl.enabled': false,
  'window.title': '${activeEditorShort}',
  'window.commandCenter': false,
  'editor.stickyScroll.enabled': false,
  'editor.fontFamily': "'DejaVu Sans Mono', monospace",
  'editor.fontSize': 13,
  'editor.occurrencesHighlight': 'off',
  'workbench.activityBar.location': 'hidden',
  'breadcrumbs.enabled': false,
};

const media = (name) => new URL(`../media/${name}`, import.meta.url);

async function takeIcon() {
  const browser = await launchBrowser();
  const page = await browser.newPage({ viewport: { width: 256, height: 256 } });
  await page.goto(media('icon.svg').href);
  await page.screenshot({ path: fileURLToPath(media('icon.png')), omitBackground: true });
  await browser.close();
}

async function takeScreenshot() {
  const text = readFileSync(media(`../examples/${EXAMPLE}`), 'utf8');
  const editor = await launchEditor({
    files: { [EXAMPLE]: text },
    settings: SETTINGS,
    viewport: { width: 1500, height: 860 },
  });
  try {
    await editor.open(EXAMPLE);
    await editor.run('View: Toggle Primary Side Bar Visibility');
    await editor.run('Sensorplan: Open preview');
    await editor.webview().locator('#summary').getByText('100%').waitFor();
    await editor.run('Sensorplan: Solve placement');
    await editor.lenses.getByText(/fewer than|optimal/).waitFor();
    await editor.run('File: Save');
    // The preview draws the best pair of the target under the cursor.
    const line = text.split('\n').findIndex((words) => words.includes(TARGET)) + 1;
    await editor.run('Go to Line/Column...');
    await editor.answer(`:${line}:8`);
    await editor.run('Notifications: Clear All Notifications');
    await editor.page.mouse.move(0, 0);
    await editor.page.waitForTimeout(HEAT_MAP_MS);
    await editor.screenshot('screenshot', fileURLToPath(media('screenshot.png')));
  } finally {
    await editor.stop();
  }
}

async function takeTutorial() {
  const files = { 'workshop.svg': readFileSync(media('../examples/workshop.svg'), 'utf8') };
  const editor = await launchEditor({ files, settings: SETTINGS, viewport: { width: 1400, height: 800 } });
  const shown = () => editor.webview();
  const take = async (name) => {
    await editor.page.mouse.move(0, 0);
    await editor.page.waitForTimeout(SETTLING_MS);
    await editor.screenshot(name, fileURLToPath(media(`tutorial/${name}.png`)));
  };
  try {
    await editor.run('View: Toggle Primary Side Bar Visibility');
    await editor.run('Sensorplan: Import floorplan…');
    await editor.pick('workshop.svg');
    await shown().getByRole('textbox', { name: 'Width', exact: true }).fill('18');
    await editor.page.keyboard.press('Tab');
    await take('review');
    await shown().getByRole('button', { name: 'Accept', exact: true }).click();
    await editor.page.getByRole('tab', { name: /^Preview/ }).waitFor();
    await shown().getByRole('radio', { name: 'UWB by ranging' }).click();
    await take('set-up');
    await shown().locator('#setup').getByRole('button', { name: 'Solve', exact: true }).click();
    await editor.lenses.getByText(/less than|optimal/).waitFor();
    await editor.run('Notifications: Clear All Notifications');
    await take('solved');
  } finally {
    await editor.stop();
  }
}

await takeIcon();
await takeScreenshot();
await takeTutorial();
