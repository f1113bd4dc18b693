// The line above the placement: its count, cost, bound and coverage.
import { setTimeout } from 'node:timers/promises';
import * as vscode from 'vscode';
import { describeCoverage } from '../../diagnostics/coverage-words';
import {
  budgetOf,
  coversAll,
  describeCost,
  describeCutShort,
  isProvenOptimal,
  summarise,
  withinBudget,
} from '../../solvers/summary';
import { LANGUAGE } from '../documents';
import type { Analysis, Services, Solves } from '../services';

/** How long the figures of an older text may stand. */
const MOST_STALE_MS = 300;

function figures(
  solves: Solves,
  document: vscode.TextDocument,
  checked: NonNullable<Analysis['checked']>,
): { title: string; tooltip?: string } {
  const { plan, verdict, cost } = checked;
  const result = solves.resultFor(document, plan);
  const lowerBound = solves.lowerBoundFor(plan);
  const optimal = result?.optimal || isProvenOptimal(verdict, cost, lowerBound);
  const size = describeCost(
    { sensors: verdict.sensors.length, cost, lowerBound, optimal, targets: verdict.counts },
    plan,
  );
  const coverage =
    describeCoverage(verdict.counts, verdict, plan.units) + withinBudget(verdict.counts, cost, budgetOf(plan));
  return {
    title: coversAll(verdict.counts) ? `${size} · ${coverage}` : `${coverage} · ${size}`,
    tooltip: result && [...describeCutShort(result), ...summarise(result, plan).details].join('\n'),
  };
}

function commandsFor(
  solves: Solves,
  document: vscode.TextDocument,
  { checked, placementOffset }: Analysis,
): vscode.Command[] {
  // A lens that came and went with each typing slip would make the text jump.
  if (!checked) return [{ title: 'The plan has errors', command: 'workbench.actions.view.problems' }];
  const preview = { command: 'sensorplan.openPreview', arguments: [document.uri] };
  const solve = { title: 'Solve placement', command: 'sensorplan.solve', arguments: [document.uri] };
  if (placementOffset === undefined) return [solve, { ...preview, title: 'Open preview' }];
  const goOn = { ...solve, title: 'Keep improving', command: 'sensorplan.keepImproving' };
  const wasCutShort = solves.resultFor(document, checked.plan)?.stillImproving;
  return [{ ...preview, ...figures(solves, document, checked) }, solve, ...(wasCutShort ? [goOn] : [])];
}

export function registerCodeLens({ analyses, solves }: Services): vscode.Disposable {
  const changed = new vscode.EventEmitter<void>();
  const figuresAt = new WeakMap<vscode.TextDocument, number | undefined>();
  return vscode.Disposable.from(
    changed,
    solves.onDidProgress(({ progress }) => progress || changed.fire()),
    vscode.languages.registerCodeLensProvider(LANGUAGE, {
      onDidChangeCodeLenses: changed.event,
      async provideCodeLenses(document) {
        if (document.lineCount === 1 && document.lineAt(0).isEmptyOrWhitespace) return [];
        const pending = analyses.current(document);
        const last = figuresAt.get(document);
        // VS Code keeps the old lenses up until it has new ones.
        if (last !== undefined && !(await Promise.race([pending, setTimeout(MOST_STALE_MS)]))) {
          void pending.then(() => changed.fire());
          const at = document.positionAt(last);
          return [new vscode.CodeLens(new vscode.Range(at, at), { title: 'Checking…', command: '' })];
        }
        const analysis = await pending;
        figuresAt.set(document, analysis.placementOffset);
        const start = document.positionAt(analysis.placementOffset ?? 0);
        return commandsFor(solves, document, analysis).map(
          (command) => new vscode.CodeLens(new vscode.Range(start, start), command),
        );
      },
    }),
  );
}
