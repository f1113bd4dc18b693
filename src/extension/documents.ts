// Which documents are plans, and where they are.
import * as vscode from 'vscode';

export const LANGUAGE = 'sensorplan';

export const isPlan = (document: vscode.TextDocument): boolean => document.languageId === LANGUAGE;

/** The file's name without its folder. */
export const nameOf = ({ uri }: { uri: vscode.Uri }): string => uri.path.slice(uri.path.lastIndexOf('/') + 1);

/** A plan's folder or, while it is untitled, the workspace's. */
export const folderOf = (plan: vscode.Uri): vscode.Uri | undefined =>
  plan.scheme === 'untitled' ? vscode.workspace.workspaceFolders?.[0]?.uri : vscode.Uri.joinPath(plan, '..');

const bareText = (document: vscode.TextDocument): string => document.getText().replace(/\s/g, '');

/** A first save or Save As makes a new document, which only its text ties to the old. Saving may reformat that. */
export const isSavedCopy = (saved: vscode.TextDocument, original: vscode.TextDocument): boolean =>
  saved !== original && bareText(saved) === bareText(original) && (original.isUntitled || bareText(saved) !== '');
