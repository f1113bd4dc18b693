// The commands that open previews, and the events that keep them current.
import * as vscode from 'vscode';
import { planFor } from '../active-plan';
import { checkedPlanFor } from '../commands/checked-plan';
import { isPlan } from '../documents';
import type { Services } from '../services';
import { registerImageWarning } from './image-warning';
import { previewOf, previews } from './open-previews';
import { Preview } from './preview';

const VIEW_TYPE = 'sensorplan.preview';

function attach(services: Services, panel: vscode.WebviewPanel, document: vscode.TextDocument): Preview {
  const preview = new Preview(services, panel, document);
  previews.add(preview);
  panel.onDidDispose(() => previews.delete(preview));
  return preview;
}

function open(services: Services, document: vscode.TextDocument): Preview {
  const preview = previewOf(document.uri);
  preview?.panel.reveal(undefined, !preview.panel.active);
  if (preview) return preview;
  const place = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
  return attach(services, vscode.window.createWebviewPanel(VIEW_TYPE, 'Preview', place), document);
}

async function restore(services: Services, panel: vscode.WebviewPanel, state?: { plan?: string }): Promise<void> {
  const uri = state?.plan === undefined ? undefined : vscode.Uri.parse(state.plan);
  const document = uri && (await vscode.workspace.openTextDocument(uri).then(undefined, () => undefined));
  if (document && !previewOf(document.uri)) attach(services, panel, document);
  else panel.dispose();
}

/** A plan also moves when a folder above it is renamed. */
async function followRenames({ files }: vscode.FileRenameEvent): Promise<void> {
  for (const preview of previews) {
    const path = preview.document.uri.toString();
    const move = files.find(({ oldUri }) => `${path}/`.startsWith(`${oldUri.toString()}/`));
    const uri = move && vscode.Uri.parse(move.newUri.toString() + path.slice(move.oldUri.toString().length));
    if (uri) preview.follow(await vscode.workspace.openTextDocument(uri));
  }
}

/** Saving an untitled plan makes a new document, which only its text ties to the old. Saving may reformat that. */
function followFirstSave(saved: vscode.TextDocument): void {
  if (!isPlan(saved) || previewOf(saved.uri)) return;
  const bare = (document: vscode.TextDocument): string => document.getText().replace(/\s/g, '');
  [...previews].find(({ document }) => document.isUntitled && bare(document) === bare(saved))?.follow(saved);
}

export function registerPreview(services: Services): vscode.Disposable {
  const { analyses, solves } = services;
  const images = vscode.workspace.createFileSystemWatcher('**/*.{png,jpg,jpeg,PNG,JPG,JPEG}');
  const onDidChangeImages: vscode.Event<unknown> = (listener) =>
    vscode.Disposable.from(images.onDidCreate(listener), images.onDidChange(listener), images.onDidDelete(listener));

  return vscode.Disposable.from(
    images,
    registerImageWarning(analyses, onDidChangeImages),
    onDidChangeImages(() => previews.forEach((preview) => void preview.showImage())),
    vscode.commands.registerCommand('sensorplan.openPreview', async (uri?: vscode.Uri) => {
      const document = await planFor(uri);
      if (document) open(services, document);
    }),
    vscode.commands.registerCommand('sensorplan.showTradeOff', async (uri?: vscode.Uri) => {
      const checked = await checkedPlanFor(analyses, uri);
      if (checked) await open(services, checked.document).tradeOff.start(checked.plan);
    }),
    vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
      deserializeWebviewPanel: (panel, state?: { plan?: string }) => restore(services, panel, state),
    }),
    analyses.onDidAnalyse(({ document, analysis }) => previewOf(document.uri)?.show(document, analysis)),
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0) previewOf(document.uri)?.post({ type: 'edited' });
    }),
    solves.onDidProgress(({ document, progress }) => previewOf(document.uri)?.showProgress(progress)),
    vscode.window.onDidChangeTextEditorSelection(({ textEditor }) =>
      previewOf(textEditor.document.uri)?.showCursor(textEditor),
    ),
    vscode.workspace.onDidSaveTextDocument(followFirstSave),
    vscode.workspace.onDidRenameFiles(followRenames),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => {
      if (uri.scheme === 'untitled') previewOf(uri)?.panel.dispose();
      else void previewOf(uri)?.refresh();
    }),
  );
}
