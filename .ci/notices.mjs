// The licence notices of the libraries that the bundles really hold.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const RULE = '-'.repeat(100);

const readText = (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n').trim();

// Some packages name the MIT licence and leave its text out. Our own is the same.
const MIT_TERMS = readText(new URL('../LICENSE', import.meta.url)).replace(/^[^]*?(?=Permission)/, '');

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

function noticeOf(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice|third-?party)/i.test(file))
    .map((file) => readText(join(folder, file)));
  if (texts.length === 0) {
    if (license !== 'MIT') throw new Error(`${name} holds no licence file, and its terms (${license}) must ship.`);
    texts.push(`Copyright (c) ${author?.name ?? author ?? `the authors of ${name}`}\n\n${MIT_TERMS}`);
  }
  return [RULE, `${name} ${version} (${license})`, '', ...texts, ''].join('\n');
}

export const noticesFor = (metafiles) =>
  [
    'Sensorplan bundles these libraries, each under its own licence.\n',
    ...bundledPackages(metafiles).map(noticeOf),
  ].join('\n');
