// Where an import goes, and what is said of it.
import * as vscode from 'vscode';
import type { Imported } from '../../formats/import';
import { editsBetween } from '../../plan/edit';
import { isPlan, nameOf } from '../documents';
import { applyTextEdits } from '../edits';
import { showWarning } from '../notify';
import { previewOf } from '../preview/open-previews';
import { columnOf, hasTab } from '../tabs';

const TRACE_THE_WALLS =
  "Trace the walls over the picture: click each corner, then the last again. The outline is the picture's edge until you draw another.";

/** VS Code keeps a document for a while after its last tab has gone. */
const isOpenPlan = (document: vscode.TextDocument): boolean =>
  isPlan(document) && (hasTab(document) || previewOf(document.uri) !== undefined);

/** The open plans that can be edited, with `first` ahead of the others. */
export const editablePlans = (first?: vscode.TextDocument): vscode.TextDocument[] =>
  [
    ...new Set([...(first && !first.isClosed ? [first] : []), ...vscode.workspace.textDocuments.filter(isOpenPlan)]),
  ].filter(({ uri }) => vscode.workspace.fs.isWritableFileSystem(uri.scheme) !== false && uri.scheme !== 'git');

/** As one edit that can be undone. */
export async function replaceText(document: vscode.TextDocument, before: string, after: string): Promise<void> {
  if (document.getText() !== before || !(await applyTextEdits(document, editsBetween(before, after)))) {
    throw new Error(`${nameOf(document)} was changed or closed meanwhile, so it was left as it is. Import again.`);
  }
}

/** The preview tells of the import, as a notification would lie over the set-up. Only a warning gets one. */
export async function showImported(
  document: vscode.TextDocument,
  { summary, notes, warnings }: Imported,
  toTrace = false,
): Promise<void> {
  const viewColumn = columnOf(document) ?? vscode.ViewColumn.One;
  await vscode.window.showTextDocument(document, { viewColumn, preview: false });
  await vscode.commands.executeCommand('sensorplan.openPreview', document.uri);
  void previewOf(document.uri)?.tellOfImport({ summary: toTrace ? TRACE_THE_WALLS : summary, notes, toTrace });
  if (warnings.length > 0) void showWarning(warnings.join(' '));
}
