import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { FACING, ROOM, yard } from '../plans.mjs';
import {
  closeAll,
  diagnostic,
  diagnosticsOf,
  executeCommand,
  lensesOf,
  newFileUri,
  nextWorker,
  openPlan,
  planOf,
  replace,
  until,
  workers,
} from './support.mjs';

const solve = (document) => executeCommand('sensorplan.solve', document?.uri);

/** Keeps what a worker says from its listeners. The function that it gives lets the worker end, and then tells them. */
function hold(worker) {
  const calls = [];
  // The listeners are taken now, since Node drops them when the worker ends.
  worker.emit = (name, ...values) => {
    for (const listener of worker.listeners(name)) calls.push(() => listener.apply(worker, values));
    return true;
  };
  return async () => {
    await until(() => worker.threadId === -1);
    delete worker.emit;
    for (const call of calls) call();
  };
}

/** Gives once the solve has a worker. If `held`, the solve lasts until `finish`, however quick it is. */
export async function startSolving(plan, { held = false } = {}) {
  const document = typeof plan === 'string' ? await openPlan(plan) : plan;
  await diagnostic(document, 'no-placement');
  const [started, ended] = [nextWorker(), solve(document)];
  const worker = await started;
  const release = held ? hold(worker) : undefined;
  return { document, ended, worker, finish: () => release().then(() => ended) };
}

export default {
  async 'a solve is one undoable edit that keeps comments and line ends'() {
    const text = FACING.replaceAll('\n', '\r\n');
    const document = await openPlan(text);
    await solve();
    assert.ok(planOf(document).placement.some(({ id }) => id === 'C'));
    assert.ok(document.getText().startsWith(text.slice(0, text.indexOf('"placement"'))));
    await executeCommand('undo');
    await until(() => document.getText() === text);
  },

  async 'solving an optimal plan again leaves it untouched'() {
    const document = await openPlan(FACING);
    await solve();
    const { version } = document;
    await solve();
    assert.equal(document.version, version);
  },

  async 'the CodeLens claims optimal only while the proof holds'() {
    const document = await openPlan(FACING);
    await solve();
    assert.match(await lensesOf(document), /optimal/);
    await replace(document, 'Goods-in', 'Goods-out');
    assert.match(await lensesOf(document), /optimal/);
    await replace(document, '"minAngle": 45', '"minAngle": 0, "minSensors": 1');
    assert.doesNotMatch(await lensesOf(document), /optimal|fewer/);
  },

  async 'the bound is still there in another file with the same problem'() {
    const text = FACING.replace('[5, 0]', '[5, 0.1]');
    const document = await openPlan(text);
    await solve();
    const solved = document.getText();
    await closeAll();
    assert.match(await lensesOf(await openPlan(solved.replace('{', '{ "name": "Copy",'))), /optimal/);
    assert.doesNotMatch(await lensesOf(await openPlan(solved.replace('0.1', '0.2'))), /optimal/);
  },

  async 'the checking, searching and proving workers have a ceiling on their memory'() {
    await startSolving(yard(600));
    await until(
      () => [...workers].filter((worker) => worker.resourceLimits.maxOldGenerationSizeMb === 4096).length === 3,
    );
  },

  async 'a comment typed during a solve is kept, and the result is written'() {
    const { document, finish } = await startSolving(ROOM, { held: true });
    await replace(document, '"sites"', '// poles\n  "sites"');
    await finish();
    assert.match(document.getText(), /\/\/ poles/);
    assert.ok(planOf(document).placement.length > 0);
  },

  async 'a rule changed during a solve is kept, and the stale result is not written'() {
    const { document, finish } = await startSolving(ROOM, { held: true });
    await replace(document, '"range": 10', '"range": 9');
    await finish();
    assert.equal(document.getText(), ROOM.replace('"range": 10', '"range": 9'));
  },

  async 'solving twice at once makes one edit'() {
    const document = await openPlan(ROOM);
    const { version } = document;
    await Promise.all([solve(), solve()]);
    assert.equal(document.version, version + 1);
  },

  async 'a solve of the edited plan takes the place of the running one'() {
    const { document, ended } = await startSolving(yard(600));
    await replace(document, yard(600), FACING);
    await Promise.all([solve(), ended]);
    assert.equal(planOf(document).placement.length, 2);
    await until(() => workers.size === 1);
  },

  async 'closing a plan ends its solve and leaves no worker, diagnostic or edit'() {
    const { document, ended } = await startSolving(yard(600));
    await closeAll();
    await ended;
    await until(() => workers.size === 0 && diagnosticsOf(document).length === 0);
    assert.equal(document.getText(), yard(600));
  },

  async 'renaming a plan ends its solve and moves its diagnostics'() {
    const { document, ended } = await startSolving(yard(600));
    const [rename, uri] = [new vscode.WorkspaceEdit(), newFileUri()];
    rename.renameFile(document.uri, uri);
    await vscode.workspace.applyEdit(rename);
    await ended;
    await diagnostic({ uri }, 'no-placement');
    await until(() => workers.size === 1 && diagnosticsOf(document).length === 0);
  },

  async 'the solve after a crashed one works'() {
    const { document, ended, worker } = await startSolving(yard(600));
    await worker.terminate();
    await ended;
    assert.equal(document.getText(), yard(600));
    await replace(document, '600', '0');
    await solve();
    assert.ok(planOf(document).placement.length > 0);
  },

  async 'a crashed check is reported, and the next edit is checked'() {
    const crashed = nextWorker().then((worker) => worker.terminate());
    const document = await openPlan(FACING);
    await crashed;
    await until(() => diagnosticsOf(document).length > 0);
    await replace(document, '"minAngle": 45', '"minAngle": 450');
    await until(() => diagnosticsOf(document).some(({ range }) => document.getText(range) === '450'));
  },

  async 'an untitled plan is checked and solved'() {
    const document = await vscode.workspace.openTextDocument({ language: 'sensorplan', content: ROOM });
    await vscode.window.showTextDocument(document);
    await diagnostic(document, 'no-placement');
    await solve();
    assert.ok(planOf(document).placement.length > 0);
    await until(() => diagnosticsOf(document).every(({ code }) => code !== 'no-placement'));
  },

  async 'a solve goes on through the first save of a new plan, and is written into the saved one'() {
    const uri = newFileUri();
    const untitled = await vscode.workspace.openTextDocument(uri.with({ scheme: 'untitled' }));
    await vscode.window.showTextDocument(untitled);
    await replace(untitled, '', ROOM);
    const { finish } = await startSolving(untitled, { held: true });
    await executeCommand('workbench.action.files.save');
    await until(() =>
      vscode.window.tabGroups.activeTabGroup.tabs.every(({ input }) => input.uri.scheme !== 'untitled'),
    );
    await finish();
    assert.ok(planOf(await vscode.workspace.openTextDocument(uri)).placement.length > 0);
  },

  async 'a plan with an error, or one that its method refuses, is left alone'() {
    for (const text of [ROOM.replace('30', '"30°"'), ROOM.replace('{', '{ "solver": { "method": "suppliers" },')]) {
      const document = await openPlan(text);
      await solve();
      assert.equal(document.getText(), text);
    }
  },

  async 'Clear placement keeps pinned sensors, and takes the key away when there are none'() {
    const document = await openPlan(FACING.replace('[10, 0] }\n', '[10, 0], "fixed": true }\n'));
    await executeCommand('sensorplan.clearPlacement');
    assert.deepEqual(planOf(document).placement, [{ id: 'B', at: [10, 0], fixed: true }]);
    await replace(document, ', "fixed": true', '');
    await executeCommand('sensorplan.clearPlacement');
    assert.equal(planOf(document).placement, undefined);
  },

  async 'every command in the manifest is registered'() {
    const { commands } = vscode.extensions.getExtension('sensorplan.sensorplan').packageJSON.contributes;
    const registered = (await vscode.commands.getCommands()).filter((id) => id.startsWith('sensorplan.'));
    assert.deepEqual(
      commands.map(({ command }) => command).filter((id) => !registered.includes(id)),
      [],
    );
  },
};
