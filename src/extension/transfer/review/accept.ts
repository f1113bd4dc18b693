// Writes what a review has accepted: the plan, and the underlay beside it. No file is overwritten.
import { posix } from 'node:path';
import * as vscode from 'vscode';
import type { Choices, Destination } from '../../../drawing/review-messages';
import type { SourceFile } from '../../../formats/import/files';
import { applyEdits, setValue } from '../../../plan/edit';
import { folderOf, nameOf } from '../../documents';
import { ENDING } from '../../paths';
import { editablePlans, replaceText } from '../deliver';
import type { FormatsWorker } from '../run';
import type { Accepted } from './session';

export interface Source {
  uri: vscode.Uri;
  file: SourceFile;
}

const exists = (uri: vscode.Uri): Thenable<boolean> =>
  vscode.workspace.fs.stat(uri).then(
    () => true,
    () => false,
  );

/** The stem itself if it is free, or else with a number. */
async function freeStem(folder: vscode.Uri, stem: string, ending: string): Promise<string> {
  for (let count = 1; ; count++) {
    const tried = count === 1 ? stem : `${stem}-${count}`;
    if (!(await exists(vscode.Uri.joinPath(folder, tried + ending)))) return tried;
  }
}

/** Beside a source that is in the workspace. One from elsewhere, such as a download, gives a plan in the workspace. */
export function folderFor({ uri }: Source): vscode.Uri {
  const home = vscode.workspace.getWorkspaceFolder(uri) ? undefined : vscode.workspace.workspaceFolders?.[0]?.uri;
  return home ?? vscode.Uri.joinPath(uri, '..');
}

export const suggestName = (source: Source): Promise<string> =>
  freeStem(folderFor(source), posix.parse(source.file.name).name, ENDING);

const withoutEnding = (name: string): string => name.replace(/(\.sensorplan)?\.json$/i, '');

/** The text, naming its underlay. A picture that already lies beside the plan is not copied. */
async function keepUnderlay({ text, underlay }: Accepted, plan: vscode.Uri, source: Source): Promise<string> {
  const folder = folderOf(plan);
  if (!underlay || !folder) return text;
  let file = source.file.name;
  const isBeside = vscode.Uri.joinPath(folder, file).toString() === source.uri.toString();
  if (!isBeside || !/\.(png|jpe?g)$/i.test(file) || Buffer.compare(underlay.bytes, source.file.bytes) !== 0) {
    const ending = `.underlay.${underlay.ending}`;
    file = (await freeStem(folder, withoutEnding(nameOf({ uri: plan })), ending)) + ending;
    await vscode.workspace.fs.writeFile(vscode.Uri.joinPath(folder, file), underlay.bytes);
  }
  return applyEdits(text, setValue(text, ['floorplan', 'image'], { file, ...underlay.entry }));
}

async function freePlace(source: Source, name: string): Promise<vscode.Uri> {
  if (name === '' || /[\\/:*?"<>|]/.test(name))
    throw new Error('Give the plan a name, with none of \\ / : * ? " < > |');
  const uri = vscode.Uri.joinPath(folderFor(source), name + ENDING);
  if (await exists(uri)) throw new Error(`${name}${ENDING} is there already. Choose another name.`);
  return uri;
}

export async function accept(
  worker: FormatsWorker,
  source: Source,
  choices: Choices,
  destination: Destination,
): Promise<{ document: vscode.TextDocument; imported: Accepted }> {
  if ('name' in destination) {
    const name = withoutEnding(destination.name.trim());
    await freePlace(source, name);
    const imported = await worker.run('accept', choices, { name });
    const uri = await freePlace(source, name);
    await vscode.workspace.fs.writeFile(uri, new TextEncoder().encode(await keepUnderlay(imported, uri, source)));
    return { document: await vscode.workspace.openTextDocument(uri), imported };
  }
  const document = editablePlans().find(({ uri }) => uri.toString() === destination.plan);
  if (!document) throw new Error('That plan has been closed. Open it again, or make a new plan.');
  const text = document.getText();
  const imported = await worker.run('accept', choices, { text });
  await replaceText(document, text, await keepUnderlay(imported, document.uri, source));
  return { document, imported };
}
