// Every worker starts here, with a ceiling on its heap: one that reaches it ends alone, and its program goes on.
import { Worker, type WorkerOptions } from 'node:worker_threads';

/** Typed arrays, which hold most of a large plan, are outside the heap and do not count. */
const MOST_HEAP_MEGABYTES = 4096;

export const startWorker = (script: string, options: WorkerOptions = {}): Worker =>
  new Worker(script, { resourceLimits: { maxOldGenerationSizeMb: MOST_HEAP_MEGABYTES }, ...options });

export const ranOutOfMemory = (error: Error & { code?: string }): boolean => error.code === 'ERR_WORKER_OUT_OF_MEMORY';
