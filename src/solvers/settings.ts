import type { Plan } from '../plan/format';
import type { Settings } from './types';

/** How long `auto` may run with no `timeLimit`. */
export const DEFAULT_SECONDS = 10;

/** Overrides that go on from the plan's placement until the search stalls or is stopped. */
export const KEEP_IMPROVING = { method: 'auto', timeLimit: Infinity } as const;

export function settingsOf(plan: Plan, overrides: Partial<Settings> = {}): Settings {
  const given = Object.entries(overrides).filter(([, value]) => value !== undefined);
  return { method: 'auto', seed: 1, delta: 8, ...plan.solver, ...Object.fromEntries(given) };
}

/** Whether a solve with these settings has a lower bound to prove. */
export const wantsBound = ({ method, budget }: Settings): boolean => method === 'auto' && budget === undefined;
