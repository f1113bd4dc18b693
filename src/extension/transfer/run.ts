import { join } from 'node:path';
import * as vscode from 'vscode';
import { startWorker } from '../../solvers/threads/start-worker';
import type { Reply, Tasks } from './worker';

type Result<Task extends keyof Tasks> = Awaited<ReturnType<Tasks[Task]>>;

function explain({ code, message }: Error & { code?: string }): string {
  return code === 'ERR_WORKER_OUT_OF_MEMORY' ? 'There was not enough memory. Try a smaller file.' : message;
}

/**
 * Runs a task in the formats worker, with progress under `title`. Gives undefined if the user cancels, and rejects with
 * an `Error` whose message is fit to show.
 */
export async function runInWorker<Task extends keyof Tasks>(
  title: string,
  task: Task,
  ...values: Parameters<Tasks[Task]>
): Promise<Result<Task> | undefined> {
  const worker = startWorker(join(__dirname, 'formats-worker.js'), { workerData: { task, values } });
  const options = { location: vscode.ProgressLocation.Notification, title, cancellable: true };
  try {
    return await vscode.window.withProgress(
      options,
      (_, token) =>
        new Promise<Result<Task> | undefined>((resolve, reject) => {
          token.onCancellationRequested(() => resolve(undefined));
          worker.on('error', (error) => reject(new Error(explain(error))));
          worker.on('exit', () => reject(new Error('The work ended unexpectedly.')));
          worker.on('message', (reply: Reply) => {
            if ('result' in reply) resolve(reply.result as Result<Task>);
            else reject(new Error(reply.line ? `Line ${reply.line}: ${reply.message}` : reply.message));
          });
        }),
    );
  } finally {
    await worker.terminate();
  }
}
