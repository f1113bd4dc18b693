import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import JSZip from 'jszip';
import { afterAll, expect, test } from 'vitest';
import templates from '../../examples/templates.json';
import manifest from '../../package.json';
import { makeFolder, removeFolder } from '../support/scratch.mjs';
import { packageExtension } from './harness/packaging.mjs';

const folder = makeFolder();
afterAll(() => removeFolder(folder));

const bytes = readFileSync(packageExtension(join(folder, 'package')));
const zip = await JSZip.loadAsync(bytes);
const files = Object.keys(zip.files).flatMap((path) => /^extension\/(.+)/.exec(path)?.[1] ?? []);
const read = (path) => zip.file(`extension/${path}`).async('string');

/** esbuild heads each module in a bundle with its path. */
const modulesIn = async (bundle) =>
  [...(await read(bundle)).matchAll(/^ *\/\/ ((?:src|webview|(?:\.\.\/)*node_modules)\/\S+)$/gm)].map(
    (match) => match[1],
  );

test('the .vsix is under 8 MB', () => {
  expect(bytes.length).toBeLessThan(8e6);
});

test('the .vsix holds what the manifest names and the code loads, and nothing else', () => {
  const named = [...JSON.stringify(manifest).matchAll(/"(?:\.\/)?(media\/[^"]+)"/g)].map((match) => match[1]);
  const workers = ['analysis', 'formats', 'solve', 'bound', 'dwg', 'ifc', 'pdf', 'picture'].map(
    (name) => `${name}-worker.js`,
  );
  const built = [
    'extension.js',
    ...workers,
    'preview.js',
    'preview-style.css',
    'review.js',
    'review-style.css',
    'highs.wasm',
    'web-ifc-node.wasm',
    'THIRD-PARTY-NOTICES.txt',
  ];
  expect(new Set(files)).toEqual(
    new Set([
      'package.json',
      'readme.md',
      'LICENSE.txt',
      ...named,
      ...built.map((name) => `dist/${name}`),
      ...templates.map(({ file }) => `examples/${file}`),
    ]),
  );
});

test("the extension's page has no picture or link to break, and names real commands", async () => {
  const page = await read('readme.md');
  expect(page).not.toMatch(/\]\(|<img|<a /);
  const named = [...page.matchAll(/\*\*Sensorplan: (.+?)\*\*/g)].map((match) => match[1]);
  expect(named).toContain('Solve placement');
  expect(manifest.contributes.commands.map(({ title }) => title)).toEqual(expect.arrayContaining(named));
});

test('every bundled library has a notice, and a licence that lets us ship it', async () => {
  const modules = (await Promise.all(files.filter((path) => path.endsWith('.js')).map(modulesIn))).flat();
  const libraries = new Set(modules.flatMap((path) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []));
  const headings = (await read('dist/THIRD-PARTY-NOTICES.txt')).matchAll(/^-{100}\n(\S+) \S+ \((.*)\)$/gm);
  const licences = new Map([...headings].map(([, name, licence]) => [name, licence]));
  expect([...libraries]).toEqual(expect.arrayContaining(['ajv', 'highs', '@vscode/webview-ui-toolkit']));
  for (const name of libraries) {
    expect(licences.get(name), name).toMatch(
      /^(MIT|ISC|0BSD|BSD-[23]-Clause|Apache-2\.0|BSL-1\.0|Unlicense|\(MIT AND Zlib\))$/,
    );
  }
});

test('activation loads no solver, no importer and no validator', async () => {
  const modules = await modulesIn('dist/extension.js');
  expect(modules).toContain('src/extension/extension.ts');
  const heavy = [
    /^src\/solvers\/(solve\.ts|auto|bound|refine|suppliers|pair-greedy)/,
    /^src\/formats\/\w+\/(index\.ts|\w+\/)/,
    /node_modules\/(highs|ajv|dxf-parser|saxes|papaparse|yaml|fast-png|iconv-lite)\//,
  ];
  expect(modules.filter((path) => heavy.some((pattern) => pattern.test(path)))).toEqual([]);
});
