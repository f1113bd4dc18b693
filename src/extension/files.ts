// Looks at what is on the disk.
import * as vscode from 'vscode';

/** Undefined if nothing is there. */
export const statOf = (uri: vscode.Uri): Thenable<vscode.FileStat | undefined> =>
  vscode.workspace.fs.stat(uri).then(undefined, () => undefined);

export const isFile = (stat?: vscode.FileStat): stat is vscode.FileStat =>
  stat !== undefined && (stat.type & vscode.FileType.File) !== 0;

/** On the disk, or as a new document that will be saved there. */
export async function isTaken(file: vscode.Uri): Promise<boolean> {
  const untitled = file.with({ scheme: 'untitled' }).toString();
  return vscode.workspace.textDocuments.some(({ uri }) => uri.toString() === untitled) || Boolean(await statOf(file));
}

/** `nameFor` is asked for copy 1, 2 and so on, until one is free. */
export async function unusedFile(folder: vscode.Uri, nameFor: (copy: number) => string): Promise<vscode.Uri> {
  for (let copy = 1; ; copy++) {
    const file = vscode.Uri.joinPath(folder, nameFor(copy));
    if (!(await isTaken(file))) return file;
  }
}
