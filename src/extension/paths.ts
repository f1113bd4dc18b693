// Plans' names and paths. It knows nothing of VS Code.
import { posix } from 'node:path';

export const ENDING = '.sensorplan.json';

export const hasEnding = (name: string): boolean => name.toLowerCase().endsWith(ENDING);

/** "room", "room.json" and "room.sensorplan" all become "room.sensorplan.json". Later copies are numbered. */
export function planName(name: string, copy = 1): string {
  const stem = name.replace(/(\.sensorplan|\.jsonc?|\.txt)+$/i, '') || 'plan';
  return `${stem}${copy > 1 ? `-${copy}` : ''}${ENDING}`;
}

/** On Windows a dialog gives "/C:/" where the workspace has "/c:/". */
const withSmallDrive = (path: string): string => path.replace(/^\/[A-Z]:/, (drive) => drive.toLowerCase());

/** Between the paths of two addresses. */
export const relativePath = (folder: string, file: string): string =>
  posix.relative(withSmallDrive(folder), withSmallDrive(file));
