// Completes the names of a plan's own sensor types and materials, which no schema can know.
import { findNodeAtLocation, getLocation, parseTree, type JSONPath } from 'jsonc-parser';
import * as vscode from 'vscode';
import { parseText } from '../../plan/locate';
import { LANGUAGE } from '../documents';
import { rangeOf } from '../edits';

/** The part of the plan whose keys are the choices for the value at a path. */
function sectionNamedAt(path: JSONPath): 'sensors' | 'materials' | undefined {
  const shape = path.map((step) => (typeof step === 'number' ? '#' : step)).join('/');
  if (['placement/#/sensor', 'sites/#/sensors/#'].includes(shape)) return 'sensors';
  return /^floorplan\/((holes|walls)\/#\/)?material$/.test(shape) ? 'materials' : undefined;
}

function provideCompletionItems(document: vscode.TextDocument, position: vscode.Position): vscode.CompletionItem[] {
  const text = document.getText();
  const offset = document.offsetAt(position);
  const { path, isAtPropertyKey, previousNode: typed } = getLocation(text, offset);
  const section = isAtPropertyKey ? undefined : sectionNamedAt(path);
  // A value that is yet to be typed is a syntax error, which only the slower parser reads past.
  const root = section && (parseText(text) ?? parseTree(text));
  const catalogue = root && findNodeAtLocation(root, [section]);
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

export const registerOwnNames = (): vscode.Disposable =>
  vscode.languages.registerCompletionItemProvider(LANGUAGE, { provideCompletionItems }, '"');
