// Import floorplan… and Import points…
import * as vscode from 'vscode';
import { formatOf } from '../../formats/import/files';
import { activePlan } from '../active-plan';
import { nameOf } from '../documents';
import { showError } from '../notify';
import type { Services } from '../services';
import { openReview } from './review/panel';
import { askForFile, readSource, type Subject } from './source-file';
import { importTable } from './table';

/** `given` is the file to import, or the plan to import into. */
async function runImport({ context }: Services, subject: Subject, given: unknown): Promise<void> {
  const uri = given instanceof vscode.Uri ? given : undefined;
  const named =
    uri && (uri.scheme === 'untitled' || /\.sensorplan\.json$/i.test(uri.path))
      ? await vscode.workspace.openTextDocument(uri)
      : undefined;
  const active = named ?? activePlan();
  const source = uri && !named ? uri : await askForFile(subject, active?.uri);
  if (!source) return;
  try {
    const file = await readSource(source);
    if (!file) return;
    if (formatOf(file) === 'csv') await importTable(file, named, active);
    else await openReview(context.extensionUri, { uri: source, file }, active);
  } catch (error) {
    void showError(`Cannot import ${nameOf({ uri: source })}. ${(error as Error).message}`);
  }
}

export const registerImport = (services: Services): vscode.Disposable =>
  vscode.Disposable.from(
    vscode.commands.registerCommand('sensorplan.importFloorplan', (uri) => runImport(services, 'floorplan', uri)),
    vscode.commands.registerCommand('sensorplan.importPoints', (uri) => runImport(services, 'points', uri)),
  );
