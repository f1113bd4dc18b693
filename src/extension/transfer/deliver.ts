// Where an import goes, and what is said of it.
import * as vscode from 'vscode';
import type { Imported } from '../../formats/import';
import { editsBetween } from '../../plan/edit';
import { isPlan, nameOf } from '../documents';
import { applyTextEdits } from '../edits';
import { showInformation, showWarning } from '../notify';

/** The open plans that can be edited, with `first` ahead of the others. */
export const editablePlans = (first?: vscode.TextDocument): vscode.TextDocument[] =>
  [...new Set([...(first && !first.isClosed ? [first] : []), ...vscode.workspace.textDocuments.filter(isPlan)])].filter(
    ({ uri }) => vscode.workspace.fs.isWritableFileSystem(uri.scheme) !== false && uri.scheme !== 'git',
  );

/** As one edit that can be undone. */
export async function replaceText(document: vscode.TextDocument, before: string, after: string): Promise<void> {
  if (document.getText() !== before || !(await applyTextEdits(document, editsBetween(before, after)))) {
    throw new Error(`${nameOf(document)} was changed or closed meanwhile, so it was left as it is. Import again.`);
  }
}

export async function showImported(
  document: vscode.TextDocument,
  { summary, notes, warnings }: Imported,
  offerSolve = true,
): Promise<void> {
  const viewColumn = vscode.window.visibleTextEditors.find((editor) => editor.document === document)?.viewColumn;
  await vscode.window.showTextDocument(document, { viewColumn: viewColumn ?? vscode.ViewColumn.One, preview: false });
  await vscode.commands.executeCommand('sensorplan.openPreview', document.uri);
  const tell = warnings.length > 0 ? showWarning : showInformation;
  void tell([summary, ...warnings, ...notes].join(' '), ...(offerSolve ? ['Solve placement'] : [])).then(
    (solve) => solve && vscode.commands.executeCommand('sensorplan.solve', document.uri),
  );
}
