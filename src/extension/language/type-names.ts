// Completes the names in a plan's own catalogue, which no schema can know.
import { findNodeAtLocation, getLocation } from 'jsonc-parser';
import * as vscode from 'vscode';
import { parseText } from '../../plan/locate';
import { LANGUAGE } from '../documents';
import { rangeOf } from '../edits';

function provideCompletionItems(document: vscode.TextDocument, position: vscode.Position): vscode.CompletionItem[] {
  const text = document.getText();
  const offset = document.offsetAt(position);
  const { path, isAtPropertyKey, previousNode: typed } = getLocation(text, offset);
  const [list, , key] = path;
  const takesType =
    (list === 'placement' && key === 'sensor' && path.length === 3) ||
    (list === 'sites' && key === 'sensors' && path.length === 4);
  const root = takesType && !isAtPropertyKey && parseText(text);
  const catalogue = root && findNodeAtLocation(root, ['sensors']);
  if (!catalogue || catalogue.type !== 'object') return [];

  return (catalogue.children ?? []).map((property) => {
    const item = new vscode.CompletionItem(
      JSON.stringify(property.children?.[0].value),
      vscode.CompletionItemKind.Value,
    );
    if (typed && offset <= typed.offset + typed.length) item.range = rangeOf(document, typed);
    return item;
  });
}

export const registerTypeNames = (): vscode.Disposable =>
  vscode.languages.registerCompletionItemProvider(LANGUAGE, { provideCompletionItems }, '"');
