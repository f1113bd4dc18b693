// Real VS Code with the freshly packaged extension installed, to drive as a user would.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { makeFolder, removeFolder } from '../../support/scratch.mjs';
import { launchBrowser } from './browser.mjs';
import { packageExtension } from './packaging.mjs';
import { startServer } from './server.mjs';
import { Workbench } from './workbench.mjs';

export { launchBrowser };

/**
 * Gives a `Workbench` with a `stop()`. `files` maps paths in the workspace to their contents, `settings` are the
 * user's, and `trusted: false` opens the workspace in Restricted Mode.
 */
export async function launchEditor({ files = {}, settings, trusted, viewport, deviceScaleFactor } = {}) {
  const home = makeFolder();
  const folder = join(home, 'plans');
  mkdirSync(folder);
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }

  let server, browser;
  async function stop() {
    await browser?.close();
    server?.stop();
    removeFolder(home);
  }
  try {
    server = await startServer({ home, vsix: packageExtension(join(home, 'package')), settings, trusted });
    browser = await launchBrowser();
    const page = await browser.newPage({
      viewport: viewport ?? { width: 1400, height: 860 },
      deviceScaleFactor,
      locale: 'en-US',
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    // A reload asks first if an edit has yet to be backed up.
    page.on('dialog', (dialog) => dialog.accept());
    page.setDefaultTimeout(60_000);
    await page.goto(server.address(folder));
    await page.locator('.explorer-folders-view').waitFor({ timeout: 120_000 });
    return Object.assign(new Workbench(page, folder), { stop });
  } catch (error) {
    await stop();
    throw error;
  }
}
