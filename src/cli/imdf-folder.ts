import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { SourceFile } from '../formats/import/files';
import { imdfFilesAmong, isImdfName, NOT_IMDF } from '../formats/import/imdf-files';
import { ImportError } from '../formats/import/import-error';
import { MOST_BYTES, tooLarge } from '../formats/import/limits';
import { attempt, readBytes } from './files';

/** The IMDF map that is this folder, or that this file is one part of. Undefined for any other file. */
export function readImdfFolder(path: string): SourceFile | undefined {
  const found = attempt('read', path, () => statSync(path));
  if (!found.isDirectory() && !isImdfName(basename(path))) return undefined;
  const folder = resolve(found.isDirectory() ? path : dirname(path));
  const names = imdfFilesAmong(attempt('read', folder, () => readdirSync(folder)));
  if (!found.isDirectory() && names.every((name) => name === basename(path))) return undefined;
  if (names.length === 0) throw new ImportError(NOT_IMDF);
  const members = names.map((name) => {
    const bytes = readBytes(join(folder, name), MOST_BYTES.geojson);
    if (!bytes) throw tooLarge(MOST_BYTES.geojson, name);
    return { name, bytes };
  });
  return { name: basename(folder), bytes: new Uint8Array(), members };
}
