// Which plan each panel shows. A panel follows the active plan unless it is locked, and no plan is shown twice.
import * as vscode from 'vscode';
import { activePlan } from '../active-plan';
import { isPlan, nameOf } from '../documents';
import type { Services } from '../services';
import { previewLeft, previewOf, previews } from './open-previews';
import { Preview } from './preview';

export const VIEW_TYPE = 'sensorplan.preview';
/** The addresses of the plans whose previews are locked, for after a reload. */
const LOCKED_KEY = 'lockedPreviews';

export class Panels {
  private readonly locked = new WeakSet<vscode.WebviewPanel>();

  constructor(private readonly services: Services) {}

  open(document: vscode.TextDocument): Preview {
    const preview = previewOf(document.uri) ?? this.turnTo(document);
    preview?.panel.reveal(undefined, !preview.panel.active);
    if (preview) return preview;
    const place = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
    // Undo brings the text in front of a lone preview for a moment, which must not cost the page its state.
    const panel = vscode.window.createWebviewPanel(VIEW_TYPE, 'Preview', place, { retainContextWhenHidden: true });
    return this.adopt(panel, document);
  }

  async restore(panel: vscode.WebviewPanel, state?: { plan?: string }): Promise<void> {
    const uri = state?.plan === undefined ? undefined : vscode.Uri.parse(state.plan);
    const document = uri && (await vscode.workspace.openTextDocument(uri).then(undefined, () => undefined));
    if (!document || previewOf(document.uri)) return void panel.dispose();
    if (this.lockedPlans().includes(document.uri.toString())) this.locked.add(panel);
    this.adopt(panel, document);
  }

  toggleLock(): void {
    const plan = activePlan();
    const preview = (plan && previewOf(plan.uri)) ?? [...previews].find(({ panel }) => panel.visible);
    if (!preview) return;
    if (!this.locked.delete(preview.panel)) this.locked.add(preview.panel);
    this.label(preview);
  }

  followEditor(editor?: vscode.TextEditor): void {
    // The sides of a diff have no column.
    if (editor?.viewColumn && isPlan(editor.document) && !previewOf(editor.document.uri)) this.turnTo(editor.document);
  }

  /** A plan also moves when a folder above it is renamed. */
  async followRenames({ files }: vscode.FileRenameEvent): Promise<void> {
    for (const preview of [...previews]) {
      const path = preview.document.uri.toString();
      const move = files.find(({ oldUri }) => `${path}/`.startsWith(`${oldUri.toString()}/`));
      const uri = move && vscode.Uri.parse(move.newUri.toString() + path.slice(move.oldUri.toString().length));
      if (uri) this.followMove(preview, await vscode.workspace.openTextDocument(uri));
    }
  }

  followFirstSave(untitled: vscode.TextDocument, saved: vscode.TextDocument): void {
    const preview = previewOf(untitled.uri);
    if (preview) this.followMove(preview, saved);
  }

  private followMove(preview: Preview, document: vscode.TextDocument): void {
    if (!previews.has(preview)) return;
    // An unlocked panel may have got there first.
    previewOf(document.uri)?.panel.dispose();
    this.release(preview);
    this.show(preview.panel, document, preview.document.uri);
  }

  private turnTo(document: vscode.TextDocument): Preview | undefined {
    const free = [...previews].filter(({ panel }) => !this.locked.has(panel));
    const preview = free.find(({ panel }) => panel.visible) ?? free.at(0);
    if (!preview) return undefined;
    this.release(preview);
    return this.show(preview.panel, document);
  }

  private adopt(panel: vscode.WebviewPanel, document: vscode.TextDocument): Preview {
    panel.onDidDispose(() => previews.forEach((preview) => preview.panel === panel && this.release(preview)));
    return this.show(panel, document);
  }

  private show(panel: vscode.WebviewPanel, document: vscode.TextDocument, movedFrom?: vscode.Uri): Preview {
    const preview = new Preview(this.services, panel, document, movedFrom);
    previews.add(preview);
    this.label(preview);
    return preview;
  }

  private release(preview: Preview): void {
    previews.delete(preview);
    preview.dispose();
    previewLeft.fire(preview.document.uri);
  }

  /** Brackets mark a locked preview, as they do Markdown's. */
  private label({ panel, document }: Preview): void {
    const locked = this.locked.has(panel);
    panel.title = `${locked ? '[Preview]' : 'Preview'} ${nameOf(document)}`;
    this.rememberLock(document.uri, locked);
  }

  private lockedPlans(): string[] {
    return this.services.context.workspaceState.get<string[]>(LOCKED_KEY, []);
  }

  private rememberLock(uri: vscode.Uri, locked: boolean): void {
    const others = this.lockedPlans().filter((plan) => plan !== uri.toString());
    void this.services.context.workspaceState.update(LOCKED_KEY, locked ? [...others, uri.toString()] : others);
  }
}
