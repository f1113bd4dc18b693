import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';
import { noImportCircles } from './scripts/no-import-circles.mjs';

// A layer may import only those before it.
const LAYERS = [
  'geometry',
  'plan',
  'sensing',
  'coverage',
  'diagnostics',
  'solvers',
  'drawing',
  'formats',
  'api',
  'extension',
  'cli',
];

function restrict(files, { layers, vscode }) {
  const patterns = layers.map((layer) => ({
    regex: `^(\\.\\./)+(src/)?${layer}(/|$)`,
    message: `This layer may not import ${layer}: see docs/architecture.md.`,
  }));
  const paths = vscode ? [] : [{ name: 'vscode', message: 'Only src/extension imports vscode.' }];
  return { files, rules: { 'no-restricted-imports': ['error', { patterns, paths }] } };
}

export default ts.config(
  { ignores: ['dist', '.cache', '.vscode-test'] },
  js.configs.recommended,
  ts.configs.strict,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  { files: ['webview/**', 'test/**', 'bench/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['src/**/*.ts', 'webview/**/*.ts'],
    plugins: { local: { rules: { 'no-import-circles': noImportCircles } } },
    rules: {
      'local/no-import-circles': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  ...LAYERS.map((layer, i) =>
    restrict([`src/${layer}/**`], {
      layers: [...LAYERS.slice(i + 1), ...(layer === 'cli' ? ['extension'] : []), 'webview'],
      vscode: layer === 'extension',
    }),
  ),
  restrict(['webview/**'], { layers: ['formats', 'api', 'extension', 'cli'], vscode: false }),
);
