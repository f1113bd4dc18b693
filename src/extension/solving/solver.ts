// Runs solves, at most one a document, and remembers what the last one proved.
import * as vscode from 'vscode';
import { setPlacement } from '../../plan/edit';
import type { PlacementEntry, Plan } from '../../plan/format';
import { startSolve } from '../../solvers/threads/jobs';
import { Stopped, type Job, type Progress, type Settings, type SolveResult } from '../../solvers/types';
import { applyTextEdits } from '../edits';
import type { Solves } from '../services';
import { onDidClosePlan } from '../tabs';
import { basisOf, questionOf } from './basis';

interface Running {
  request: string;
  job: Job<SolveResult>;
}

interface Known {
  question: string;
  lowerBound?: number;
  /** The plan's basis once the result is written. */
  basis: string;
  result: SolveResult;
}

const requestOf = (plan: Plan, settings: Settings): string => basisOf(plan) + JSON.stringify(settings);

export class Solver implements Solves, vscode.Disposable {
  private readonly running = new Map<vscode.TextDocument, Running>();
  private readonly known = new WeakMap<vscode.TextDocument, Known>();
  private readonly holds = new Set<{ document: vscode.TextDocument }>();
  private readonly progressed = new vscode.EventEmitter<{ document: vscode.TextDocument; progress?: Progress }>();
  readonly onDidProgress = this.progressed.event;
  private readonly closing = onDidClosePlan((document) => this.end(document));

  /** Whether this very solve is under way. */
  isSolving(document: vscode.TextDocument, plan: Plan, settings: Settings): boolean {
    return this.running.get(document)?.request === requestOf(plan, settings);
  }

  /** Takes the place of the document's running solve. The result rejects with `Stopped` when the plan is closed. */
  start(
    document: vscode.TextDocument,
    plan: Plan,
    settings: Settings,
    onProgress: (progress: Progress) => void,
  ): Job<SolveResult> {
    this.end(document);
    const isCurrent = (): boolean => this.running.get(document)?.job === job;
    const job = startSolve(plan, settings, (progress) => {
      if (!isCurrent()) return;
      onProgress(progress);
      this.progressed.fire({ document, progress });
    });
    this.running.set(document, { request: requestOf(plan, settings), job });

    const result = job.result
      .then((solved) => {
        if (!isCurrent()) throw new Stopped();
        const { placement, cost, seconds, lowerBound } = solved;
        this.progressed.fire({ document, progress: { stage: 'Done', seconds, lowerBound, best: { placement, cost } } });
        return solved;
      })
      .finally(() => isCurrent() && this.end(document));
    return { result, cancel: () => job.cancel(), abort: () => isCurrent() && this.end(document) };
  }

  stop(document: vscode.TextDocument): void {
    this.running.get(document)?.job.cancel();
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

  /** A bound holds whichever method's placement is written, so the best one for the same question is kept. */
  remember(document: vscode.TextDocument, plan: Plan, result: SolveResult): void {
    const bounds = [this.lowerBoundFor(document, plan), result.lowerBound].filter((bound) => typeof bound === 'number');
    this.known.set(document, {
      question: questionOf(plan),
      lowerBound: bounds.length > 0 ? Math.max(...bounds) : undefined,
      basis: basisOf({ ...plan, placement: result.placement }),
      result,
    });
    // A result that changes no text still changes what is shown of the bound.
    this.tellIfIdle(document);
  }

  resultFor(document: vscode.TextDocument, plan: Plan): SolveResult | undefined {
    const known = this.known.get(document);
    return known && known.basis === basisOf(plan) ? known.result : undefined;
  }

  lowerBoundFor(document: vscode.TextDocument, plan: Plan): number | undefined {
    const known = this.known.get(document);
    return known && known.question === questionOf(plan) ? known.lowerBound : undefined;
  }

  adopt(document: vscode.TextDocument, placement: PlacementEntry[]): Promise<boolean> {
    return applyTextEdits(document, setPlacement(document.getText(), placement));
  }

  dispose(): void {
    this.closing.dispose();
    this.progressed.dispose();
    for (const { job } of this.running.values()) job.abort();
  }

  private end(document: vscode.TextDocument): void {
    this.running.get(document)?.job.abort();
    if (this.running.delete(document)) this.tellIfIdle(document);
  }

  private tellIfIdle(document: vscode.TextDocument): void {
    const isHeld = [...this.holds].some((hold) => hold.document === document);
    if (!isHeld && !this.running.has(document)) this.progressed.fire({ document });
  }
}
