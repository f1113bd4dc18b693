// Keeps the analysis of each plan up to date. Each has a worker of its own, so a large plan never holds up a small one.
import { join } from 'node:path';
import * as vscode from 'vscode';
import type { Fix, Problem } from '../../plan/problem';
import { isPlan } from '../documents';
import type { Analyses, Analysis } from '../services';
import { previewLeft } from '../preview/open-previews';
import { hasTab, onDidClosePlan, onDidOpenPlan } from '../tabs';
import { AnalysisThread } from './thread';

const TYPING_PAUSE_MS = 120;

interface Check {
  version: number;
  unwanted: AbortController;
  /** Undefined when it became unwanted first. */
  analysis: Promise<Analysis | undefined>;
  failed?: boolean;
}

interface Watch {
  thread: AnalysisThread;
  check?: Check;
  timer?: NodeJS.Timeout;
}

function failure(version: number, cause: string): Analysis {
  const message = `The plan could not be checked: ${cause.replace(/\.$/, '')}. The next edit or command tries again.`;
  const place = { path: [], offset: 0, length: 1, line: 1, column: 1 };
  return { version, problems: [{ severity: 'error', code: 'check-failed', message, ...place }] };
}

export class Analyser implements Analyses, vscode.Disposable {
  private readonly watches = new Map<vscode.TextDocument, Watch>();
  private readonly analysed = new vscode.EventEmitter<{ document: vscode.TextDocument; analysis: Analysis }>();
  readonly onDidAnalyse = this.analysed.event;

  private readonly subscriptions = vscode.Disposable.from(
    this.analysed,
    onDidOpenPlan((document) => void this.current(document)),
    onDidClosePlan((document) => this.forget(document)),
    // A plan that had only its preview has no tab to close.
    previewLeft.event((uri) => {
      for (const document of this.watches.keys()) {
        if (document.uri.toString() === uri.toString() && !hasTab(document)) this.forget(document);
      }
    }),
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (isPlan(document) && contentChanges.length > 0) this.checkAfterPause(document);
    }),
  );

  constructor() {
    for (const document of vscode.workspace.textDocuments.filter(isPlan).filter(hasTab)) void this.current(document);
  }

  async current(document: vscode.TextDocument, { retry = false } = {}): Promise<Analysis> {
    while (!document.isClosed) {
      const watch = this.watchOf(document);
      const { check } = watch;
      const fresh =
        check?.version === document.version && !(retry && check.failed) ? check : this.check(document, watch);
      const analysis = await fresh.analysis;
      if (analysis) return analysis;
      if (this.watches.get(document) !== watch) break;
    }
    return failure(document.version, 'it was closed');
  }

  /** The fixes that take a search to find. None if `unwanted` fires first, or if the search fails. */
  async costlyFixes(document: vscode.TextDocument, problem: Problem, unwanted: AbortSignal): Promise<Fix[]> {
    const asked = this.watches
      .get(document)
      ?.thread.ask({ kind: 'fixes', text: document.getText(), problem }, unwanted);
    return (await asked?.catch(() => undefined)) ?? [];
  }

  dispose(): void {
    this.subscriptions.dispose();
    for (const document of this.watches.keys()) this.forget(document);
  }

  private watchOf(document: vscode.TextDocument): Watch {
    const watch = this.watches.get(document) ?? { thread: new AnalysisThread(join(__dirname, 'analysis-worker.js')) };
    this.watches.set(document, watch);
    return watch;
  }

  private checkAfterPause(document: vscode.TextDocument): void {
    const watch = this.watchOf(document);
    if (watch.check?.version === document.version) return;
    watch.check?.unwanted.abort();
    clearTimeout(watch.timer);
    watch.timer = setTimeout(() => void this.current(document), TYPING_PAUSE_MS);
  }

  private check(document: vscode.TextDocument, watch: Watch): Check {
    watch.check?.unwanted.abort();
    const { version } = document;
    const unwanted = new AbortController();
    const analysis = watch.thread
      .ask({ kind: 'check', text: document.getText() }, unwanted.signal)
      .then((reply): Analysis | undefined => reply && { version, ...reply })
      .catch((error: Error) => {
        check.failed = true;
        return failure(version, error.message);
      })
      .then((analysis) => {
        if (!analysis || document.version !== version) return undefined;
        this.analysed.fire({ document, analysis });
        return analysis;
      });
    const check: Check = { version, unwanted, analysis };
    return (watch.check = check);
  }

  private forget(document: vscode.TextDocument): void {
    const watch = this.watches.get(document);
    clearTimeout(watch?.timer);
    watch?.thread.dispose();
    this.watches.delete(document);
  }
}
