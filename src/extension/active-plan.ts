// Which plan a command means.
import * as vscode from 'vscode';
import { isPlan, nameOf } from './documents';
import { showError, showInformation } from './notify';
import { activePreviewDocument } from './preview/open-previews';

/** The plan whose text or preview has the focus. */
export function activePlan(): vscode.TextDocument | undefined {
  const document = activePreviewDocument() ?? vscode.window.activeTextEditor?.document;
  return document && isPlan(document) ? document : undefined;
}

/**
 * The plan at `uri`; else the one with the focus; else the only one in view, or the user's choice of those that are
 * open. When there is none, this has told the user so.
 */
export async function planFor(uri?: vscode.Uri): Promise<vscode.TextDocument | undefined> {
  if (uri instanceof vscode.Uri) {
    const document = await vscode.workspace.openTextDocument(uri);
    if (isPlan(document)) return document;
    void showError(`${nameOf(document)} is not a plan. A plan's name ends in .sensorplan.json.`);
    return undefined;
  }
  const active = activePlan();
  if (active) return active;

  const inView = new Set(vscode.window.visibleTextEditors.map((editor) => editor.document).filter(isPlan));
  if (inView.size === 1) return [...inView][0];
  const items = vscode.workspace.textDocuments.filter(isPlan).map((document) => ({
    label: nameOf(document),
    description: vscode.workspace.asRelativePath(document.uri),
    document,
  }));
  if (items.length > 0) return (await vscode.window.showQuickPick(items, { title: 'Which plan?' }))?.document;
  void showInformation('Open a .sensorplan.json file first, or run Sensorplan: New plan.');
  return undefined;
}
