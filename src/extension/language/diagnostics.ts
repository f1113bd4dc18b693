import * as vscode from 'vscode';
import type { LocatedProblem } from '../../plan/locate';
import type { Severity } from '../../plan/problem';
import { rangeOf } from '../edits';
import type { Services } from '../services';
import { hasTab, onDidClosePlan, onDidOpenPlan } from '../tabs';

// VS Code's own "Hint" is three faint dots, and is left out of the Problems panel.
const SEVERITIES: Record<Severity, vscode.DiagnosticSeverity> = {
  error: vscode.DiagnosticSeverity.Error,
  warning: vscode.DiagnosticSeverity.Warning,
  hint: vscode.DiagnosticSeverity.Information,
};

export function toDiagnostic(document: vscode.TextDocument, problem: LocatedProblem): vscode.Diagnostic {
  const diagnostic = new vscode.Diagnostic(rangeOf(document, problem), problem.message, SEVERITIES[problem.severity]);
  return Object.assign(diagnostic, { source: 'Sensorplan', code: problem.code });
}

export function registerDiagnostics({ analyses }: Services): vscode.Disposable {
  const collection = vscode.languages.createDiagnosticCollection('sensorplan');
  function publish(document: vscode.TextDocument, problems: LocatedProblem[]): void {
    if (document.isClosed || !hasTab(document)) return;
    const diagnostics = problems.map((problem) => toDiagnostic(document, problem));
    collection.set(document.uri, diagnostics);
  }
  return vscode.Disposable.from(
    collection,
    analyses.onDidAnalyse(({ document, analysis }) => publish(document, analysis.problems)),
    // A plan may have been analysed before it had a tab.
    onDidOpenPlan(async (document) => publish(document, (await analyses.current(document)).problems)),
    onDidClosePlan((document) => collection.delete(document.uri)),
  );
}
