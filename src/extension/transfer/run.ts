import { join } from 'node:path';
import type { Worker } from 'node:worker_threads';
import * as vscode from 'vscode';
import type { SourceFile } from '../../formats/import/files';
import type { Progress } from '../../formats/import/options';
import { ranOutOfMemory, startWorker } from '../../solvers/threads/start-worker';
import type { Reply, Tasks } from './worker';

type Result<Task extends keyof Tasks> = Awaited<ReturnType<Tasks[Task]>>;

const explain = (error: Error): string =>
  ranOutOfMemory(error) ? 'There was not enough memory. Try a smaller file.' : error.message;

/** Runs one task at a time. */
export class FormatsWorker {
  private readonly worker: Worker;
  private waiting?: { resolve: (result: unknown) => void; reject: (error: Error) => void };
  private ended?: Error;

  /** `reviewed` is the file that the tasks `review` and `accept` work on. */
  constructor(reviewed?: SourceFile, progress?: Progress) {
    this.worker = startWorker(join(__dirname, 'formats-worker.js'), { workerData: reviewed });
    const end = (message: string): void => {
      this.ended ??= new Error(message);
      this.waiting?.reject(this.ended);
    };
    this.worker.on('error', (error) => end(explain(error)));
    this.worker.on('exit', () => end('The work ended unexpectedly.'));
    this.worker.on('message', (reply: Reply) => {
      if ('step' in reply) progress?.(reply.step);
      else if ('result' in reply) this.waiting?.resolve(reply.result);
      else this.waiting?.reject(new Error(reply.line ? `Line ${reply.line}: ${reply.message}` : reply.message));
    });
  }

  /** Rejects with an `Error` whose message is fit to show. */
  run<Task extends keyof Tasks>(task: Task, ...values: Parameters<Tasks[Task]>): Promise<Result<Task>> {
    if (this.ended) return Promise.reject(this.ended);
    this.worker.postMessage({ task, values });
    return new Promise<unknown>((resolve, reject) => (this.waiting = { resolve, reject })) as Promise<Result<Task>>;
  }

  async stop(): Promise<void> {
    await this.worker.terminate();
  }
}

/** Runs a task in a worker of its own, with progress under `title`. Gives undefined if the user cancels. */
export async function runInWorker<Task extends keyof Tasks>(
  title: string,
  task: Task,
  ...values: Parameters<Tasks[Task]>
): Promise<Result<Task> | undefined> {
  const worker = new FormatsWorker();
  const options = { location: vscode.ProgressLocation.Notification, title, cancellable: true };
  try {
    return await vscode.window.withProgress(
      options,
      (_, token) =>
        new Promise<Result<Task> | undefined>((resolve, reject) => {
          token.onCancellationRequested(() => resolve(undefined));
          worker.run(task, ...values).then(resolve, reject);
        }),
    );
  } finally {
    await worker.stop();
  }
}
