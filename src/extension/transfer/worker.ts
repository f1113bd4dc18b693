// Runs imports and exports, off the extension host's thread. A worker that reviews a floor is started with its file.
import { parentPort, workerData } from 'node:worker_threads';
import { exportPlans } from '../../formats/export';
import { imageCandidates, importAsPlan, importIntoPlan } from '../../formats/import';
import type { SourceFile } from '../../formats/import/files';
import { ImportError } from '../../formats/import/import-error';
import type { ImportOptions } from '../../formats/import/options';
import { planIn } from './plan-in';
import { ReviewSession } from './review/session';

export type Reply = { result: unknown } | { message: string; line?: number } | { step: string };

const send = (message: Reply): void => parentPort?.postMessage(message);
const session = new ReviewSession(workerData as SourceFile, (step) => send({ step }));

const TASKS = {
  exportPlans,
  imageCandidates,
  importAsPlan,
  importIntoText: (file: SourceFile, options: ImportOptions, text: string) =>
    importIntoPlan(file, options, text, planIn(text)),
  review: session.review.bind(session),
  accept: session.accept.bind(session),
};

export type Tasks = typeof TASKS;

async function reply({ task, values }: { task: keyof Tasks; values: unknown[] }): Promise<Reply> {
  try {
    return { result: await (TASKS[task] as (...values: unknown[]) => unknown)(...values) };
  } catch (error) {
    return { message: (error as Error).message, line: error instanceof ImportError ? error.line : undefined };
  }
}

parentPort?.on('message', (request) => void reply(request).then(send));
