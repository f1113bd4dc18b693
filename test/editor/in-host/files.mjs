import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { ROOM } from '../plans.mjs';
import { diagnostic, executeCommand, openPlan, until } from './support.mjs';

export default {
  async 'Format Document keeps a comment, and points on their line'() {
    const document = await openPlan('{"sites":[[0,\n0], // door\n[1.50,2]],"targets":[],"coverage":{"minAngle":45}}');
    const options = { tabSize: 2, insertSpaces: true };
    const edit = new vscode.WorkspaceEdit();
    edit.set(document.uri, await executeCommand('vscode.executeFormatDocumentProvider', document.uri, options));
    await vscode.workspace.applyEdit(edit);
    assert.equal(
      document.getText(),
      '{\n  "sites": [\n    [0, 0], // door\n    [1.50, 2]\n  ],\n  "targets": [],\n  "coverage": { "minAngle": 45 }\n}\n',
    );
  },

  async 'a plan that a rename robs of its ending is still checked'() {
    const document = await openPlan(ROOM);
    const [rename, uri] = [new vscode.WorkspaceEdit(), vscode.Uri.joinPath(document.uri, '../robbed.json')];
    rename.renameFile(document.uri, uri);
    await vscode.workspace.applyEdit(rename);
    await until(() => vscode.window.activeTextEditor?.document.uri.path === uri.path);
    await diagnostic({ uri }, 'no-placement');
  },
};
