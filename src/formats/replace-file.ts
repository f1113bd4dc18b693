// A file is replaced with the whole of its new content, or not at all. The libraries for this ignore a short write.
import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';

/** Only root may give a file away, and some disks know no owners or modes. */
const NOT_OURS_TO_SET = ['EPERM', 'EINVAL', 'ENOSYS', 'ENOTSUP'];

function ifAllowed(change: () => void): void {
  try {
    change();
  } catch (error) {
    if (!NOT_OURS_TO_SET.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
  }
}

function writeDraft(path: string, data: Uint8Array | string, old: fs.Stats | undefined): void {
  const descriptor = fs.openSync(path, 'wx', old?.mode);
  try {
    // Unlike `writeSync`, this goes on until every byte is written, or throws.
    fs.writeFileSync(descriptor, data);
    if (old) {
      ifAllowed(() => fs.fchownSync(descriptor, old.uid, old.gid));
      ifAllowed(() => fs.fchmodSync(descriptor, old.mode));
    }
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Keeps the file's mode and owner, and writes through a symbolic link. Text is written as UTF-8. */
export function replaceFile(path: string, data: Uint8Array | string): void {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  // Renaming over a file would ignore its being read-only.
  if (old) fs.accessSync(path, fs.constants.W_OK);
  const real = old ? fs.realpathSync(path) : path;
  const draft = join(dirname(real), `.sensorplan-${randomUUID()}.tmp`);
  try {
    writeDraft(draft, data, old);
    fs.renameSync(draft, real);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw error;
  }
}
