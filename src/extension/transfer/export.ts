// Export…
import * as vscode from 'vscode';
import { startBoundSearch } from '../../formats/export/bound';
import { EXPORT_FORMATS, formatOfFile, stemOf, type ExportFormat } from '../../formats/export/formats';
import { replaceFile } from '../../formats/replace-file';
import type { Plan } from '../../plan/format';
import { checkedPlanFor } from '../commands/checked-plan';
import { folderOf, nameOf } from '../documents';
import { showError, showInformation, showWarning } from '../notify';
import { openOutside } from '../open-outside';
import type { Services } from '../services';
import { runInWorker } from './run';

async function askWhere(document: vscode.TextDocument): Promise<{ uri: vscode.Uri; format: ExportFormat } | undefined> {
  const items = EXPORT_FORMATS.map((format) => ({ ...format, description: `.${format.name}` }));
  const title = `Export ${nameOf(document)}`;
  const choice = await vscode.window.showQuickPick(items, { title, placeHolder: 'As what?', matchOnDescription: true });
  if (!choice) return undefined;

  const { name, label } = choice;
  const folder = folderOf(document.uri);
  // A plan is often named after the drawing that it came from, which the export must not land on.
  const fileName = `${stemOf(nameOf(document))}-${name === 'html' ? 'report' : 'sensors'}.${name}`;
  const defaultUri = folder && vscode.Uri.joinPath(folder, fileName);
  const uri = await vscode.window.showSaveDialog({
    title,
    saveLabel: 'Export',
    defaultUri,
    filters: { [label]: [name] },
  });
  return uri && { uri, format: formatOfFile(uri.path) ?? name };
}

/** Undefined if the user cancels. */
function searchForBound(plan: Plan): Thenable<{ lowerBound?: number } | undefined> {
  const options = { location: vscode.ProgressLocation.Notification, title: 'Proving a lower bound', cancellable: true };
  return vscode.window.withProgress(options, async (_, token) => {
    const search = startBoundSearch(plan);
    token.onCancellationRequested(search.abort);
    const lowerBound = await search.result;
    return token.isCancellationRequested ? undefined : { lowerBound };
  });
}

/** VS Code empties a file before it writes, so a full disk would cost the old content. */
async function save(uri: vscode.Uri, text: string): Promise<void> {
  if (uri.scheme !== 'file') return vscode.workspace.fs.writeFile(uri, new TextEncoder().encode(text));
  await vscode.workspace.fs.createDirectory(vscode.Uri.joinPath(uri, '..'));
  replaceFile(uri.fsPath, text);
}

async function offerToOpen(uri: vscode.Uri, format: ExportFormat, notes: string[]): Promise<void> {
  const tell = notes.length > 0 ? showWarning : showInformation;
  if (!(await tell([`Exported ${nameOf({ uri })}.`, ...notes].join(' '), 'Open'))) return;
  // The desktop's own programs cannot reach a file on a remote machine.
  const outside = uri.scheme === 'file' && !vscode.env.remoteName && format !== 'geojson';
  await (outside ? openOutside(uri) : vscode.commands.executeCommand('vscode.open', uri));
}

async function runExport({ analyses, solves }: Services, given?: vscode.Uri): Promise<void> {
  const found = await checkedPlanFor(analyses, given);
  const where = found && (await askWhere(found.document));
  if (!found || !where) return;
  const { document, plan } = found;
  const { uri, format } = where;
  try {
    if (uri.toString() === document.uri.toString() || /\.sensorplan\.json$/i.test(uri.path)) {
      throw new Error('That is the name of a plan. Choose another.');
    }
    const known = solves.lowerBoundFor(plan);
    const bound = format === 'html' && known === undefined ? await searchForBound(plan) : { lowerBound: known };
    const request = { plan, format, fileName: nameOf(document), ...bound };
    const exported = bound && (await runInWorker('Exporting', 'exportPlan', request));
    if (!exported) return;
    await save(uri, exported.text);
    void offerToOpen(uri, format, exported.notes);
  } catch (error) {
    void showError(`Cannot export ${nameOf({ uri })}. ${(error as Error).message}`);
  }
}

export const registerExport = (services: Services): vscode.Disposable =>
  vscode.commands.registerCommand('sensorplan.export', (uri) => runExport(services, uri));
