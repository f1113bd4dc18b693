import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { parse } from 'jsonc-parser/lib/esm/main.js';
import * as vscode from 'vscode';

export const { executeCommand } = vscode.commands;

/** Waits for `read` to give something truthy, and gives that. */
export async function until(read) {
  for (const deadline = Date.now() + 40_000; Date.now() < deadline; await sleep(20)) {
    const value = await read();
    if (value) return value;
  }
  assert.fail(`Never came true: ${read}`);
}

let files = 0;
export const newFileUri = () =>
  vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, `plan ${++files} é.sensorplan.json`);

export async function openPlan(text) {
  const uri = newFileUri();
  await vscode.workspace.fs.writeFile(uri, new TextEncoder().encode(text));
  return (await vscode.window.showTextDocument(uri, { preview: false })).document;
}

export async function closeAll() {
  while (vscode.window.tabGroups.all.some((group) => group.tabs.length > 0)) {
    await executeCommand('workbench.action.revertAndCloseActiveEditor');
  }
}

export function positionOf(document, text, shift = 0) {
  assert.ok(document.getText().includes(text), `${text} is not in the document`);
  return document.positionAt(document.getText().indexOf(text) + shift);
}

export async function replace(document, text, replacement) {
  const edit = new vscode.WorkspaceEdit();
  const range = new vscode.Range(positionOf(document, text), positionOf(document, text, text.length));
  edit.replace(document.uri, range, replacement);
  assert.ok(await vscode.workspace.applyEdit(edit));
}

export const planOf = (document) => parse(document.getText());

export const diagnosticsOf = (document) => vscode.languages.getDiagnostics(document.uri);

export const diagnostic = (document, code) => until(() => diagnosticsOf(document).find((found) => found.code === code));

export async function lensesOf(document) {
  const lenses = await executeCommand('vscode.executeCodeLensProvider', document.uri);
  const titles = lenses.map((lens) => lens.command.title).join(' | ');
  return titles === 'Checking…' ? lensesOf(document) : titles;
}

/** The worker threads of the extension host that are alive. */
export const workers = new Set();
process.on('worker', (worker) => workers.add(worker.on('exit', () => workers.delete(worker))));

export const nextWorker = () => new Promise((resolve) => process.once('worker', resolve));
