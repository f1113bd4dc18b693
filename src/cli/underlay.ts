// What `import --underlay` adds to an import.
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { SourceFile } from '../formats/import/files';
import type { Underlay } from '../formats/import/underlay';
import { isOwnUnderlay, underlayName, withUnderlay } from '../formats/import/underlay-file';
import { prepareOutput, readBytes } from './files';
import { note } from './output';

/** Writes the underlay beside the plan at `path`, over no other file, and gives the plan's text with it named. */
export function keepUnderlay(underlay: Underlay, source: SourceFile, path: string, text: string): string {
  if (source.pathFromPlan === source.name && isOwnUnderlay(source, underlay))
    return withUnderlay(text, source.name, underlay);
  for (let copy = 1; ; copy++) {
    const name = underlayName(basename(path), underlay, copy);
    const file = join(dirname(path), name);
    if (!existsSync(file)) {
      prepareOutput(file)(underlay.bytes);
      note(`Wrote ${file}. Keep it beside the plan.`);
    } else if (!readBytes(file, underlay.bytes.length)?.equals(underlay.bytes)) continue;
    return withUnderlay(text, name, underlay);
  }
}
