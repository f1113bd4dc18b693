import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { ROOT } from '../support/paths';

const eslint = new ESLint({ cwd: ROOT });

test.each([
  ['src/extension/documents.ts', "import { registerPreview } from './preview';", 1],
  ['webview/state.ts', "import type { keepInsights } from './insights';", 1],
  ['src/plan/problem.ts', "export * from './read';", 1],
  ['src/plan/read.ts', "export * from './problem';", 0],
])('in %s, "%s" makes %i circles', async (filePath, text, count) => {
  const [{ messages }] = await eslint.lintText(text, { filePath });
  expect(messages.filter(({ ruleId }) => ruleId === 'local/no-import-circles')).toHaveLength(count);
});
