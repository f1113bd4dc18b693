import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import schema from '../../../schemas/sensorplan.schema.json';
import { FACING, ROOM } from '../plans.mjs';
import {
  diagnostic,
  diagnosticsOf,
  executeCommand,
  lensesOf,
  nextWorker,
  openPlan,
  planOf,
  positionOf,
  replace,
  until,
} from './support.mjs';

/** What is offered where the text has a bar. */
async function completions(text) {
  const document = await openPlan(text.replace('|', ''));
  const position = document.positionAt(text.indexOf('|'));
  const { items } = await executeCommand('vscode.executeCompletionItemProvider', document.uri, position);
  return items.map(({ label }) => label.label ?? label);
}

async function applyFix(document, { range }, title) {
  const actions = await executeCommand('vscode.executeCodeActionProvider', document.uri, range, 'quickfix');
  const action = actions.find((offered) => title.test(offered.title));
  assert.ok(action, `${title} is not among: ${actions.map((offered) => offered.title).join('; ')}`);
  if (action.edit) await vscode.workspace.applyEdit(action.edit);
  else await executeCommand(action.command.command, ...action.command.arguments);
}

/** A value that holds every key that the schema allows below `node`. */
function withEveryKey(node) {
  if (node.$ref) return withEveryKey(schema.definitions[node.$ref.split('/').at(-1)]);
  if (node.anyOf) return withEveryKey(node.anyOf.at(-1));
  if (node.items) return [withEveryKey(node.items)];
  if (node.type !== 'object') return 1;
  const properties = Object.entries(node.properties ?? { named: node.additionalProperties });
  return Object.fromEntries(properties.map(([key, value]) => [key, withEveryKey(value)]));
}

export default {
  async 'a mistake is reported once, on its token, and its fix mends it'() {
    await vscode.extensions.getExtension('vscode.json-language-features').activate();
    const document = await openPlan(FACING.replace('"minAngle": 45', '"minAngle": 45, "rnage": 20'));
    assert.equal(document.languageId, 'sensorplan');
    const mistake = await diagnostic(document, 'unknown-key');
    assert.equal(document.getText(mistake.range), '"rnage"');
    assert.equal(diagnosticsOf(document).length, 1);
    await applyFix(document, mistake, /range/);
    assert.deepEqual(planOf(document).coverage, { minAngle: 45, range: 20 });
  },

  async 'diagnostics follow a burst of edits and end on the last'() {
    const document = await openPlan(FACING);
    assert.match((await diagnostic(document, 'uncovered')).message, /A and B.*180°/);
    for (let angle = 45; angle > 0; angle -= 5)
      await replace(document, `"minAngle": ${angle}`, `"minAngle": ${angle - 5}`);
    await until(() => diagnosticsOf(document).length === 0);
  },

  async 'an uncovered target offers a solve'() {
    const document = await openPlan(FACING);
    await applyFix(document, await diagnostic(document, 'uncovered'), /^Solve placement$/);
    await until(() => diagnosticsOf(document).length === 0);
  },

  async 'an uncoverable target offers a site or a lower angle, and each makes it coverable'() {
    for (const title of [/site/, /minAngle/]) {
      const document = await openPlan(FACING.replace('[5, 5]', '[10, 2]'));
      await applyFix(document, await diagnostic(document, 'uncoverable'), title);
      await diagnostic(document, 'uncovered');
    }
  },

  async 'every key has hover text'() {
    const document = await openPlan(JSON.stringify(withEveryKey(schema), null, 1));
    const keys = [...document.getText().matchAll(/"[^"]+":/g)];
    assert.ok(keys.length > 80);
    for (const key of keys) {
      const hovers = await executeCommand(
        'vscode.executeHoverProvider',
        document.uri,
        document.positionAt(key.index + 1),
      );
      assert.match(hovers[0]?.contents[0].value ?? '', /\w{3}/, `${key[0]} has no hover text`);
    }
  },

  async 'completion offers what fits the place'() {
    const keys = await completions('{ "$schema": "elsewhere.json", "coverage": { "minAngle": 45, | } }');
    assert.ok(keys.includes('range') && !keys.includes('minAngle') && !keys.includes('sites'), String(keys));
    assert.ok((await completions('{ "units": | }')).includes('"ft"'));
    for (const floorplan of ['{ "material": "|" }', '{ "walls": [{ "material": | }] }']) {
      assert.ok((await completions(`{ "materials": { "brick": {} }, "floorplan": ${floorplan} }`)).includes('"brick"'));
    }
    const catalogues = await completions('{ "units": "ft", "sensors": | }');
    assert.ok(catalogues.includes('UWB by TDoA') && !catalogues.includes('{}'), String(catalogues));
    assert.ok((await completions('{ "sites": [|] }')).includes('alongWalls'));
    assert.ok((await completions('{ "floorplan": { "holes": [|] } }')).includes('rectangle'));
    assert.ok(
      (await completions('{ "sensors": { "dome": {} }, "placement": [{ "sensor": "|" }] }')).includes('"dome"'),
    );
  },

  async 'the plan snippet is a plan that is ready to solve'() {
    const document = await openPlan('');
    await executeCommand('editor.action.insertSnippet', { langId: 'sensorplan', name: 'Plan' });
    await diagnostic(document, 'no-placement');
  },

  async 'the CodeLens says that it is checking, in place of figures that are stale'() {
    const started = nextWorker();
    const document = await openPlan(FACING);
    const worker = await started;
    assert.match(await lensesOf(document), /2 sensors/);
    const held = [];
    worker.postMessage = (request) => held.push(request);
    await replace(document, '[5, 0]', '[5, 5.5]');
    const [lens] = await executeCommand('vscode.executeCodeLensProvider', document.uri);
    assert.equal(lens.command.title, 'Checking…');
    delete worker.postMessage;
    for (const request of held) worker.postMessage(request);
    assert.match(await lensesOf(document), /^2 sensors · 1 target covered/);
  },

  async 'the CodeLens stands above the placement, and offers a solve where there is none'() {
    assert.match(await lensesOf(await openPlan(ROOM)), /Solve placement/);
    const document = await openPlan(FACING);
    assert.match(await lensesOf(document), /^0 of 1 target covered.*2 sensors/);
    const [lens] = await executeCommand('vscode.executeCodeLensProvider', document.uri);
    assert.equal(lens.range.start.line, positionOf(document, '"placement"').line);
  },
};
