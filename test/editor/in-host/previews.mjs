import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { FACING, ROOM, yard } from '../plans.mjs';
import { startSolving } from './solving.mjs';
import { executeCommand, openPlan, planOf, until } from './support.mjs';

const tabs = () => vscode.window.tabGroups.all.flatMap((group) => group.tabs);
const previewTabs = () => tabs().filter(({ input }) => input instanceof vscode.TabInputWebview);
const nameOf = ({ uri }) => uri.path.split('/').at(-1);
const titled = (...titles) => until(() => String(previewTabs().map(({ label }) => label)) === String(titles));

async function solveWithPreviewAlone(text, options) {
  const solving = await startSolving(text, options);
  await executeCommand('sensorplan.openPreview');
  await titled(`Preview ${nameOf(solving.document)}`);
  await vscode.window.tabGroups.close(tabs().filter((tab) => !previewTabs().includes(tab)));
  return solving;
}

export default {
  async 'the preview follows the active plan until it is locked'() {
    const first = await openPlan(ROOM);
    await executeCommand('sensorplan.openPreview');
    await titled(`Preview ${nameOf(first)}`);
    const second = await openPlan(FACING);
    await titled(`Preview ${nameOf(second)}`);
    await executeCommand('sensorplan.togglePreviewLock');
    await vscode.window.showTextDocument(first);
    await executeCommand('sensorplan.openPreview');
    await titled(`[Preview] ${nameOf(second)}`, `Preview ${nameOf(first)}`);
  },

  async 'a solve outlives the tab of its text while the preview is open'() {
    const { document, finish } = await solveWithPreviewAlone(ROOM, { held: true });
    await finish();
    // In a tab, so that closing it lets the analysis go.
    const reopened = await vscode.window.showTextDocument(document.uri);
    assert.ok(planOf(reopened.document).placement.length > 0);
  },

  async 'closing that preview too ends the solve'() {
    const { document, ended } = await solveWithPreviewAlone(yard(600));
    await vscode.window.tabGroups.close(previewTabs());
    await ended;
    assert.equal(document.getText(), yard(600));
  },
};
