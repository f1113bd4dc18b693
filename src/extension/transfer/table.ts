// Imports a table of points, after asking what they are and where they go.
import type * as vscode from 'vscode';
import type { Imported } from '../../formats/import';
import type { SourceFile } from '../../formats/import/files';
import type { ImportOptions } from '../../formats/import/options';
import { createPlan } from '../plan-files';
import { replaceText, showImported } from './deliver';
import { askForList, askForPlan, askForUnits } from './questions';
import { runInWorker } from './run';

const EFFECTS = { sites: 'adds to its sites', targets: 'adds to its targets', placement: 'replaces its placement' };

/** `named` is the plan that the command was given, and `active` the one to offer first. */
export async function importTable(
  file: SourceFile,
  named?: vscode.TextDocument,
  active?: vscode.TextDocument,
): Promise<void> {
  const title = `Import ${file.name}`;
  const as = await askForList(title);
  const plan = as && (named ?? (await askForPlan(title, EFFECTS[as], active)));
  if (!plan) return;
  const before = plan === 'new' ? '' : plan.getText();
  const attempt = (options: ImportOptions): Promise<Imported | undefined> =>
    plan === 'new'
      ? runInWorker(`Importing ${file.name}`, 'importAsPlan', file, options)
      : runInWorker(`Importing ${file.name}`, 'importIntoText', file, options, before);
  let imported = await attempt({ as });
  if (imported?.doubt) {
    const units = await askForUnits(title, imported.doubt);
    imported = units && (await attempt({ as, units }));
  }
  if (!imported) return;
  if (plan !== 'new') await replaceText(plan, before, imported.text);
  const document = plan === 'new' ? await createPlan(file.name.replace(/\.\w+$/, ''), imported.text) : plan;
  if (document) await showImported(document, imported);
}
