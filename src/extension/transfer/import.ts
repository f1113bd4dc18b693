// Import floorplan… and Import points…
import * as vscode from 'vscode';
import type { Imported } from '../../formats/import';
import { formatOf, type SourceFile } from '../../formats/import/files';
import type { ImportOptions } from '../../formats/import/options';
import { editsBetween } from '../../plan/edit';
import { activePlan } from '../active-plan';
import { LANGUAGE, nameOf } from '../documents';
import { applyTextEdits } from '../edits';
import { showError, showInformation, showWarning } from '../notify';
import { askForLayers, askForLevel, askForList, askForPage, askForPlan, askForScale } from './questions';
import { runInWorker } from './run';
import { askForFile, readSource, type Subject } from './source-file';

const EFFECTS = {
  floor: 'replaces its outline, holes and walls',
  sites: 'adds to its sites',
  targets: 'adds to its targets',
  placement: 'replaces its placement',
};

async function askForOptions(title: string, file: SourceFile): Promise<ImportOptions | undefined> {
  const format = formatOf(file);
  if (format === 'ros') return {};
  if (format === 'csv') return askForList(title).then((as) => as && { as });
  let found = await runInWorker(`Reading ${file.name}`, 'survey', file, {});
  let level: string | undefined;
  if (found?.levels && found.levels.all.length > 1) {
    level = await askForLevel(title, found.levels);
    if (level === undefined) return undefined;
    if (level !== found.levels.taken) found = await runInWorker(`Reading ${file.name}`, 'survey', file, { level });
  }
  let page: number | undefined;
  if (found?.pages && found.pages.count > 1) {
    page = await askForPage(title, found.pages);
    if (page === undefined) return undefined;
    if (page !== found.pages.taken) found = await runInWorker(`Reading ${file.name}`, 'survey', file, { page });
  }
  if (!found || found.layers.length < 2) return found && { level, page };
  const layers = await askForLayers(title, found.layers);
  return layers && { level, page, layers, listedOnly: true };
}

/** Imports, and when the scale is in doubt, asks and imports again. */
async function settleScale(
  title: string,
  options: ImportOptions,
  attempt: (options: ImportOptions) => Promise<Imported | undefined>,
): Promise<Imported | undefined> {
  const first = await attempt(options);
  if (!first?.doubt) return first;
  const scale = await askForScale(title, first.doubt);
  return scale && attempt({ ...options, ...scale });
}

async function show(
  document: vscode.TextDocument,
  { summary, notes, warnings }: Imported,
  { as }: ImportOptions,
): Promise<void> {
  const viewColumn = vscode.window.visibleTextEditors.find((editor) => editor.document === document)?.viewColumn;
  await vscode.window.showTextDocument(document, { viewColumn: viewColumn ?? vscode.ViewColumn.One, preview: false });
  await vscode.commands.executeCommand('sensorplan.openPreview', document.uri);
  const tell = warnings.length > 0 ? showWarning : showInformation;
  const message = [summary, ...warnings, ...notes].join(' ');
  // A solve would replace a placement that was imported to be checked.
  void tell(message, ...(as === 'placement' ? [] : ['Solve placement'])).then(
    (solve) => solve && vscode.commands.executeCommand('sensorplan.solve', document.uri),
  );
}

async function importAsNew(title: string, file: SourceFile, options: ImportOptions): Promise<void> {
  const imported = await settleScale(title, options, (chosen) =>
    runInWorker(`Importing ${file.name}`, 'importAsPlan', file, chosen),
  );
  if (imported)
    await show(
      await vscode.workspace.openTextDocument({ language: LANGUAGE, content: imported.text }),
      imported,
      options,
    );
}

async function importInto(
  document: vscode.TextDocument,
  title: string,
  file: SourceFile,
  options: ImportOptions,
): Promise<void> {
  let before = '';
  const imported = await settleScale(title, options, async (chosen) => {
    before = document.getText();
    return runInWorker(`Importing ${file.name}`, 'importIntoText', file, chosen, before);
  });
  if (!imported) return;
  if (document.getText() !== before || !(await applyTextEdits(document, editsBetween(before, imported.text)))) {
    throw new Error(`${nameOf(document)} was changed or closed meanwhile, so it was left as it is. Import again.`);
  }
  await show(document, imported, options);
}

/** `given` is the file to import, or the plan to import into. */
async function runImport(subject: Subject, given: unknown): Promise<void> {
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
    const title = `Import ${nameOf({ uri: source })}`;
    const options = file && (await askForOptions(title, file));
    if (!file || !options) return;
    const plan = named ?? (await askForPlan(title, EFFECTS[options.as ?? 'floor'], active));
    if (plan === 'new') await importAsNew(title, file, options);
    else if (plan) await importInto(plan, title, file, options);
  } catch (error) {
    const message = `Cannot import ${nameOf({ uri: source })}. ${(error as Error).message}`;
    void showError(message);
  }
}

export const registerImport = (): vscode.Disposable =>
  vscode.Disposable.from(
    vscode.commands.registerCommand('sensorplan.importFloorplan', (uri) => runImport('floorplan', uri)),
    vscode.commands.registerCommand('sensorplan.importPoints', (uri) => runImport('points', uri)),
  );
