// One plan in a preview panel: it posts what there is to show, and does what the page asks.
import * as vscode from 'vscode';
import type { Action, Change, HostMessage, PageMessage } from '../../drawing/messages';
import type { Plan } from '../../plan/format';
import { parseText, pathAt } from '../../plan/locate';
import { printPlan } from '../../plan/print';
import { firstError } from '../../plan/problem';
import type { Progress } from '../../solvers/types';
import { applyTextEdits } from '../edits';
import type { Analysis, Services } from '../services';
import { loadPage } from '../load-page';
import { chooseImage } from './choose-image';
import { editsFor, GestureGate } from './gestures';
import { findImage, readImage } from './image';
import { goToOffset, revealEntry, runInText } from './text';
import { TradeOffRun } from './trade-off';

const BLANK_PLAN: Plan = { version: 1, units: 'm', sites: [], targets: [], coverage: { minAngle: 45 } };
const CURSOR_PAUSE_MS = 80;

export class Preview {
  readonly tradeOff = new TradeOffRun((message) => this.post(message));
  private readonly gate = new GestureGate();
  /** The last analysis without an error, which a page that loads while the text is invalid still draws. */
  private lastGood?: Analysis;
  /** Tells one version of the image from another, so that it is posted once. */
  private imageStamp?: string;
  /** Requests that edit run one at a time, in the order they were made. */
  private queue = Promise.resolve();
  private cursorTimer?: NodeJS.Timeout;
  private readonly listening: vscode.Disposable;
  /** Until then, a message comes from the page of the plan that the panel showed before. */
  private loaded = false;
  private disposed = false;
  private markShown?: () => void;
  /** The page has been sent its first plan. */
  private readonly shown = new Promise<void>((resolve) => (this.markShown = resolve));

  constructor(
    private readonly services: Services,
    readonly panel: vscode.WebviewPanel,
    public document: vscode.TextDocument,
    movedFrom?: vscode.Uri,
  ) {
    this.listening = panel.webview.onDidReceiveMessage((message: PageMessage) => this.receive(message));
    loadPage(services.context.extensionUri, panel, 'preview', document.uri, movedFrom);
  }

  /** Leaves the panel, which may go on to show another plan. */
  dispose(): void {
    this.disposed = true;
    this.listening.dispose();
    this.tradeOff.close();
  }

  post(message: HostMessage): void {
    if (!this.disposed && this.loaded) void this.panel.webview.postMessage(message);
  }

  show(document: vscode.TextDocument, analysis: Analysis): void {
    this.document = document;
    const { version, checked, problems } = analysis;
    if (!checked) {
      const { line = 1, message = '' } = firstError(problems) ?? {};
      return this.post({ type: 'invalid', line, message, blank: document.getText().trim() === '' });
    }
    const { plan, verdict } = checked;
    const { solves } = this.services;
    const [lowerBound, rounds] = [solves.lowerBoundFor(plan), solves.resultFor(document, plan)?.rounds];
    this.lastGood = analysis;
    this.tradeOff.closeUnlessFor(plan);
    this.post({ type: 'plan', version, plan, verdict, lowerBound, rounds });
    void this.showImage();
  }

  showProgress(progress?: Progress): void {
    this.post({ type: 'progress', progress });
    // A solve that changes no text still brings a bound, and one that fails leaves its live layout to clear.
    if (!progress) void this.refresh();
  }

  /** Leaves the last drawing up if the file has gone. */
  async refresh(): Promise<void> {
    const document = this.disposed ? undefined : await this.openDocument().catch(() => undefined);
    if (document) this.show(document, await this.services.analyses.current(document));
  }

  async showImage(): Promise<void> {
    const file = this.lastGood?.checked?.plan.floorplan?.image?.file;
    const found = file === undefined ? undefined : await findImage(this.document.uri, file);
    const stamp = found && (found.problem === undefined ? found.stamp : found.problem);
    if (stamp === this.imageStamp || file !== this.lastGood?.checked?.plan.floorplan?.image?.file) return;
    this.imageStamp = stamp;
    const image = file && found && found.problem === undefined ? await readImage(found.uri, file) : found;
    if (stamp === this.imageStamp) this.post({ type: 'image', ...(image as { problem?: string }) });
  }

  async tellOfImport(news: { summary: string; notes: string[]; toTrace: boolean }): Promise<void> {
    await this.shown;
    this.post({ type: 'imported', ...news });
  }

  showCursor({ document, selection }: vscode.TextEditor): void {
    clearTimeout(this.cursorTimer);
    // While the preview has the focus, the cursor only moves because the preview moved it.
    if (this.disposed || this.panel.active || !this.panel.visible) return;
    this.cursorTimer = setTimeout(() => {
      const root = parseText(document.getText());
      this.post({ type: 'cursor', path: root ? pathAt(root, document.offsetAt(selection.active)) : [] });
    }, CURSOR_PAUSE_MS);
  }

  /** VS Code may close a document that has no tab, although its preview is still open. */
  async openDocument(): Promise<vscode.TextDocument> {
    if (this.document.isClosed) this.document = await vscode.workspace.openTextDocument(this.document.uri);
    return this.document;
  }

  private receive(message: PageMessage): void {
    this.loaded ||= message.type === 'ready';
    if (!this.loaded) return;
    const handle = (): Promise<void> =>
      this.handle(message).catch((error: Error) => this.post({ type: 'dropped', reason: error.message }));
    const waitsForUser =
      message.type === 'action' && ['solve', 'export', 'showTradeOff', 'chooseImage'].includes(message.action);
    if (waitsForUser || message.type === 'ready') void this.queue.then(handle);
    else this.queue = this.queue.then(handle);
  }

  private async handle(message: PageMessage): Promise<void> {
    const document = await this.openDocument();
    switch (message.type) {
      case 'ready':
        this.imageStamp = undefined;
        if (this.lastGood && this.lastGood.version !== document.version) this.show(document, this.lastGood);
        this.tradeOff.show();
        return this.refresh().then(this.markShown);
      case 'gesture':
        return this.edit(document, message.changes, message.version);
      case 'reveal':
        return revealEntry(document, this.panel, message.path);
      case 'adopt': {
        const plan = (await this.services.analyses.current(document)).checked?.plan;
        const placement = plan && this.tradeOff.placementAt(message.point, plan);
        if (placement) await this.services.solves.adopt(document, placement);
        return;
      }
      case 'action':
        return this.act(document, message.action);
    }
  }

  private async edit(document: vscode.TextDocument, changes: Change[], madeOn: number): Promise<void> {
    const before = document.version;
    const edits = this.gate.admits(madeOn, before) ? editsFor(document.getText(), changes) : undefined;
    if (edits?.length === 0) return this.post({ type: 'dropped' });
    if (!edits || !(await applyTextEdits(document, edits))) {
      return this.post({ type: 'dropped', reason: 'That edit was not made: the text had changed, or is read-only.' });
    }
    this.gate.applied(changes, before, before + 1);
    // Typing waits for a pause before it is checked. A gesture is complete.
    void this.services.analyses.current(document);
  }

  private async act(document: vscode.TextDocument, action: Action): Promise<void> {
    switch (action) {
      case 'solve':
      case 'export':
      case 'showTradeOff':
        return vscode.commands.executeCommand(`sensorplan.${action}`, document.uri);
      case 'stop':
        return this.services.solves.stop(document);
      case 'closeTradeOff':
        return this.tradeOff.close();
      case 'undo':
      case 'redo':
        return runInText(document, this.panel, action);
      case 'save':
        return void (await document.save());
      case 'showError': {
        const { problems } = await this.services.analyses.current(document);
        return goToOffset(document, this.panel, firstError(problems)?.offset ?? 0);
      }
      case 'startPlan': {
        const text = document.getText();
        const edit = { offset: 0, length: text.length, content: printPlan(BLANK_PLAN) };
        return void (text.trim() === '' && (await applyTextEdits(document, [edit])));
      }
      case 'chooseImage': {
        const file = await chooseImage(document.uri);
        if (file === undefined || !(await this.services.analyses.current(document)).checked) return;
        return this.edit(
          document,
          [{ kind: 'set', path: ['floorplan', 'image', 'file'], value: file }],
          document.version,
        );
      }
    }
  }
}
