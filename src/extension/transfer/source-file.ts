// Finds and reads the file to import.
import * as vscode from 'vscode';
import { ENDINGS, formatOf, type SourceFile } from '../../formats/import/files';
import { imdfFilesAmong, isImdfName, NOT_IMDF } from '../../formats/import/imdf-files';
import { MOST_BYTES, tooLarge } from '../../formats/import/limits';
import { folderOf, nameOf } from '../documents';
import { isFile, statOf } from '../files';
import { runInWorker } from './run';

export type Subject = 'floorplan' | 'points';

const FILTERS = {
  floorplan: {
    'Drawings, pictures, models and maps': Object.values(ENDINGS)
      .filter((endings) => endings !== ENDINGS.csv)
      .flat(),
  },
  points: { Tables: ENDINGS.csv },
};

export async function askForFile(subject: Subject, near?: vscode.Uri): Promise<vscode.Uri | undefined> {
  const folder = near ? folderOf(near) : vscode.workspace.workspaceFolders?.[0]?.uri;
  const filters = { ...FILTERS[subject], 'All files': ['*'] };
  return (
    await vscode.window.showOpenDialog({ title: `Import ${subject}`, openLabel: 'Import', defaultUri: folder, filters })
  )?.[0];
}

async function readWithin(uri: vscode.Uri, most: number, what?: string): Promise<Uint8Array> {
  if ((await vscode.workspace.fs.stat(uri)).size > most) throw tooLarge(most, what);
  return vscode.workspace.fs.readFile(uri);
}

/** The IMDF map that is this folder, or that this file is one part of. Undefined for any other file. */
async function readImdfFolder(uri: vscode.Uri): Promise<SourceFile | undefined> {
  const isFolder = Boolean((await vscode.workspace.fs.stat(uri)).type & vscode.FileType.Directory);
  if (!isFolder && !isImdfName(nameOf({ uri }))) return undefined;
  const folder = isFolder ? uri : vscode.Uri.joinPath(uri, '..');
  const names = imdfFilesAmong((await vscode.workspace.fs.readDirectory(folder)).map(([name]) => name));
  if (!isFolder && names.every((name) => name === nameOf({ uri }))) return undefined;
  if (names.length === 0) throw new Error(NOT_IMDF);
  const members = await Promise.all(
    names.map(async (name) => ({
      name,
      bytes: await readWithin(vscode.Uri.joinPath(folder, name), MOST_BYTES.geojson, name),
    })),
  );
  return { name: nameOf({ uri: folder }), bytes: new Uint8Array(), members };
}

/** With its image, for a ROS map. Undefined if the user cancels. */
export async function readSourceFile(uri: vscode.Uri): Promise<SourceFile | undefined> {
  const file = (await readImdfFolder(uri)) ?? { name: nameOf({ uri }), bytes: await readWithin(uri, MOST_BYTES.dxf) };
  if (formatOf(file) !== 'ros') return file;
  const candidates = await runInWorker(`Reading ${file.name}`, 'imageCandidates', file);
  for (const candidate of candidates ?? []) {
    const path = candidate.replaceAll('\\', '/').replace(/^(?=[a-z]:\/)/i, '/');
    const image = path.startsWith('/') ? uri.with({ path }) : vscode.Uri.joinPath(uri, '..', path);
    if (isFile(await statOf(image)))
      return { ...file, image: await readWithin(image, MOST_BYTES.image, "The map's image") };
  }
  return candidates && file;
}
