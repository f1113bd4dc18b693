// When a plan is open, as the user sees it. VS Code may keep a document for minutes after its last tab has gone.
import * as vscode from 'vscode';
import { isPlan } from './documents';

function shows({ input }: vscode.Tab, document: { uri: vscode.Uri }): boolean {
  const uri =
    input instanceof vscode.TabInputText ? input.uri : input instanceof vscode.TabInputTextDiff && input.modified;
  return uri && uri.toString() === document.uri.toString();
}

export const hasTab = (document: { uri: vscode.Uri }): boolean =>
  vscode.window.tabGroups.all.some((group) => group.tabs.some((tab) => shows(tab, document)));

/** Where its text is in view, if it is. */
export const columnOf = (document: vscode.TextDocument): vscode.ViewColumn | undefined =>
  vscode.window.visibleTextEditors.find((editor) => editor.document === document)?.viewColumn;

const plansIn = (tabs: readonly vscode.Tab[]): vscode.TextDocument[] =>
  vscode.workspace.textDocuments.filter((document) => isPlan(document) && tabs.some((tab) => shows(tab, document)));

/** May fire more than once for a plan. */
export function onDidOpenPlan(listener: (document: vscode.TextDocument) => void): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.workspace.onDidOpenTextDocument((document) => isPlan(document) && hasTab(document) && listener(document)),
    vscode.window.tabGroups.onDidChangeTabs(({ opened }) => plansIn(opened).forEach((document) => listener(document))),
  );
}

/** Also fires when a plan is renamed or given another language. May fire more than once, and for other documents. */
export function onDidClosePlan(listener: (document: vscode.TextDocument) => void): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.workspace.onDidCloseTextDocument(listener),
    vscode.window.tabGroups.onDidChangeTabs(({ closed }) => {
      for (const document of plansIn(closed)) if (!hasTab(document)) listener(document);
    }),
  );
}

/** Sets `sensorplan.hasPlan`, so that the palette lists the commands that need a plan only when there is one. */
export function registerPlanContext(): vscode.Disposable {
  const update = (): void => {
    const hasPlan = vscode.workspace.textDocuments.some(isPlan);
    void vscode.commands.executeCommand('setContext', 'sensorplan.hasPlan', hasPlan);
  };
  update();
  return vscode.Disposable.from(
    vscode.workspace.onDidOpenTextDocument(update),
    vscode.workspace.onDidCloseTextDocument(update),
  );
}
