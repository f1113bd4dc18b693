// Runs solves, at most one a plan, and remembers what they proved.
import * as vscode from 'vscode';
import { setPlacement } from '../../plan/edit';
import type { PlacementEntry, Plan } from '../../plan/format';
import { startSolve } from '../../solvers/threads/jobs';
import { Stopped, type Job, type Progress, type Settings, type SolveResult } from '../../solvers/types';
import { applyTextEdits } from '../edits';
import { previewLeft, previewOf } from '../preview/open-previews';
import type { Solves } from '../services';
import { hasTab, onDidClosePlan } from '../tabs';
import { basisOf } from './basis';
import type { Bounds } from './bounds';

interface Running {
  document: vscode.TextDocument;
  request: string;
  job: Job<SolveResult>;
}

interface Known {
  /** The plan's basis once the result is written. */
  basis: string;
  result: SolveResult;
}

const keyOf = ({ uri }: { uri: vscode.Uri }): string => uri.toString();
const requestOf = (plan: Plan, settings: Settings): string => basisOf(plan) + JSON.stringify(settings);

export class Solver implements Solves, vscode.Disposable {
  /** By address, since a plan that has only its preview may lose its document and get another. */
  private readonly running = new Map<string, Running>();
  private readonly known = new WeakMap<vscode.TextDocument, Known>();
  private readonly holds = new Set<{ document: vscode.TextDocument }>();
  private readonly progressed = new vscode.EventEmitter<{ document: vscode.TextDocument; progress?: Progress }>();
  readonly onDidProgress = this.progressed.event;
  private readonly closing = vscode.Disposable.from(
    onDidClosePlan(({ uri }) => previewOf(uri) || this.end({ uri })),
    previewLeft.event((uri) => hasTab({ uri }) || this.end({ uri })),
  );

  constructor(private readonly bounds: Bounds) {}

  /** Whether this very solve is under way. */
  isSolving(document: vscode.TextDocument, plan: Plan, settings: Settings): boolean {
    return this.running.get(keyOf(document))?.request === requestOf(plan, settings);
  }

  /** Takes the place of the document's running solve. The result rejects with `Stopped` when the plan is closed. */
  start(
    document: vscode.TextDocument,
    plan: Plan,
    settings: Settings,
    onProgress: (progress: Progress) => void,
  ): Job<SolveResult> {
    this.end(document);
    const isCurrent = (): boolean => this.running.get(keyOf(document))?.job === job;
    const job = startSolve(plan, settings, (progress) => {
      if (!isCurrent()) return;
      onProgress(progress);
      this.progressed.fire({ document, progress });
    });
    this.running.set(keyOf(document), { document, request: requestOf(plan, settings), job });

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
    this.running.get(keyOf(document))?.job.cancel();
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
    this.known.set(document, { basis: basisOf(solved), result });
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
    this.closing.dispose();
    this.progressed.dispose();
    for (const { job } of this.running.values()) job.abort();
  }

  private end(plan: { uri: vscode.Uri }): void {
    const running = this.running.get(keyOf(plan));
    if (!running) return;
    running.job.abort();
    this.running.delete(keyOf(plan));
    this.tellIfIdle(running.document);
  }

  private tellIfIdle(document: vscode.TextDocument): void {
    const isHeld = [...this.holds].some((hold) => keyOf(hold.document) === keyOf(document));
    if (!isHeld && !this.running.has(keyOf(document))) this.progressed.fire({ document });
  }
}
