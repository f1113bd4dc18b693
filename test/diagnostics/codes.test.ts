import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/paths';

test('docs/diagnostics.md lists every code that the source reports, and no other', () => {
  const source = readdirSync(join(ROOT, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => readFileSync(join(ROOT, 'src', file), 'utf8'))
    .join('\n');
  const reported = [...source.matchAll(/\b(?:code: |(?:Refusal|error|warning)\(\s*)'([a-z-]+)'/g)].map(
    (match) => match[1],
  );
  // These codes are put together from a status or a list's name.
  const composed = ['uncovered', 'uncoverable', 'no-sites', 'no-targets'];
  const firstCells = readFileSync(join(ROOT, 'docs', 'diagnostics.md'), 'utf8').match(/^\| `[^|]*/gm);
  const listed = firstCells.join('').match(/[a-z-]+/g);
  expect(listed.toSorted()).toEqual([...new Set([...reported, ...composed])].sort());
});
