import * as vscode from 'vscode';
import type { MethodName, Plan } from '../../plan/format';
import { whyNot } from '../../solvers/methods';
import { KEEP_IMPROVING, settingsOf } from '../../solvers/settings';
import { describeProgress } from '../../solvers/summary';
import { Stopped, type Settings, type SolveResult } from '../../solvers/types';
import { nameOf } from '../documents';
import { asSaved } from '../first-save';
import { showError, withoutLinks } from '../notify';
import { deliver, type SolvingServices } from '../solving/deliver';
import { checkedPlanFor } from './checked-plan';
import { methodChoices } from './method-choices';

/** `overrides` are laid over the plan's own settings. */
export async function solve(services: SolvingServices, uri?: vscode.Uri, overrides?: Partial<Settings>): Promise<void> {
  const found = await checkedPlanFor(services.analyses, uri);
  if (!found) return;
  const { document, plan } = found;
  const settings = settingsOf(plan, overrides);
  const refusal = whyNot(plan, settings);
  if (refusal) return void showError(refusal.message);
  if (services.solves.isSolving(document, plan, settings)) return;

  await services.solves.holdingEnd(document, async () => {
    let result: SolveResult;
    try {
      result = await vscode.window.withProgress(
        { location: vscode.ProgressLocation.Notification, title: withoutLinks(nameOf(document)), cancellable: true },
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
      return void showError(`${nameOf(document)} was not solved. ${(error as Error).message}`);
    }
    await deliver(services, { document, plan, result }, () => solve(services, asSaved(document).uri, overrides));
  });
}

async function pickMethod(plan: Plan): Promise<MethodName | undefined> {
  const items = methodChoices(plan).map(({ settings: { method }, applies, line }) => ({
    method,
    label: applies ? method : `$(circle-slash) ${method}`,
    description: applies ? undefined : 'not for this plan',
    detail: line,
  }));
  return (await vscode.window.showQuickPick(items, { placeHolder: 'Choose a method to solve with' }))?.method;
}

async function solveWith(services: SolvingServices, uri?: vscode.Uri): Promise<void> {
  const found = await checkedPlanFor(services.analyses, uri);
  const method = found && (await pickMethod(found.plan));
  if (found && method) await solve(services, found.document.uri, { method });
}

export const registerSolve = (services: SolvingServices): vscode.Disposable =>
  vscode.Disposable.from(
    vscode.commands.registerCommand('sensorplan.solve', (uri?: vscode.Uri) => solve(services, uri)),
    vscode.commands.registerCommand('sensorplan.keepImproving', (uri?: vscode.Uri) =>
      solve(services, uri, KEEP_IMPROVING),
    ),
    vscode.commands.registerCommand('sensorplan.solveWith', (uri?: vscode.Uri) => solveWith(services, uri)),
  );
