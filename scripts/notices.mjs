// The licence notices of the libraries that the bundles really hold.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const RULE = '-'.repeat(100);

/** What a library's own licence file leaves unsaid. */
const ALSO = {
  // Apache-2.0's terms are the same in any package that carries them.
  unpdf: () =>
    `It holds PDF.js, Copyright Mozilla Foundation, under this licence:\n\n${readFileSync('node_modules/playwright-core/LICENSE', 'utf8').split('END OF TERMS AND CONDITIONS')[0].trimEnd()}`,
  'web-ifc': () => 'Its source is at https://github.com/ThatOpen/engine_web-ifc',
};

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
    return `${RULE}\n${name} ${version} (${license})\n\n${text || standardText(library, libraries)}\n${ALSO[name] ? `\n${ALSO[name]()}\n` : ''}`;
  });
  return ['Sensorplan bundles these libraries, each under its own licence.\n', ...notices].join('\n');
}
