// The review's tab. The page holds the choices, the worker holds the drawing, and this passes messages between them.
import * as vscode from 'vscode';
import type { ReviewHostMessage, ReviewPageMessage } from '../../../drawing/review-messages';
import { nameOf } from '../../documents';
import { loadPage } from '../../load-page';
import { editablePlans, showImported } from '../deliver';
import { FormatsWorker } from '../run';
import { accept, folderFor, suggestName, type Source } from './accept';

export const REVIEW_TYPE = 'sensorplan.review';

export const createReviewPanel = ({ name }: Source['file']): vscode.WebviewPanel =>
  vscode.window.createWebviewPanel(REVIEW_TYPE, `Import ${name}`, vscode.ViewColumn.Active, {
    // A large drawing would take seconds to send again.
    retainContextWhenHidden: true,
  });

/** Resolves once the drawing is read or the tab is closed. Rejects if it cannot be read at all. */
export function runReview(
  extension: vscode.Uri,
  panel: vscode.WebviewPanel,
  source: Source,
  active?: vscode.TextDocument,
): Promise<void> {
  loadPage(extension, panel, 'review', source.uri);
  let isOpen = true;
  const post = (message: ReviewHostMessage): void => void (isOpen && panel.webview.postMessage(message));
  const worker = new FormatsWorker(source.file, (step) => post({ type: 'progress', step }));

  async function offerDestinations(): Promise<void> {
    const plans = editablePlans(active).map((plan) => ({ plan: plan.uri.toString(), name: nameOf(plan) }));
    post({ type: 'destinations', name: await suggestName(source), folder: nameOf({ uri: folderFor(source) }), plans });
  }

  async function answer(message: ReviewPageMessage): Promise<void> {
    if (message.type === 'cancel') return void panel.dispose();
    if (message.type === 'accept') {
      const { document, imported } = await accept(worker, source, message.choices, message.destination);
      panel.dispose();
      return showImported(document, imported, imported.toTrace);
    }
    if (message.type === 'ready') await offerDestinations();
    post({ type: 'outcome', ...(await worker.run('review', message.choices, message.type === 'ready')) });
  }

  return new Promise((resolve, reject) => {
    // One at a time, as the worker needs, but Cancel waits for nothing.
    let queue = Promise.resolve();
    const listeners = vscode.Disposable.from(
      panel.webview.onDidReceiveMessage((message: ReviewPageMessage) => {
        const reply = (): Promise<void> =>
          answer(message).then(resolve, (error: Error) => {
            post({ type: 'refused', message: error.message });
            reject(error);
          });
        queue = message.type === 'cancel' ? reply() : queue.then(reply);
      }),
      panel.onDidChangeViewState(offerDestinations),
    );
    panel.onDidDispose(() => {
      isOpen = false;
      listeners.dispose();
      void worker.stop();
      resolve();
    });
  });
}
