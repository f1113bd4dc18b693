// Runs each method that applies, one after another so that their times compare, in a list whose rows can be adopted.
import * as vscode from 'vscode';
import { describeCoverage } from '../../diagnostics/coverage-words';
import { figuresReached } from '../../diagnostics/headline';
import type { MethodName, Plan } from '../../plan/format';
import { formatLength, formatNumber } from '../../plan/words';
import { coversAll, describeCost, describeProgress } from '../../solvers/summary';
import { Stopped, type Job, type SolveResult } from '../../solvers/types';
import { nameOf } from '../documents';
import { asSaved } from '../first-save';
import { deliver, type SolvingServices } from '../solving/deliver';
import { onDidClosePlan } from '../tabs';
import { checkedPlanFor } from './checked-plan';
import { methodChoices } from './method-choices';
import { solve } from './solve';

interface Row extends vscode.QuickPickItem {
  method: MethodName;
  result?: SolveResult;
}

const row = (method: MethodName, icon: string, detail: string): Row => ({
  method,
  label: `$(${icon}) ${method}`,
  detail,
});

function resultRow(result: SolveResult, plan: Plan): Row {
  const { method, placement, targets, reached, seconds } = result;
  const figures = [
    ...figuresReached(reached, plan.units ?? 'm', plan.coverage.minAngle).map(({ name, value }) => `${name} ${value}`),
    ...(reached.longestDistance === null
      ? []
      : [`longest distance ${formatLength(reached.longestDistance, plan.units ?? 'm')}`]),
    `${formatNumber(seconds, 1)} s`,
  ];
  return {
    ...row(method, coversAll(targets) ? 'check' : 'warning', figures.join(' · ')),
    description: `${describeCost({ ...result, sensors: placement.length }, plan)} · ${describeCoverage(targets, result, plan.units)}`,
    result,
  };
}

const FINISH: vscode.QuickInputButton = {
  iconPath: new vscode.ThemeIcon('debug-step-over'),
  tooltip: 'Stop the running method at its best so far',
};

/** Gives the result that the user adopts. Whatever still runs then is dropped. */
function compare(
  { solves }: SolvingServices,
  document: vscode.TextDocument,
  plan: Plan,
): Promise<SolveResult | undefined> {
  const list = vscode.window.createQuickPick<Row>();
  const choices = methodChoices(plan);
  let job: Job<SolveResult> | undefined;
  let hidden = false;

  function show(changed: Row): void {
    if (hidden) return;
    const active = (list.activeItems[0] ?? list.items[0]).method;
    list.items = list.items.map((item) => (item.method === changed.method ? changed : item));
    list.activeItems = list.items.filter((item) => item.method === active);
  }

  async function runAll(): Promise<void> {
    for (const { settings } of choices.filter(({ applies }) => applies)) {
      const { method } = settings;
      show(row(method, 'play', 'Running'));
      job = solves.start(document, plan, settings, (progress) => {
        // Replacing the rows at each step would take them from under the pointer.
        if (!hidden) list.placeholder = `${method}: ${describeProgress(progress, plan)}`;
      });
      try {
        const result = await job.result;
        solves.remember(document, plan, result);
        show(resultRow(result, plan));
      } catch (error) {
        show(
          row(method, 'error', error instanceof Stopped ? 'Stopped before it had a layout' : (error as Error).message),
        );
      }
      if (hidden) return;
    }
    Object.assign(list, { busy: false, buttons: [], placeholder: 'Choose a row to write its placement into the plan' });
  }

  return new Promise((resolve) => {
    const closing = onDidClosePlan((closed) => closed === asSaved(document) && list.hide());
    list.onDidTriggerButton(() => job?.cancel());
    list.onDidAccept(() => {
      const result = list.selectedItems[0]?.result;
      if (!result) return;
      resolve(result);
      list.hide();
    });
    list.onDidHide(() => {
      hidden = true;
      job?.abort();
      closing.dispose();
      list.dispose();
      resolve(undefined);
    });
    Object.assign(list, {
      title: `Compare methods: ${nameOf(document)}`,
      items: choices.map(({ settings: { method }, applies, line }) =>
        applies ? row(method, 'clock', 'Waiting') : row(method, 'circle-slash', line),
      ),
      busy: true,
      buttons: [FINISH],
      ignoreFocusOut: true,
    });
    list.show();
    void runAll();
  });
}

async function compareMethods(services: SolvingServices, uri?: vscode.Uri): Promise<void> {
  const found = await checkedPlanFor(services.analyses, uri);
  const result = found && (await compare(services, found.document, found.plan));
  if (found && result)
    await deliver(services, { ...found, result }, () =>
      solve(services, asSaved(found.document).uri, { method: result.method }),
    );
}

export const registerCompareMethods = (services: SolvingServices): vscode.Disposable =>
  vscode.commands.registerCommand('sensorplan.compareMethods', (uri?: vscode.Uri) => compareMethods(services, uri));
