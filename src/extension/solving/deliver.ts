// Puts a result into its plan, unless the plan has moved on, and tells the user what happened.
import * as vscode from 'vscode';
import type { Plan } from '../../plan/format';
import { parseText, spanOf } from '../../plan/locate';
import { Refusal } from '../../plan/problem';
import { coversAll, describeCutShort, isWeaker, summarise } from '../../solvers/summary';
import type { SolveResult } from '../../solvers/types';
import { nameOf } from '../documents';
import { rangeOf } from '../edits';
import { asSaved } from '../first-save';
import { showError, showInformation, showWarning } from '../notify';
import { previewOf } from '../preview/open-previews';
import type { Services } from '../services';
import { hasTab } from '../tabs';
import { basisOf } from './basis';
import type { Solver } from './solver';

export type SolvingServices = Services & { solves: Solver };

const STATUS_MS = 15_000;

export interface Solved {
  document: vscode.TextDocument;
  /** As it was when the solve began. */
  plan: Plan;
  result: SolveResult;
}

function showUntilEdited(document: vscode.TextDocument, text: string): void {
  const { version } = document;
  const shown = vscode.Disposable.from(
    vscode.window.setStatusBarMessage(text),
    vscode.workspace.onDidChangeTextDocument(() => document.version === version || shown.dispose()),
  );
  setTimeout(() => shown.dispose(), STATUS_MS);
}

/** A result that is all that was asked for speaks through the CodeLens and the status bar. Only the rest interrupt. */
function announce({ document, plan, result }: Solved): void {
  const { headline, details } = summarise(result, plan);
  const { changed, targets, guarantee, rounds, notes, stillImproving } = result;
  if (changed && !stillImproving && coversAll(targets) && !isWeaker(guarantee, plan) && !rounds && notes.length === 0) {
    showUntilEdited(document, `$(check) ${nameOf(document)}: ${headline}`);
  } else {
    const lead = changed || result.placement.length === 0 ? headline : `The placement is unchanged: ${headline}`;
    const tell = targets.uncoverable > 0 || targets.covered === 0 ? showWarning : showInformation;
    const message = [...describeCutShort(result), `${lead}.`, ...details].join(' ');
    void tell(message, ...(stillImproving ? ['Keep improving'] : [])).then(
      (choice) =>
        choice && !document.isClosed && vscode.commands.executeCommand('sensorplan.keepImproving', document.uri),
    );
  }
}

function revealPlacement(document: vscode.TextDocument): void {
  const span = spanOf(parseText(document.getText()), ['placement']);
  const editor = vscode.window.visibleTextEditors.find((visible) => visible.document === document);
  if (span)
    editor?.revealRange(
      rangeOf(document, { ...span, length: 0 }),
      vscode.TextEditorRevealType.InCenterIfOutsideViewport,
    );
}

const reportUnwritten = (document: vscode.TextDocument, cause = 'It may be read-only.'): void =>
  void showError(`The placement could not be written to ${nameOf(document)}. ${cause}`);

async function offerStale(
  { solves }: Services,
  { document, result }: Solved,
  solveAgain: () => unknown,
): Promise<void> {
  const choice = await showWarning(
    `${nameOf(document)} changed during the solve, so the result was not written.`,
    'Solve again',
    'Write it anyway',
  );
  if (!choice || document.isClosed) return;
  try {
    if (choice === 'Solve again') await solveAgain();
    else if (!(await solves.adopt(document, result.placement))) reportUnwritten(document);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    reportUnwritten(document, error.message);
  }
}

export async function deliver(services: SolvingServices, given: Solved, solveAgain: () => unknown): Promise<void> {
  // The text's tab may have been closed during the solve, which the preview kept going.
  const latest = asSaved(given.document);
  const document =
    (await previewOf(latest.uri)
      ?.openDocument()
      .catch(() => undefined)) ?? latest;
  const solved = { ...given, document };
  const { plan, result } = solved;
  const isShown = (): boolean => hasTab(document) || previewOf(document.uri) !== undefined;
  const wasShown = isShown();
  for (;;) {
    const { version, checked } = await services.analyses.current(document);
    if (document.isClosed || (wasShown && !isShown())) return;
    if (version !== document.version) continue;
    if (!checked || basisOf(checked.plan) !== basisOf(plan)) return void offerStale(services, solved, solveAgain);

    services.solves.remember(document, plan, result);
    if (!result.changed || (await services.solves.adopt(document, result.placement))) {
      announce(solved);
      // The same object means no edit since the solve began. Someone who is typing is not scrolled away.
      if (checked.plan === plan) revealPlacement(document);
      return;
    }
    // An edit is refused when a keystroke overtakes it. Then the new text is looked at.
    if (version === document.version) return reportUnwritten(document);
  }
}
