// Runs solves, at most one a plan, and remembers what they proved.
import * as vscode from 'vscode';
import { setPlacement } from '../../plan/edit';
import type { PlacementEntry, Plan } from '../../plan/format';
import { startSolve } from '../../solvers/threads/jobs';
import { Stopped, type Job, type Progress, type Settings, type SolveResult } from '../../solvers/types';
import { applyTextEdits } from '../edits';
import { asSaved, firstSaved } from '../first-save';
import { previewLeft, previewOf } from '../preview/open-previews';
import type { Solves } from '../services';
import { hasTab, onDidClosePlan } from '../tabs';
import { basisOf } from './basis';
import type { Bounds } from './bounds';

interface Running {
  /** As the solve began. */
  document: vscode.TextDocument;
  request: string;
  job: Job<SolveResult>;
}

interface Known {
  /** The plan's basis once the result is written. */
  basis: string;
  result: SolveResult;
}

/** By address, since a plan that has only its preview may lose its document and get another. */
const isAt = (document: vscode.TextDocument, uri: vscode.Uri): boolean =>
  asSaved(document).uri.toString() === uri.toString();
const requestOf = (plan: Plan, settings: Settings): string => basisOf(plan) + JSON.stringify(settings);

export class Solver implements Solves, vscode.Disposable {
  private readonly running = new Set<Running>();
  private readonly known = new WeakMap<vscode.TextDocument, Known>();
  private readonly holds = new Set<{ document: vscode.TextDocument }>();
  private readonly progressed = new vscode.EventEmitter<{ document: vscode.TextDocument; progress?: Progress }>();
  readonly onDidProgress = this.progressed.event;
  private readonly listening = vscode.Disposable.from(
    onDidClosePlan(({ uri }) => previewOf(uri) || this.end(this.runningAt(uri))),
    previewLeft.event((uri) => hasTab({ uri }) || this.end(this.runningAt(uri))),
    firstSaved.event(({ untitled, saved }) => {
      const known = this.known.get(untitled);
      if (known) this.known.set(saved, known);
    }),
  );

  constructor(private readonly bounds: Bounds) {}

  /** Whether this very solve is under way. */
  isSolving(document: vscode.TextDocument, plan: Plan, settings: Settings): boolean {
    return this.runningAt(document.uri)?.request === requestOf(plan, settings);
  }

  /** Takes the place of the document's running solve. The result rejects with `Stopped` when the plan is closed. */
  start(
    document: vscode.TextDocument,
    plan: Plan,
    settings: Settings,
    onProgress: (progress: Progress) => void,
  ): Job<SolveResult> {
    this.end(this.runningAt(asSaved(document).uri));
    const isCurrent = (): boolean => this.running.has(running);
    const job = startSolve(plan, settings, (progress) => {
      if (!isCurrent()) return;
      onProgress(progress);
      this.tell(document, progress);
    });
    const running: Running = { document, request: requestOf(plan, settings), job };
    this.running.add(running);

    const result = job.result
      .then((solved) => {
        if (!isCurrent()) throw new Stopped();
        const { placement, cost, seconds, lowerBound } = solved;
        this.tell(document, { stage: 'Done', seconds, lowerBound, best: { placement, cost } });
        return solved;
      })
      .finally(() => this.end(running));
    return { result, cancel: () => job.cancel(), abort: () => this.end(running) };
  }

  stop(document: vscode.TextDocument): void {
    this.runningAt(document.uri)?.job.cancel();
  }

  /** Tells of no solve's end until `work` is done, so that nobody shows the old text while the result is written. */
  async holdingEnd(document: vscode.TextDocument, work: () => Promise<void>): Promise<void> {
    const hold = { document };
    this.holds.add(hold);
    try {
      await work();
    } finally {
      this.holds.delete(hold);
      this.tellIfIdle(document);
    }
  }

  remember(document: vscode.TextDocument, plan: Plan, result: SolveResult): void {
    const solved = { ...plan, placement: result.placement };
    // Writing the result settles the types on fixed sites. That narrows the question, so the bound holds for it too.
    if (typeof result.lowerBound === 'number')
      for (const asked of [plan, solved]) this.bounds.raise(asked, result.lowerBound);
    this.known.set(asSaved(document), { basis: basisOf(solved), result });
    // A result that changes no text still changes what is shown of the bound.
    this.tellIfIdle(document);
  }

  resultFor(document: vscode.TextDocument, plan: Plan): SolveResult | undefined {
    const known = this.known.get(document);
    return known && known.basis === basisOf(plan) ? known.result : undefined;
  }

  lowerBoundFor(plan: Plan): number | undefined {
    return this.bounds.of(plan);
  }

  adopt(document: vscode.TextDocument, placement: PlacementEntry[]): Promise<boolean> {
    return applyTextEdits(document, setPlacement(document.getText(), placement));
  }

  dispose(): void {
    this.listening.dispose();
    this.progressed.dispose();
    for (const { job } of this.running) job.abort();
  }

  private runningAt(uri: vscode.Uri): Running | undefined {
    return [...this.running].find(({ document }) => isAt(document, uri));
  }

  private end(running?: Running): void {
    if (!running || !this.running.delete(running)) return;
    running.job.abort();
    this.tellIfIdle(running.document);
  }

  private tell(document: vscode.TextDocument, progress?: Progress): void {
    this.progressed.fire({ document: asSaved(document), progress });
  }

  private tellIfIdle(document: vscode.TextDocument): void {
    const { uri } = asSaved(document);
    if (![...this.holds, ...this.running].some((work) => isAt(work.document, uri))) this.tell(document);
  }
}
