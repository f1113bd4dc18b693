// Reads the picture that a plan names. A plan may come from anyone, so it brings no distant file into a report.
import { realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { MOST_IMAGE_MEGABYTES } from '../formats/image-size';
import { readBytes, type PlanFile } from './files';

function holds(folder: string, file: string): boolean {
  const way = relative(realpathSync(folder), file);
  return !isAbsolute(way) && way.split(sep)[0] !== '..';
}

export function readPlanImage({ path, plan }: PlanFile): { bytes?: Uint8Array; problem?: string } {
  const file = plan.floorplan?.image?.file;
  if (file === undefined) return {};
  const leftOut = (why: string): { problem: string } => ({ problem: `The image "${file}" is left out: ${why}.` });
  try {
    const real = realpathSync(join(dirname(path), file.replaceAll('\\', '/')));
    if (![dirname(path), '.'].some((folder) => holds(folder, real))) {
      return leftOut("it is outside the plan's folder and the current one");
    }
    if (!statSync(real).isFile()) return leftOut('it is not an ordinary file');
    const bytes = readBytes(real, MOST_IMAGE_MEGABYTES * 1e6);
    return bytes ? { bytes } : leftOut(`it is over ${MOST_IMAGE_MEGABYTES} MB`);
  } catch {
    return leftOut("it could not be read. Its path starts from the plan's folder");
  }
}
