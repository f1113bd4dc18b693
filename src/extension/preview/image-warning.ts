import * as vscode from 'vscode';
import { parseText, spanOf } from '../../plan/locate';
import { rangeOf } from '../edits';
import type { Analyses } from '../services';
import { hasTab, onDidClosePlan } from '../tabs';
import { findImage } from './image';

/** Warns of an image that will not be shown, whether or not the preview is open. */
export function registerImageWarning(analyses: Analyses, onDidChangeImages: vscode.Event<unknown>): vscode.Disposable {
  const warnings = vscode.languages.createDiagnosticCollection('sensorplan-image');
  const named = new Map<vscode.TextDocument, string>();

  async function check(document: vscode.TextDocument, file: string): Promise<void> {
    const { problem } = await findImage(document.uri, file);
    if (named.get(document) !== file) return;
    const root = problem ? parseText(document.getText()) : undefined;
    const span = root && spanOf(root, ['floorplan', 'image', 'file']);
    if (!problem || !span) return warnings.delete(document.uri);
    const warning = new vscode.Diagnostic(rangeOf(document, span), problem, vscode.DiagnosticSeverity.Warning);
    warnings.set(document.uri, [Object.assign(warning, { source: 'Sensorplan', code: 'image-not-shown' })]);
  }

  function forget(document: vscode.TextDocument): void {
    if (named.delete(document)) warnings.delete(document.uri);
  }

  return vscode.Disposable.from(
    warnings,
    onDidClosePlan(forget),
    onDidChangeImages(() => named.forEach((file, document) => void check(document, file))),
    analyses.onDidAnalyse(({ document, analysis }) => {
      const file = analysis.checked?.plan.floorplan?.image?.file;
      if (file === undefined || !hasTab(document)) return forget(document);
      named.set(document, file);
      void check(document, file);
    }),
  );
}
