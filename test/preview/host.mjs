// The built page in a browser, with a small host that holds the text. Edits and checks are the extension's own.
import { join } from 'node:path';
import { checkText } from '../../src/diagnostics/check';
import { editsFor, GestureGate } from '../../src/extension/preview/gestures';
import { pageHtml } from '../../src/extension/preview/page';
import { applyEdits } from '../../src/plan/edit';

/** No server: the browser's requests are answered before they leave it. */
const ADDRESS = 'http://127.0.0.1/';
const PLAN = 'file:///a.sensorplan.json';

/** As VS Code posts a message: JSON, with typed arrays kept. */
const encode = (message) =>
  JSON.stringify(message, (_, value) =>
    ArrayBuffer.isView(value)
      ? {
          $array: value.constructor.name,
          bytes: Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString('base64'),
        }
      : value,
  );

function deliver(text) {
  const revive = (_, value) => {
    if (!value?.$array) return value;
    return new window[value.$array](Uint8Array.from(atob(value.bytes), (character) => character.charCodeAt(0)).buffer);
  };
  window.dispatchEvent(new MessageEvent('message', { data: JSON.parse(text, revive) }));
}

export function installApi(initial) {
  window.acquireVsCodeApi = () => ({
    postMessage: (message) => (window.lastPost = window.toHost(JSON.parse(JSON.stringify(message)))),
    getState: () => JSON.parse(sessionStorage.state ?? 'null') ?? initial,
    setState: (state) => (sessionStorage.state = JSON.stringify(state)),
  });
}

export class PreviewHost {
  /** What the page has posted, and its errors. */
  posted = [];
  errors = [];
  version = 1;
  #undone = [];
  #gate = new GestureGate();
  #queue = Promise.resolve();

  /** `dist` holds the bundles, and `saved` is the state that the page starts from. */
  static async open(browser, { dist, text, saved, theme = 'vscode-light', width = 900, height = 700 }) {
    const page = await browser.newPage({ viewport: { width, height } });
    const host = Object.assign(new PreviewHost(), { page, text, saved });
    const html = pageHtml({ script: 'preview.js', style: 'preview-style.css', file: PLAN });
    page.on('pageerror', (error) => host.errors.push(error.message));
    page.on('console', (line) => line.type() === 'error' && host.errors.push(line.text()));
    await page.route(ADDRESS, (route) =>
      route.fulfill({ contentType: 'text/html', body: html.replace('<body', `<body class="${theme}"`) }),
    );
    await page.route(`${ADDRESS}preview*`, (route) =>
      route.fulfill({ path: join(dist, new URL(route.request().url()).pathname) }),
    );
    await page.exposeFunction('toHost', (message) => (host.#queue = host.#queue.then(() => host.#receive(message))));
    await page.addInitScript(installApi, { ...saved, plan: PLAN });
    await page.goto(ADDRESS);
    await host.settle();
    return host;
  }

  post(message) {
    return this.page.evaluate(deliver, encode(message));
  }

  /** Replaces the text, as typing would. `extra` goes into the message about it. */
  type(text, extra) {
    this.#undone.push(this.text);
    return this.#change(text, extra);
  }

  /** Waits until the host has answered all that the page has asked, and the page has drawn it. */
  settle() {
    return this.page.evaluate(async () => {
      await window.lastPost;
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    });
  }

  heatDone() {
    return this.page.locator('#stage[data-heat=done]').waitFor({ timeout: 90_000 });
  }

  #change(text, extra) {
    this.text = text;
    this.version++;
    return this.#show(extra);
  }

  #show(extra) {
    const { checked, problems } = checkText(this.text);
    if (checked)
      return this.post({ type: 'plan', version: this.version, plan: checked.plan, verdict: checked.verdict, ...extra });
    const { line, message } = problems.find(({ severity }) => severity === 'error');
    return this.post({ type: 'invalid', line, message, blank: this.text === '' });
  }

  async #receive(message) {
    this.posted.push(message);
    if (message.type === 'ready') await this.#show();
    if (message.action === 'undo' && this.#undone.length > 0) await this.#change(this.#undone.pop());
    if (message.type !== 'gesture') return;
    const edits = this.#gate.admits(message.version, this.version) ? editsFor(this.text, message.changes) : [];
    if (edits.length === 0) return this.post({ type: 'dropped' });
    this.#gate.applied(message.changes, this.version, this.version + 1);
    await this.type(applyEdits(this.text, edits));
  }
}
