// Import floorplan… and Import points…
import * as vscode from 'vscode';
import { formatOf } from '../../formats/import/files';
import { activePlan } from '../active-plan';
import { nameOf } from '../documents';
import { showError } from '../notify';
import { hasEnding } from '../paths';
import type { Services } from '../services';
import { createReviewPanel, REVIEW_TYPE, runReview } from './review/panel';
import { askForFile, readSourceFile, type Subject } from './source-file';
import { importTable } from './table';

/** `restored` is the tab of a review that a reload has brought back. */
async function importFile(
  { context }: Services,
  uri: vscode.Uri,
  {
    named,
    active,
    restored,
  }: { named?: vscode.TextDocument; active?: vscode.TextDocument; restored?: vscode.WebviewPanel },
): Promise<void> {
  let panel = restored;
  try {
    const file = await readSourceFile(uri);
    if (!file) return void panel?.dispose();
    if (formatOf(file) === 'csv') return await importTable(file, named, active);
    panel ??= createReviewPanel(file);
    await runReview(context.extensionUri, panel, { uri, file }, active);
  } catch (error) {
    panel?.dispose();
    void showError(`Cannot import ${nameOf({ uri })}. ${(error as Error).message}`);
  }
}

/** `given` is the file to import, or the plan to import into. */
async function runImport(services: Services, subject: Subject, given: unknown): Promise<void> {
  const uri = given instanceof vscode.Uri ? given : undefined;
  const isPlan = uri && (uri.scheme === 'untitled' || hasEnding(uri.path));
  const named = isPlan ? await vscode.workspace.openTextDocument(uri) : undefined;
  const active = named ?? activePlan();
  const source = uri && !named ? uri : await askForFile(subject, active?.uri);
  if (source) await importFile(services, source, { named, active });
}

export const registerImport = (services: Services): vscode.Disposable =>
  vscode.Disposable.from(
    vscode.commands.registerCommand('sensorplan.importFloorplan', (uri) => runImport(services, 'floorplan', uri)),
    vscode.commands.registerCommand('sensorplan.importPoints', (uri) => runImport(services, 'points', uri)),
    vscode.window.registerWebviewPanelSerializer(REVIEW_TYPE, {
      async deserializeWebviewPanel(restored, state?: { source?: string }) {
        // The page loads only once this has returned.
        if (state?.source) void importFile(services, vscode.Uri.parse(state.source), { restored });
        else restored.dispose();
      },
    }),
  );
