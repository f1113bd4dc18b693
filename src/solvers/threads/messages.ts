// What passes between a job's threads.
import type { Plan } from '../../plan/format';
import type { Problem } from '../../plan/problem';
import type { Progress, Settings, TradeOff, Unbounded } from '../types';

/** The slots of the memory that the threads share. They are too busy to read messages. */
export const Signal = { Cancelled: 0, LowerBound: 1, BoundIsYoung: 2, BestCost: 3, Count: 4 } as const;

export interface Task {
  kind: 'solve' | 'trade-off';
  plan: Plan;
  settings: Settings;
  startedAt: number;
  signals: Float64Array;
}

export type Report =
  | { kind: 'progress'; progress: Pick<Progress, 'stage' | 'best'> }
  | ({ kind: 'solved' } & Unbounded)
  | { kind: 'traded-off'; result: TradeOff }
  | { kind: 'refusal'; problem: Problem }
  | { kind: 'stopped' };
