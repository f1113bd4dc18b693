import * as vscode from 'vscode';
import { pageHtml } from './preview/page';

/** Loads one of our pages into a panel. `file` and `movedFrom` are as in `pageHtml`. */
export function loadPage(
  extension: vscode.Uri,
  panel: vscode.WebviewPanel,
  page: 'preview' | 'review',
  file: vscode.Uri,
  movedFrom?: vscode.Uri,
): void {
  const { webview } = panel;
  const dist = vscode.Uri.joinPath(extension, 'dist');
  const address = (name: string): string => webview.asWebviewUri(vscode.Uri.joinPath(dist, name)).toString();
  panel.iconPath = vscode.Uri.joinPath(extension, 'media', 'icon.png');
  webview.options = { enableScripts: true, localResourceRoots: [dist] };
  webview.html = pageHtml({
    script: address(`${page}.js`),
    style: address(`${page}-style.css`),
    file: file.toString(),
    movedFrom: movedFrom?.toString(),
  });
}
