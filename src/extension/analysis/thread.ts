import type { Worker } from 'node:worker_threads';
import { ranOutOfMemory, startWorker } from '../../solvers/threads/start-worker';
import type { Replies, Request } from './messages';

/** In milliseconds. */
export interface Patience {
  /** How long an unwanted request may run on. Most finish, which keeps the worker warm. */
  unwanted: number;
  /** How long any request may take. */
  stuck: number;
  /** How long a worker with nothing to do keeps its memory. */
  idle: number;
}

const PATIENCE: Patience = { unwanted: 1000, stuck: 180_000, idle: 120_000 };

/** Puts requests to a worker one at a time. It starts the worker when needed, and replaces one that crashes or sticks. */
export class AnalysisThread {
  private worker?: Worker;
  private queue: Promise<unknown> = Promise.resolve();
  private idleTimer?: NodeJS.Timeout;
  private disposed = false;

  constructor(
    private readonly script: string,
    private readonly patience = PATIENCE,
  ) {}

  /** Undefined once `unwanted` fires or the thread is disposed. Rejects when the worker crashes or sticks. */
  ask<R extends Request>(request: R, unwanted: AbortSignal): Promise<Replies[R['kind']] | undefined> {
    const dropped = (): boolean => this.disposed || unwanted.aborted;
    const reply = this.queue.then(async () => {
      if (dropped()) return undefined;
      try {
        const value = await this.send<Replies[R['kind']]>(request, unwanted);
        return dropped() ? undefined : value;
      } catch (error) {
        this.endWorker();
        if (dropped()) return undefined;
        throw error;
      }
    });
    this.queue = reply.catch(() => undefined);
    return reply;
  }

  dispose(): void {
    this.disposed = true;
    this.endWorker();
  }

  private send<Reply>(request: Request, unwanted: AbortSignal): Promise<Reply> {
    clearTimeout(this.idleTimer);
    const worker = (this.worker ??= this.startWorker());
    return new Promise((resolve, reject) => {
      const giveUpAfter = (delay: number): NodeJS.Timeout =>
        setTimeout(() => onError(new Error('it took too long')), delay);
      const timers = [giveUpAfter(this.patience.stuck)];
      const onUnwanted = (): void => void timers.push(giveUpAfter(this.patience.unwanted));
      const stopListening = (): void => {
        timers.forEach(clearTimeout);
        unwanted.removeEventListener('abort', onUnwanted);
        worker.off('message', onReply).off('error', onError).off('exit', onExit);
      };
      const onReply = (reply: Reply): void => {
        stopListening();
        this.idleTimer = setTimeout(() => this.endWorker(), this.patience.idle).unref();
        resolve(reply);
      };
      const onError = (error: NodeJS.ErrnoException): void => {
        stopListening();
        reject(ranOutOfMemory(error) ? new Error('it ran out of memory') : error);
      };
      const onExit = (): void => onError(new Error('its worker stopped'));
      unwanted.addEventListener('abort', onUnwanted);
      worker.on('message', onReply).on('error', onError).on('exit', onExit).postMessage(request);
    });
  }

  private startWorker(): Worker {
    const worker = startWorker(this.script);
    const forget = (): void => {
      if (this.worker === worker) this.worker = undefined;
    };
    return worker.on('error', forget).on('exit', forget);
  }

  private endWorker(): void {
    clearTimeout(this.idleTimer);
    void this.worker?.terminate();
    this.worker = undefined;
  }
}
