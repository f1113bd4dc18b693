// An ESLint rule against import circles. That of eslint-plugin-import passes a circle of type imports, and this does not.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

/** By file, for as long as it is unchanged: an editor keeps ESLint running. */
const scanned = new Map();

/** The project's own files that a text imports, each with the place that names it. */
const importsIn = (file, text) =>
  ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    if (!fileName.startsWith('.')) return [];
    const target = [`${fileName}.ts`, `${fileName}/index.ts`]
      .map((name) => resolve(dirname(file), name))
      .find(existsSync);
    return target ? [{ target, pos }] : [];
  });

function importsOf(file) {
  const changedAt = statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (changedAt === undefined) return [];
  if (scanned.get(file)?.changedAt !== changedAt) {
    scanned.set(file, { changedAt, imports: importsIn(file, readFileSync(file, 'utf8')) });
  }
  return scanned.get(file).imports;
}

/** A chain of imports from one file to another, through none that has been `tried`. */
function chain(from, to, tried) {
  if (from === to) return [to];
  if (tried.has(from)) return undefined;
  tried.add(from);
  for (const { target } of importsOf(from)) {
    const rest = chain(target, to, tried);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

export const noImportCircles = {
  meta: { type: 'problem', messages: { circle: 'This import makes a circle: {{files}}.' } },
  create: ({ filename, sourceCode, cwd, report }) => ({
    Program() {
      const tried = new Set();
      for (const { target, pos } of importsIn(filename, sourceCode.text)) {
        const circle = chain(target, filename, tried);
        if (!circle) continue;
        const files = [filename, ...circle].map((file) => relative(cwd, file)).join(' → ');
        report({ loc: sourceCode.getLocFromIndex(pos), messageId: 'circle', data: { files } });
      }
    },
  }),
};
