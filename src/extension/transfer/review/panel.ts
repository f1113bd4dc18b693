// The review's tab. The page holds the choices, the worker holds the drawing, and this passes messages between them.
import * as vscode from 'vscode';
import type { ReviewHostMessage, ReviewPageMessage } from '../../../drawing/review-messages';
import { nameOf } from '../../documents';
import { previewOf } from '../../preview/open-previews';
import { pageHtml } from '../../preview/page';
import { editablePlans, showImported } from '../deliver';
import { FormatsWorker } from '../run';
import { accept, folderFor, suggestName, type Source } from './accept';

function createPanel(extension: vscode.Uri, title: string): vscode.WebviewPanel {
  const dist = vscode.Uri.joinPath(extension, 'dist');
  const options = { enableScripts: true, retainContextWhenHidden: true, localResourceRoots: [dist] };
  const panel = vscode.window.createWebviewPanel('sensorplan.review', title, vscode.ViewColumn.Active, options);
  panel.iconPath = vscode.Uri.joinPath(extension, 'media', 'icon.png');
  const address = (name: string): string => panel.webview.asWebviewUri(vscode.Uri.joinPath(dist, name)).toString();
  panel.webview.html = pageHtml({ script: address('review.js'), style: address('review-style.css') });
  return panel;
}

/** Resolves once the drawing is read or the tab is closed. Rejects, with the tab closed, if it cannot be read at all. */
export async function openReview(extension: vscode.Uri, source: Source, active?: vscode.TextDocument): Promise<void> {
  const panel = createPanel(extension, `Import ${source.file.name}`);
  let isOpen = true;
  const post = (message: ReviewHostMessage): void => void (isOpen && panel.webview.postMessage(message));
  const worker = new FormatsWorker(source.file, (step) => post({ type: 'progress', step }));
  const first = worker.run('review', {});

  async function offerDestinations(): Promise<void> {
    const plans = editablePlans(active).map((plan) => ({ plan: plan.uri.toString(), name: nameOf(plan) }));
    post({ type: 'destinations', name: await suggestName(source), folder: nameOf({ uri: folderFor(source) }), plans });
  }

  let isFirstPage = true;
  async function answer(message: ReviewPageMessage): Promise<void> {
    if (message.type === 'cancel') return void panel.dispose();
    if (message.type === 'choose') return post({ type: 'outcome', ...(await worker.run('review', message.choices)) });
    if (message.type === 'ready') {
      await offerDestinations();
      const shown = await first;
      // A tab that is moved to another window loads its page again, with nothing chosen.
      const again = isFirstPage ? undefined : await worker.run('review', {});
      isFirstPage = false;
      return post({ type: 'outcome', ...shown, ...(again && { outcome: again.outcome }) });
    }
    const { document, imported } = await accept(worker, source, message.choices, message.destination);
    panel.dispose();
    await showImported(document, imported, !imported.toTrace);
    if (imported.toTrace) void previewOf(document.uri)?.startTracing();
  }

  // One at a time, as the worker needs, but Cancel waits for nothing.
  let queue = Promise.resolve();
  const listeners = vscode.Disposable.from(
    panel.webview.onDidReceiveMessage((message: ReviewPageMessage) => {
      const reply = (): Promise<void> =>
        answer(message).catch((error: Error) => post({ type: 'refused', message: error.message }));
      queue = message.type === 'cancel' ? reply() : queue.then(reply);
    }),
    panel.onDidChangeViewState(offerDestinations),
  );
  panel.onDidDispose(() => {
    isOpen = false;
    listeners.dispose();
    void worker.stop();
  });
  await first.catch((error: Error) => {
    if (!isOpen) return;
    panel.dispose();
    throw error;
  });
}
