// Writes what a review has accepted: the plan, and the underlay beside it. No file is overwritten.
import { posix } from 'node:path';
import * as vscode from 'vscode';
import type { Choices, Destination } from '../../../drawing/review-messages';
import { stemOf } from '../../../formats/export/formats';
import type { SourceFile } from '../../../formats/import/files';
import { isOwnUnderlay, underlayName, withUnderlay } from '../../../formats/import/underlay-file';
import { folderOf, nameOf } from '../../documents';
import { isTaken, unusedFile } from '../../files';
import { ENDING } from '../../paths';
import { unusedPlanFile } from '../../plan-files';
import { replaceText } from '../deliver';
import type { FormatsWorker } from '../run';
import type { Accepted } from './session';

export interface Source {
  uri: vscode.Uri;
  file: SourceFile;
}

/** Beside a source that is in the workspace. One from elsewhere, such as a download, gives a plan in the workspace. */
export function folderFor({ uri }: Source): vscode.Uri {
  const home = vscode.workspace.getWorkspaceFolder(uri) ? undefined : vscode.workspace.workspaceFolders?.[0]?.uri;
  return home ?? vscode.Uri.joinPath(uri, '..');
}

export async function suggestName(source: Source): Promise<string> {
  const uri = await unusedPlanFile(folderFor(source), posix.parse(source.file.name).name);
  return stemOf(nameOf({ uri }));
}

/** The text, naming its underlay. */
async function keepUnderlay({ text, underlay }: Accepted, plan: vscode.Uri, source: Source): Promise<string> {
  const folder = folderOf(plan);
  if (!underlay || !folder) return text;
  const isBeside = vscode.Uri.joinPath(folder, source.file.name).toString() === source.uri.toString();
  if (isBeside && isOwnUnderlay(source.file, underlay)) return withUnderlay(text, source.file.name, underlay);
  const uri = await unusedFile(folder, (copy) => underlayName(nameOf({ uri: plan }), underlay, copy));
  await vscode.workspace.fs.writeFile(uri, underlay.bytes);
  return withUnderlay(text, nameOf({ uri }), underlay);
}

async function freePlace(source: Source, name: string): Promise<vscode.Uri> {
  if (name === '' || /[\\/:*?"<>|]/.test(name))
    throw new Error('Give the plan a name, with none of \\ / : * ? " < > |');
  const uri = vscode.Uri.joinPath(folderFor(source), name + ENDING);
  if (await isTaken(uri)) throw new Error(`${name}${ENDING} is there already. Choose another name.`);
  return uri;
}

export async function accept(
  worker: FormatsWorker,
  source: Source,
  choices: Choices,
  destination: Destination,
): Promise<{ document: vscode.TextDocument; imported: Accepted }> {
  if ('name' in destination) {
    const name = stemOf(destination.name.trim());
    await freePlace(source, name);
    const imported = await worker.run('accept', choices, { name });
    const uri = await freePlace(source, name);
    await vscode.workspace.fs.writeFile(uri, new TextEncoder().encode(await keepUnderlay(imported, uri, source)));
    return { document: await vscode.workspace.openTextDocument(uri), imported };
  }
  const document = vscode.workspace.textDocuments.find(({ uri }) => uri.toString() === destination.plan);
  if (!document) throw new Error('That plan has been closed. Open it again, or make a new plan.');
  const text = document.getText();
  const imported = await worker.run('accept', choices, { text });
  await replaceText(document, text, await keepUnderlay(imported, document.uri, source));
  return { document, imported };
}
