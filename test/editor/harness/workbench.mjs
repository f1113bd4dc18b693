// What a user does in, and reads off, the workbench.
import { mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { CACHE } from './downloads.mjs';

export class Workbench {
  /** `page` is Playwright's, and `folder` the open workspace. */
  constructor(page, folder) {
    this.page = page;
    this.folder = folder;
    this.quickInput = page.locator('.quick-input-widget');
    this.choices = page.locator('.quick-input-list .monaco-list-row');
    this.notifications = page.locator('.notifications-toasts .notification-list-item');
    /** The rows of the Problems panel, once `showProblems` has opened it. */
    this.problems = page.locator('.markers-panel .monaco-list-row .marker-message-line');
    this.lenses = page.locator('.codelens-decoration');
    this.lines = page.locator('.editor-instance .view-lines');
  }

  /** Runs a command from the palette. An open palette doesn't list a command that comes later, so this retries. */
  async run(title) {
    const wholeTitle = new RegExp(`^${title.replace(/[^\w\s]/g, '\\$&')}$`);
    const row = this.choices.locator('.label-name', { hasText: wholeTitle }).first();
    for (let triesLeft = 12; ; triesLeft--) {
      try {
        await this.page.keyboard.press('F1');
        await this.quickInput.locator('input[type=text]').fill(`>${title}`, { timeout: 4000 });
        await row.waitFor({ timeout: 4000 });
        break;
      } catch (error) {
        if (triesLeft === 0) throw error;
        await this.page.keyboard.press('Escape');
      }
    }
    await row.click();
  }

  /** Chooses the first row of the open quick pick that holds `text`. */
  pick(text) {
    return this.choices.filter({ hasText: text }).first().click();
  }

  /** Types into the open input box or file dialog, and accepts. */
  async answer(text) {
    await this.quickInput.locator('input[type=text]').fill(text);
    await this.page.keyboard.press('Enter');
  }

  explorerItem(name) {
    return this.page.locator('.explorer-folders-view').getByRole('treeitem', { name, exact: true });
  }

  async open(name) {
    await this.explorerItem(name).dblclick();
    await this.page
      .locator(`.monaco-editor[data-uri$="/${encodeURIComponent(name)}"] .view-line`)
      .first()
      .waitFor();
  }

  /** Saves, and leaves no tab and no notification. */
  async closeAll() {
    const tabs = this.page.locator('.tabs-container .tab');
    while ((await tabs.count()) > 0) {
      const isDirty = (await this.page.locator('.tab.dirty').count()) > 0;
      await this.run(isDirty ? 'File: Save All Files' : 'View: Close All Editor Groups');
      await (isDirty ? this.page.locator('.tab.dirty') : tabs)
        .first()
        .waitFor({ state: 'detached', timeout: 4000 })
        .catch(() => {});
    }
    if ((await this.notifications.count()) > 0) await this.run('Notifications: Clear All Notifications');
  }

  showProblems() {
    return this.run('Problems: Focus on Problems View');
  }

  /** The page inside the webview that is in view. */
  webview() {
    return this.page.locator('iframe.webview.ready:visible').first().contentFrame().frameLocator('#active-frame');
  }

  /** Empty while that part of the page is not there, as when one page gives way to another. */
  async webviewText(selector) {
    return (
      await this.webview()
        .locator(selector)
        .allTextContents()
        .catch(() => [])
    ).join();
  }

  pressInWebview(name, within = 'body') {
    return this.webview().locator(within).getByRole('button', { name, exact: true }).click();
  }

  reload() {
    return Promise.all([this.page.waitForEvent('load'), this.run('Developer: Reload Window')]);
  }

  /** A workspace file as it is on disk. */
  read(name) {
    return readFileSync(join(this.folder, name), 'utf8');
  }

  /** Saves a picture of the window, by default under .cache/screenshots, and gives its path. */
  async screenshot(name, path = join(CACHE, 'screenshots', `${name.replace(/\W+/g, '-')}.png`)) {
    mkdirSync(dirname(path), { recursive: true });
    await this.page.screenshot({ path });
    return path;
  }
}
