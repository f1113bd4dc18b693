import * as vscode from 'vscode';
import type { MethodName, Plan } from '../../plan/format';
import { METHODS, whyNot } from '../../solvers/methods';
import { settingsOf } from '../../solvers/settings';
import { describeProgress } from '../../solvers/summary';
import { Stopped, type SolveResult } from '../../solvers/types';
import { nameOf } from '../documents';
import { deliver, type SolvingServices } from '../solving/deliver';
import { checkedPlanFor } from './checked-plan';

/** With no method, the plan's own is used. */
export async function solve(services: SolvingServices, uri?: vscode.Uri, method?: MethodName): Promise<void> {
  const found = await checkedPlanFor(services.analyses, uri);
  if (!found) return;
  const { document, plan } = found;
  const settings = settingsOf(plan, method && { method });
  const refusal = whyNot(plan, settings);
  if (refusal) return void vscode.window.showErrorMessage(refusal.message);
  if (services.solves.isSolving(document, plan, settings)) return;

  let result: SolveResult;
  try {
    result = await vscode.window.withProgress(
      { location: vscode.ProgressLocation.Notification, title: nameOf(document), cancellable: true },
      (notification, token) => {
        notification.report({ message: 'Solving' });
        const job = services.solves.start(document, plan, settings, (progress) =>
          notification.report({ message: describeProgress(progress, plan) }),
        );
        token.onCancellationRequested(() => job.cancel());
        return job.result;
      },
    );
  } catch (error) {
    if (error instanceof Stopped) return;
    return void vscode.window.showErrorMessage(`${nameOf(document)} was not solved. ${(error as Error).message}`);
  }
  await deliver(services, { document, plan, result }, () => solve(services, document.uri, method));
}

async function pickMethod(plan: Plan): Promise<MethodName | undefined> {
  const items = METHODS.map(({ name: method, promise }) => {
    const refusal = whyNot(plan, settingsOf(plan, { method }));
    return {
      method,
      refusal,
      label: refusal ? `$(circle-slash) ${method}` : method,
      detail: refusal?.message ?? promise,
    };
  });
  const refused = items.filter((item) => item.refusal);
  const separator = { label: 'not for this plan', kind: vscode.QuickPickItemKind.Separator, method: undefined };
  const picked = await vscode.window.showQuickPick(
    [...items.filter((item) => !item.refusal), ...(refused.length > 0 ? [separator, ...refused] : [])],
    { title: 'Solve placement with', placeHolder: 'Choose a method' },
  );
  return picked?.method;
}

async function solveWith(services: SolvingServices, uri?: vscode.Uri): Promise<void> {
  const found = await checkedPlanFor(services.analyses, uri);
  const method = found && (await pickMethod(found.plan));
  if (found && method) await solve(services, found.document.uri, method);
}

export const registerSolve = (services: SolvingServices): vscode.Disposable =>
  vscode.Disposable.from(
    vscode.commands.registerCommand('sensorplan.solve', (uri?: vscode.Uri) => solve(services, uri)),
    vscode.commands.registerCommand('sensorplan.solveWith', (uri?: vscode.Uri) => solveWith(services, uri)),
  );
