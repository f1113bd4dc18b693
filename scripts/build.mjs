// Bundles each entry point into dist/, or into the folder that SENSORPLAN_DIST names.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';
import { noticesFor } from './notices.mjs';

const require = createRequire(import.meta.url);
const outdir = process.env.SENSORPLAN_DIST ?? 'dist';
// F5 builds with --debug, so that breakpoints land in the TypeScript.
const sourcemap = process.argv.includes('--debug');

const NODE_ENTRIES = {
  extension: 'src/extension/extension.ts',
  'analysis-worker': 'src/extension/analysis/worker.ts',
  'formats-worker': 'src/extension/transfer/worker.ts',
  'solve-worker': 'src/solvers/threads/solve-worker.ts',
  'bound-worker': 'src/solvers/threads/bound-worker.ts',
  index: 'src/index.ts',
  cli: 'src/cli/main.ts',
  'cli-full': 'src/cli/full.ts',
};
// Large, and loaded only when a file of the format is imported.
const READER_ENTRIES = Object.fromEntries(
  ['dwg', 'ifc', 'pdf', 'picture'].map((format) => [`${format}-worker`, `src/formats/import/${format}/worker.ts`]),
);
const BROWSER_ENTRIES = {
  preview: 'webview/main.ts',
  'preview-style': 'webview/style.css',
  review: 'webview/review/main.ts',
  'review-style': 'webview/review/style.css',
};

const bundle = (entries, options) =>
  Object.entries(entries).map(([name, path]) =>
    build({
      entryPoints: { [name]: path },
      bundle: true,
      outdir,
      sourcemap,
      metafile: true,
      logLevel: 'warning',
      ...options,
    }),
  );

mkdirSync(outdir, { recursive: true });
copyFileSync(require.resolve('highs/runtime'), join(outdir, 'highs.wasm'));
copyFileSync(require.resolve('web-ifc/web-ifc-node.wasm'), join(outdir, 'web-ifc-node.wasm'));
const results = await Promise.allSettled([
  ...bundle(NODE_ENTRIES, {
    platform: 'node',
    target: 'node20',
    external: ['vscode'],
    // The JSON libraries' `main` hides their requires from bundlers, and the ES build of highs needs import.meta.url.
    alias: {
      'jsonc-parser': 'jsonc-parser/lib/esm/main.js',
      'vscode-json-languageservice': 'vscode-json-languageservice/lib/esm/jsonLanguageService.js',
      highs: require.resolve('highs'),
    },
  }),
  // The DWG library looks its classes up by name.
  ...bundle(READER_ENTRIES, { platform: 'node', target: 'node20', minifyWhitespace: true, keepNames: true }),
  ...bundle(BROWSER_ENTRIES, { platform: 'browser', target: 'es2022', format: 'iife' }),
]);
if (results.some(({ status }) => status === 'rejected')) process.exitCode = 1;
else writeFileSync(join(outdir, 'THIRD-PARTY-NOTICES.txt'), noticesFor(results.map(({ value }) => value.metafile)));
