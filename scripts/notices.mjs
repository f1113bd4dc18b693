// The licence notices of the libraries that the bundles really hold.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const RULE = '-'.repeat(100);

/** The folders of the packages that put code into these esbuild metafiles' outputs. */
function bundledPackages(metafiles) {
  const inputs = metafiles
    .flatMap(({ outputs }) => Object.values(outputs))
    .flatMap(({ inputs }) => Object.entries(inputs));
  const folders = inputs
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([path]) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0]);
  return [...new Set(folders)].filter(Boolean).sort();
}

function readLibrary(folder) {
  const text = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice|third-?party)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim())
    .join('\n\n');
  return { ...JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')), text };
}

/** Some libraries name a standard licence and leave its text out. Another under that licence has the same terms. */
function standardText({ name, author, license }, libraries) {
  const [terms = `The terms are at https://spdx.org/licenses/${license}`] = libraries
    .filter((other) => other.license === license)
    .flatMap(({ text }) => /^Permission [^]*?SOFTWARE\.$/m.exec(text) ?? []);
  return `Copyright (c) ${author?.name ?? author ?? `the authors of ${name}`}\n\n${terms}`;
}

export function noticesFor(metafiles) {
  const libraries = bundledPackages(metafiles).map(readLibrary);
  const notices = libraries.map((library) => {
    const { name, version, license, text } = library;
    return `${RULE}\n${name} ${version} (${license})\n\n${text || standardText(library, libraries)}\n`;
  });
  return ['Sensorplan bundles these libraries, each under its own licence.\n', ...notices].join('\n');
}
