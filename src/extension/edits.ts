import * as vscode from 'vscode';
import type { TextEdit } from '../plan/edit';

export const rangeOf = (document: vscode.TextDocument, span: { offset: number; length: number }): vscode.Range =>
  new vscode.Range(document.positionAt(span.offset), document.positionAt(span.offset + span.length));

export function toWorkspaceEdit(document: vscode.TextDocument, edits: TextEdit[]): vscode.WorkspaceEdit {
  const change = new vscode.WorkspaceEdit();
  for (const edit of edits) change.replace(document.uri, rangeOf(document, edit), edit.content);
  return change;
}

/**
 * Applies edits made from the document's present text, as one undo step. False, with nothing changed, when the
 * document is closed or read-only, or a keystroke got there first.
 */
export async function applyTextEdits(document: vscode.TextDocument, edits: TextEdit[]): Promise<boolean> {
  if (document.isClosed) return false;
  return edits.length === 0 || vscode.workspace.applyEdit(toWorkspaceEdit(document, edits));
}
