// The commands that open previews, and the events that keep them current.
import * as vscode from 'vscode';
import { planFor } from '../active-plan';
import { checkedPlanFor } from '../commands/checked-plan';
import { firstSaved } from '../first-save';
import type { Services } from '../services';
import { registerImageWarning } from './image-warning';
import { previewOf, previews } from './open-previews';
import { Panels, VIEW_TYPE } from './panels';

export function registerPreview(services: Services): vscode.Disposable {
  const { analyses, solves } = services;
  const panels = new Panels(services);
  const images = vscode.workspace.createFileSystemWatcher('**/*.{png,jpg,jpeg,svg,PNG,JPG,JPEG,SVG}');
  const onDidChangeImages: vscode.Event<unknown> = (listener) =>
    vscode.Disposable.from(images.onDidCreate(listener), images.onDidChange(listener), images.onDidDelete(listener));

  return vscode.Disposable.from(
    images,
    registerImageWarning(analyses, onDidChangeImages),
    onDidChangeImages(() => previews.forEach((preview) => void preview.showImage())),
    vscode.commands.registerCommand('sensorplan.openPreview', async (uri?: vscode.Uri) => {
      const document = await planFor(uri);
      if (document) panels.open(document);
    }),
    vscode.commands.registerCommand('sensorplan.showTradeOff', async (uri?: vscode.Uri) => {
      const checked = await checkedPlanFor(analyses, uri);
      if (checked) await panels.open(checked.document).tradeOff.start(checked.plan);
    }),
    vscode.commands.registerCommand('sensorplan.togglePreviewLock', () => panels.toggleLock()),
    vscode.window.onDidChangeActiveTextEditor((editor) => panels.followEditor(editor)),
    vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
      deserializeWebviewPanel: (panel, state?: { plan?: string }) => panels.restore(panel, state),
    }),
    analyses.onDidAnalyse(({ document, analysis }) => previewOf(document.uri)?.show(document, analysis)),
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length > 0) previewOf(document.uri)?.post({ type: 'edited' });
    }),
    solves.onDidProgress(({ document, progress }) => previewOf(document.uri)?.showProgress(progress)),
    vscode.window.onDidChangeTextEditorSelection(({ textEditor }) =>
      previewOf(textEditor.document.uri)?.showCursor(textEditor),
    ),
    firstSaved.event(({ untitled, saved }) => panels.followFirstSave(untitled, saved)),
    vscode.workspace.onDidRenameFiles((event) => panels.followRenames(event)),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => {
      if (uri.scheme === 'untitled') previewOf(uri)?.panel.dispose();
      else void previewOf(uri)?.refresh();
    }),
  );
}
