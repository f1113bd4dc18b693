import * as vscode from 'vscode';
import { folderOf, nameOf } from '../documents';
import { showError, showInformation } from '../notify';
import { relativePath } from '../paths';
import { IMAGE_NAME, isWithinReach } from './image';

const TITLE = 'Choose a picture of the floor';
const BROWSE = { label: '$(folder-opened) Browse…', file: undefined };

async function browse(folder: vscode.Uri): Promise<string | undefined> {
  const filters = { 'PNG, JPEG or SVG': ['png', 'jpg', 'jpeg', 'svg'] };
  const [uri] = (await vscode.window.showOpenDialog({ title: TITLE, defaultUri: folder, filters })) ?? [];
  if (!uri) return undefined;
  if (await isWithinReach(folder, uri)) return relativePath(folder.path, uri.path);

  const name = nameOf({ uri });
  const question = `Copy ${name} to the plan's folder?`;
  const detail = 'A plan shows only pictures that are in its folder or in the workspace.';
  if (!(await vscode.window.showInformationMessage(question, { modal: true, detail }, 'Copy'))) return undefined;
  try {
    await vscode.workspace.fs.copy(uri, vscode.Uri.joinPath(folder, name), { overwrite: false });
    return name;
  } catch (error) {
    void showError(`${name} was not copied: ${(error as Error).message}`);
    return undefined;
  }
}

/** Asks for a picture, and gives its path from the plan's folder. */
export async function chooseImage(plan: vscode.Uri): Promise<string | undefined> {
  const folder = folderOf(plan);
  if (!folder) {
    void showInformation("Save the plan first: a picture's path starts from the plan's folder.");
    return undefined;
  }
  const beside = (await vscode.workspace.fs.readDirectory(folder).then(undefined, () => []))
    .filter(([name]) => IMAGE_NAME.test(name))
    .map(([name]) => ({ label: name, file: name }));
  const choice = beside.length > 0 ? await vscode.window.showQuickPick([...beside, BROWSE], { title: TITLE }) : BROWSE;
  return choice && (choice.file ?? browse(folder));
}
