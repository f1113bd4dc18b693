import * as vscode from 'vscode';
import templates from '../../../examples/templates.json';
import { createPlan } from '../plan-files';
import type { Services } from '../services';

async function newPlan({ context }: Services): Promise<void> {
  const template = await vscode.window.showQuickPick(templates, {
    title: 'New plan',
    placeHolder: 'Choose a plan to start from',
    matchOnDetail: true,
  });
  if (!template) return;
  const bytes = await vscode.workspace.fs.readFile(
    vscode.Uri.joinPath(context.extensionUri, 'examples', template.file),
  );
  const content = new TextDecoder().decode(bytes);
  const document = await createPlan(template.file, content);
  if (!document) return;
  await vscode.window.showTextDocument(document);
  await vscode.commands.executeCommand('sensorplan.openPreview', document.uri);
}

export const registerNewPlan = (services: Services): vscode.Disposable =>
  vscode.commands.registerCommand('sensorplan.newPlan', () => newPlan(services));
