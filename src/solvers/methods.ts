// What each method promises, and which plans it can promise that for. This file loads no solver.
import type { MethodName, Plan } from '../plan/format';
import type { Problem } from '../plan/problem';
import { ASSUMPTIONS } from './paper/assumptions';
import type { Settings } from './types';

export const METHODS: { name: MethodName; promise: string }[] = [
  { name: 'auto', promise: 'The whole rule at the least cost it can find, with a proven lower bound.' },
  {
    name: 'refine',
    promise: 'Nearly the angle, (1 − 1/δ) of it, at full range, within a log factor of the fewest sensors.',
  },
  {
    name: 'refine-3r',
    promise: 'Nearly the angle at up to 3 times the range, within O(log δ) of the fewest sensors. No walls.',
  },
  {
    name: 'suppliers',
    promise: 'No angle, at up to 2.73 times the range, with no more than the fewest sensors. No walls.',
  },
  { name: 'pair-greedy', promise: 'The whole rule, by taking the best pair again and again. A baseline.' },
];

/** Why the method in `settings` has no guarantee for this plan, or undefined when it has one. */
export function whyNot(plan: Plan, settings: Settings): Problem | undefined {
  if (settings.method === 'auto') return undefined;
  for (const assumption of ASSUMPTIONS[settings.method]) {
    const breach = assumption(plan, settings);
    if (!breach) continue;
    return {
      severity: 'error',
      code: 'method-does-not-apply',
      message: `The method "${settings.method}" ${breach.reason}. Use "auto"${breach.or ? `, or ${breach.or}` : ''}.`,
      path: breach.path,
      fixes: [{ kind: 'set', title: 'Use the method "auto"', path: ['solver', 'method'], value: 'auto' }],
    };
  }
  return undefined;
}
