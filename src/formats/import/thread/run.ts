// Runs a reader that has a bundle of its own. In a thread, a library that a damaged file sends astray can be stopped.
import { ranOutOfMemory, startWorker } from '../../../solvers/threads/start-worker';
import { Skipped, type Drawing } from '../drawing';
import { ImportError, reasonOf } from '../import-error';
import { MOST_READER_MEGABYTES, MOST_READER_SECONDS } from '../limits';
import type { ReadChoice } from '../options';
import { bundlePath } from './bundles';
import type { Reply, Sent } from './serve';

const SMALLER = 'It may be damaged. Save it again, with only the floor that you need.';

export async function readInThread<Result>(
  format: string,
  bytes: Uint8Array,
  choice: ReadChoice,
  seconds = MOST_READER_SECONDS,
): Promise<Result> {
  const worker = startWorker(bundlePath(`${format}-worker.js`), {
    workerData: { bytes, choice: { level: choice.level, page: choice.page } },
    resourceLimits: { maxOldGenerationSizeMb: MOST_READER_MEGABYTES },
    // The libraries print their remarks, and stdout is for the plan.
    stdout: true,
    stderr: true,
  });
  let timer: NodeJS.Timeout | undefined;
  try {
    return await new Promise<Result>((resolve, reject) => {
      const fail = (why: string): void => reject(new ImportError(`Reading this file ${why}. ${SMALLER}`));
      timer = setTimeout(() => fail(`was given up after ${seconds} s`), seconds * 1000);
      worker.on('error', (error: NodeJS.ErrnoException) =>
        fail(ranOutOfMemory(error) ? 'took too much memory' : `failed (${reasonOf(error)})`),
      );
      worker.on('exit', () => fail('came to nothing'));
      worker.on('message', (reply: Reply<Result>) =>
        'result' in reply ? resolve(reply.result) : reject(new ImportError(reply.message)),
      );
    });
  } finally {
    clearTimeout(timer);
    await worker.terminate();
  }
}

export function received(sent: Sent): Drawing {
  const skipped = new Skipped();
  for (const entry of sent.skipped) skipped.add(...entry);
  return { ...sent, skipped };
}
