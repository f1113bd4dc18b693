// What the extension's features offer one another. `activate` makes one of each and hands them round.
import type * as vscode from 'vscode';
import type { Verdict } from '../coverage/judge';
import type { PlacementEntry, Plan } from '../plan/format';
import type { LocatedProblem } from '../plan/locate';
import type { Progress, SolveResult } from '../solvers/types';

/** One version of a document, read and judged off the main thread. */
export interface Analysis {
  version: number;
  problems: LocatedProblem[];
  /** Where the placement starts in the text, when there is one. */
  placementOffset?: number;
  /** Missing while the text has an error. */
  checked?: { plan: Plan; verdict: Verdict; cost: number };
}

export interface Analyses {
  /** The analysis of the document as it is now, or of a later version. `retry` repeats a check that crashed. */
  current(document: vscode.TextDocument, options?: { retry?: boolean }): Promise<Analysis>;
  onDidAnalyse: vscode.Event<{ document: vscode.TextDocument; analysis: Analysis }>;
}

export interface Solves {
  /** `progress` is undefined when the solve has ended. */
  onDidProgress: vscode.Event<{ document: vscode.TextDocument; progress?: Progress }>;
  /** The last solve's result, only while this plan is the one solved and its placement is that result's. */
  resultFor(document: vscode.TextDocument, plan: Plan): SolveResult | undefined;
  /** The best bound proven for any plan that differs from this one in nothing that a bound rests on. */
  lowerBoundFor(plan: Plan): number | undefined;
  /** Ends the plan's running solve with the best layout so far. */
  stop(document: vscode.TextDocument): void;
  /** Writes a placement as one undoable edit. */
  adopt(document: vscode.TextDocument, placement: PlacementEntry[]): Promise<boolean>;
}

export interface Services {
  context: vscode.ExtensionContext;
  analyses: Analyses;
  solves: Solves;
}
