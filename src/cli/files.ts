// Reads plans, and replaces files atomically unless they have changed meanwhile.
import { accessSync, closeSync, constants, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Node } from 'jsonc-parser';
import { replaceFile } from '../formats/replace-file';
import { decodeText, encodeText, type Encoding } from '../plan/decode';
import type { Plan } from '../plan/format';
import { locate } from '../plan/locate';
import { Refusal } from '../plan/problem';
import { readPlan } from '../plan/read';
import { MOST_PLAN_SIZE, tooLarge } from '../plan/text/limits';
import { BadInput, BadPlan } from './command';
import { note } from './output';

export interface TextFile {
  path: string;
  bytes: Buffer;
  text: string;
  encoding: Encoding;
}

export interface PlanFile extends TextFile {
  root?: Node;
  plan: Plan;
}

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it would pass the limit on the size of a file',
  EBUSY: 'another program has it open',
};

export function attempt<T>(verb: 'read' | 'write', path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw new BadInput(`Cannot ${verb} ${path}: ${CAUSES[code] ?? message}.`);
  }
}

/** A file's bytes, or undefined if it has more than `most`. It may be a pipe, whose size is not known ahead. */
export function readBytes(path: string, most: number): Buffer | undefined {
  return attempt('read', path, () => {
    const descriptor = openSync(path, 'r');
    try {
      if (fstatSync(descriptor).size > most) return undefined;
      const chunk = Buffer.allocUnsafe(1 << 20);
      const chunks: Buffer[] = [];
      for (let size = 0; size <= most;) {
        const count = readSync(descriptor, chunk);
        if (count === 0) return Buffer.concat(chunks);
        chunks.push(Buffer.from(chunk.subarray(0, count)));
        size += count;
      }
      return undefined;
    } finally {
      closeSync(descriptor);
    }
  });
}

/** A plan's text, not yet checked. */
export function readPlanText(path: string): TextFile {
  const bytes = readBytes(path, MOST_PLAN_SIZE);
  if (!bytes) throw new BadPlan(path, locate('', undefined, [tooLarge().problem]));
  const { text, encoding } = decodeText(bytes);
  // Western text seldom has two accents running. Other code pages, and UTF-8 with a stray byte, always do.
  if (encoding.name === 'windows-1252' && /[\u0080-\uffff]{2}/.test(text)) {
    note(
      `sensorplan: warning: ${path} is not Unicode, so it was read as Windows-1252. If names look wrong, save it as UTF-8.`,
    );
  }
  return { path, bytes, text, encoding };
}

/** Throws `BadPlan` if it has errors. */
export function readPlanFile(path: string): PlanFile {
  const file = readPlanText(path);
  const { root, plan, problems } = readPlan(file.text);
  if (!plan) throw new BadPlan(path, problems);
  return { ...file, root, plan };
}

/** Runs work on a plan, and turns a `Refusal` into a `BadPlan` that gives its place. */
export async function workingOn<T>(file: PlanFile, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof Refusal ? new BadPlan(file.path, locate(file.text, file.root, [error.problem])) : error;
  }
}

/** Call this before long work, so that a file that cannot be written is known at once. */
export function checkWritable(path: string): void {
  attempt('write', path, () => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats && !stats.isFile()) throw new BadInput(`Cannot write ${path}: it is not an ordinary file.`);
    accessSync(stats ? path : dirname(path), constants.W_OK);
  });
}

function replace(path: string, data: Uint8Array | string, isUnchanged: () => boolean): void {
  if (!isUnchanged()) throw new BadInput(`${path} changed while Sensorplan was working, so it was left as it is.`);
  checkWritable(path);
  attempt('write', path, () => replaceFile(path, data));
}

/** Replaces a plan's text, in the encoding that it came in. */
export function writePlanText({ path, bytes, text: before, encoding }: TextFile, text: string): void {
  if (text === before) return;
  if (!bytes.equals(encodeText(before, encoding))) {
    throw new BadInput(
      `Cannot write ${path}: some of its bytes are not ${encoding.name} and would be lost. Save it as UTF-8.`,
    );
  }
  const isUnchanged = (): boolean =>
    stampOf(path) !== undefined && readBytes(path, bytes.length)?.equals(bytes) === true;
  replace(path, encodeText(text, encoding), isUnchanged);
}

function stampOf(path: string): string | undefined {
  const stats = attempt('write', path, () => statSync(path, { throwIfNoEntry: false }));
  return stats && `${stats.ino} ${stats.size} ${stats.mtimeMs}`;
}

/** For `--out`: call this before the work, and the function that it gives after. Text is written as UTF-8. */
export function prepareOutput(path: string): (data: Uint8Array | string) => void {
  checkWritable(path);
  const stamp = stampOf(path);
  return (data) => replace(path, data, () => stampOf(path) === stamp);
}
