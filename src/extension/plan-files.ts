// Only its ending makes a file a plan. So a new plan is born with a name, and a lost ending is offered back.
import { homedir } from 'node:os';
import * as vscode from 'vscode';
import { isPlan, isSavedCopy, LANGUAGE, nameOf } from './documents';
import { applyTextEdits } from './edits';
import { unusedFile } from './files';
import { showError, showWarning } from './notify';
import { ENDING, hasEnding, planName } from './paths';

export const unusedPlanFile = (folder: vscode.Uri, name: string): Promise<vscode.Uri> =>
  unusedFile(folder, (copy) => planName(name, copy));

const withEnding = (file: vscode.Uri): Promise<vscode.Uri> =>
  unusedPlanFile(vscode.Uri.joinPath(file, '..'), nameOf({ uri: file }));

async function createWhereAsked(name: string, text: string): Promise<vscode.TextDocument | undefined> {
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri ?? vscode.Uri.file(homedir());
  const defaultUri = await unusedPlanFile(folder, name);
  const chosen = await vscode.window.showSaveDialog({ title: 'Name the new plan', saveLabel: 'Create', defaultUri });
  if (!chosen) return undefined;
  // The dialog has asked before replacing the very file that was chosen, and no other.
  const file = hasEnding(chosen.path) ? chosen : await withEnding(chosen);
  await vscode.workspace.fs.writeFile(file, new TextEncoder().encode(text));
  return vscode.workspace.openTextDocument(file);
}

/**
 * A new plan in the workspace's folder, which reaches the disk under its name when it is first saved. With no such
 * folder the user says where it goes, and may cancel.
 */
export async function createPlan(name: string, text: string): Promise<vscode.TextDocument | undefined> {
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri;
  if (folder?.scheme !== 'file') return createWhereAsked(name, text);
  const document = await vscode.workspace.openTextDocument(
    (await unusedPlanFile(folder, name)).with({ scheme: 'untitled' }),
  );
  await applyTextEdits(document, [{ offset: 0, length: 0, content: text }]);
  return document;
}

async function offerEnding(document: vscode.TextDocument): Promise<void> {
  if (!isPlan(document)) await vscode.languages.setTextDocumentLanguage(document, LANGUAGE);
  const file = await withEnding(document.uri);
  const message = `${nameOf(document)} will not open as a plan again: a plan's name ends in ${ENDING}.`;
  if (!(await showWarning(message, `Rename to ${nameOf({ uri: file })}`))) return;
  const rename = new vscode.WorkspaceEdit();
  rename.renameFile(document.uri, file);
  if (!(await vscode.workspace.applyEdit(rename))) void showError(`${nameOf(document)} could not be renamed.`);
}

export function registerLostEndings(): vscode.Disposable {
  const offered = new Set<string>();
  return vscode.Disposable.from(
    vscode.workspace.onDidSaveTextDocument((saved) => {
      if (hasEnding(saved.uri.path) || offered.has(saved.uri.toString())) return;
      if (!vscode.workspace.textDocuments.some((open) => isPlan(open) && isSavedCopy(saved, open))) return;
      offered.add(saved.uri.toString());
      void offerEnding(saved);
    }),
    // Renaming in the Explorer selects all but ".json". Another ending, such as ".bak", is meant.
    vscode.workspace.onDidRenameFiles(({ files }) => {
      for (const { oldUri, newUri } of files) {
        if (!hasEnding(oldUri.path) || hasEnding(newUri.path) || !/\.json$/i.test(newUri.path)) continue;
        void vscode.workspace.openTextDocument(newUri).then(offerEnding);
      }
    }),
  );
}
