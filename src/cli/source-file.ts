// Reads the file to import.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { imageCandidates } from '../formats/import';
import type { SourceFile } from '../formats/import/files';
import { imdfFilesAmong, isImdfName, NOT_IMDF } from '../formats/import/imdf-files';
import { ImportError } from '../formats/import/import-error';
import { MOST_BYTES, tooLarge } from '../formats/import/limits';
import { attempt, readBytes } from './files';

function readWithin(path: string, most: number, what?: string): Buffer {
  const bytes = readBytes(path, most);
  if (!bytes) throw tooLarge(most, what);
  return bytes;
}

/** The IMDF map that is this folder, or that this file is one part of. Undefined for any other file. */
function readImdfFolder(path: string): SourceFile | undefined {
  const found = attempt('read', path, () => statSync(path));
  if (!found.isDirectory() && !isImdfName(basename(path))) return undefined;
  const folder = resolve(found.isDirectory() ? path : dirname(path));
  const names = imdfFilesAmong(attempt('read', folder, () => readdirSync(folder)));
  if (!found.isDirectory() && names.every((name) => name === basename(path))) return undefined;
  if (names.length === 0) throw new ImportError(NOT_IMDF);
  const members = names.map((name) => ({ name, bytes: readWithin(join(folder, name), MOST_BYTES.geojson, name) }));
  return { name: basename(folder), bytes: new Uint8Array(), members };
}

/** With its image, for a ROS map. `plan` is the path of the plan that it goes into. */
export function readSourceFile(path: string, plan = '.'): SourceFile {
  const file = readImdfFolder(path) ?? { name: basename(path), bytes: readWithin(path, MOST_BYTES.dxf) };
  const image = imageCandidates(file)
    .map((candidate) => resolve(dirname(path), candidate))
    .find((candidate) => existsSync(candidate) && statSync(candidate).isFile());
  const pathFromPlan = relative(dirname(plan), path).replaceAll(sep, '/');
  return {
    ...file,
    pathFromPlan,
    image: image === undefined ? undefined : readWithin(image, MOST_BYTES.image, "The map's image"),
  };
}
