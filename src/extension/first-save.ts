// The first save of a new plan closes its document and opens another. What was under way goes on in that one.
import * as vscode from 'vscode';
import { isPlan, isSavedCopy } from './documents';

const successors = new WeakMap<vscode.TextDocument, vscode.TextDocument>();

/** Fires before the untitled document closes. */
export const firstSaved = new vscode.EventEmitter<{ untitled: vscode.TextDocument; saved: vscode.TextDocument }>();

/** The document itself, or what it has become. */
export const asSaved = (document: vscode.TextDocument): vscode.TextDocument => successors.get(document) ?? document;

export const registerFirstSaves = (): vscode.Disposable =>
  vscode.workspace.onDidSaveTextDocument((saved) => {
    const twins = vscode.workspace.textDocuments.filter(
      (open) => open.isUntitled && isPlan(open) && isSavedCopy(saved, open),
    );
    // Two new plans from one template differ only in their names.
    const untitled = twins.find(({ uri }) => uri.path === saved.uri.path) ?? twins.at(0);
    if (!untitled) return;
    successors.set(untitled, saved);
    firstSaved.fire({ untitled, saved });
  });
