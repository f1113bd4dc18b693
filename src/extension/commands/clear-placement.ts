import { findNodeAtLocation, getNodeValue } from 'jsonc-parser';
import * as vscode from 'vscode';
import { setPlacement } from '../../plan/edit';
import { parseText } from '../../plan/locate';
import { Refusal } from '../../plan/problem';
import { plural } from '../../plan/words';
import { planFor } from '../active-plan';
import { nameOf } from '../documents';
import { applyTextEdits } from '../edits';
import { showError } from '../notify';

/** Reads the text itself, not a checked plan, since the placement may be the very thing that has an error. */
async function clearPlacement(uri?: vscode.Uri): Promise<void> {
  const document = await planFor(uri);
  if (!document) return;
  const text = document.getText();
  const root = parseText(text);
  const entries = (root && findNodeAtLocation(root, ['placement']))?.children?.map(getNodeValue) ?? [];
  const pinned = entries.filter((entry) => entry?.fixed === true);
  try {
    const written = await applyTextEdits(document, setPlacement(text, pinned.length > 0 ? pinned : undefined));
    if (written && pinned.length > 0)
      vscode.window.setStatusBarMessage(`Kept ${plural(pinned.length, 'pinned sensor')}`, 8000);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    void showError(`${nameOf(document)}: ${error.message}`);
  }
}

export const registerClearPlacement = (): vscode.Disposable =>
  vscode.commands.registerCommand('sensorplan.clearPlacement', clearPlacement);
