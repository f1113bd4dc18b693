import * as vscode from 'vscode';
import type { Plan } from '../../plan/format';
import { firstError } from '../../plan/problem';
import { planFor } from '../active-plan';
import { nameOf } from '../documents';
import { rangeOf } from '../edits';
import { showError } from '../notify';
import type { Analyses } from '../services';

/** The plan that a command means. When there is none, or it has an error, this has told the user so. */
export async function checkedPlanFor(
  analyses: Analyses,
  uri?: vscode.Uri,
): Promise<{ document: vscode.TextDocument; plan: Plan } | undefined> {
  const document = await planFor(uri);
  if (!document) return undefined;
  const { checked, problems } = await vscode.window.withProgress(
    { location: vscode.ProgressLocation.Window, title: 'Checking the plan' },
    () => analyses.current(document, { retry: true }),
  );
  if (checked) return { document, plan: checked.plan };

  const error = firstError(problems);
  if (error && !document.isClosed) {
    const selection = rangeOf(document, error);
    void showError(`${nameOf(document)}, line ${error.line}: ${error.message}`, 'Show').then(
      (choice) => choice && void vscode.window.showTextDocument(document, { selection }),
    );
  }
  return undefined;
}
