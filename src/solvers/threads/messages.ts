// What passes between a job's threads.
import type { MessagePort } from 'node:worker_threads';
import type { Problem } from '../../plan/problem';
import type { Progress, Settings, TradeOff, Unbounded } from '../types';

/** The slots of the memory that the threads share. They are too busy to read messages. */
export const Signal = { Cancelled: 0, LowerBound: 1, BoundIsYoung: 2, BestCost: 3, Sharing: 4, Count: 5 } as const;

export interface Task {
  kind: 'solve' | 'trade-off';
  /** As JSON, which a thread takes in several times faster than a clone of many small lists. */
  plan: string;
  settings: Settings;
  startedAt: number;
  signals: Float64Array;
  /** Carries half of a large layout from the prover to the search. */
  port: MessagePort;
}

export type Report =
  | { kind: 'progress'; progress: Pick<Progress, 'stage' | 'best'> }
  | ({ kind: 'solved' } & Unbounded)
  | { kind: 'traded-off'; result: TradeOff }
  | { kind: 'refusal'; problem: Problem }
  | { kind: 'stopped' };
