// The reader's side of `readInThread`.
import { parentPort, workerData } from 'node:worker_threads';
import type { Drawing } from '../drawing';
import { ImportError } from '../import-error';
import type { ReadChoice } from '../options';

/** A drawing as plain data. */
export interface Sent extends Omit<Drawing, 'skipped'> {
  skipped: [one: string, many: string, count: number][];
}

export type Reply<Result> = { result: Result } | { message: string };

export async function serve<Result>(
  read: (bytes: Uint8Array, choice: ReadChoice) => Result | Promise<Result>,
): Promise<void> {
  const send = (reply: Reply<Result>): void => parentPort?.postMessage(reply);
  try {
    send({ result: await read(workerData.bytes, workerData.choice) });
  } catch (error) {
    if (!(error instanceof ImportError)) throw error;
    send({ message: error.message });
  }
}
