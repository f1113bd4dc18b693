// The plan's text editor, as its preview needs it.
import * as vscode from 'vscode';
import { parseText, spanOf } from '../../plan/locate';
import type { JsonPath } from '../../plan/problem';
import { rangeOf } from '../edits';
import { columnOf } from '../tabs';

/** Shows the text where it is already, or else in a column that does not hide the preview. */
function showText(
  document: vscode.TextDocument,
  panel: vscode.WebviewPanel,
  options: vscode.TextDocumentShowOptions,
): Thenable<vscode.TextEditor> {
  const { One, Beside } = vscode.ViewColumn;
  const viewColumn = columnOf(document) ?? (panel.viewColumn === One ? Beside : One);
  return vscode.window.showTextDocument(document, { ...options, viewColumn });
}

/** Selects an entry, or only goes to the start of a long one. The preview keeps the focus, and a lone one the window. */
export async function revealEntry(
  document: vscode.TextDocument,
  panel: vscode.WebviewPanel,
  path: JsonPath,
): Promise<void> {
  if (vscode.window.tabGroups.all.length === 1) return;
  const root = parseText(document.getText());
  const span = root && spanOf(root, path);
  if (!span) return;
  const range = rangeOf(document, span);
  const selection = range.isSingleLine ? range : range.with({ end: range.start });
  await showText(document, panel, { preserveFocus: true, selection });
}

export async function goToOffset(
  document: vscode.TextDocument,
  panel: vscode.WebviewPanel,
  offset: number,
): Promise<void> {
  await showText(document, panel, { selection: rangeOf(document, { offset, length: 0 }) });
}

/** Undo and redo act on whatever has the focus, so the text borrows it: behind the preview, if it has no place of its own. */
export async function runInText(
  document: vscode.TextDocument,
  panel: vscode.WebviewPanel,
  command: string,
): Promise<void> {
  const viewColumn = columnOf(document) ?? panel.viewColumn;
  await vscode.window.showTextDocument(document, { viewColumn });
  await vscode.commands.executeCommand(command);
  panel.reveal();
}
