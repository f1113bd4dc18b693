// The flags that override a plan's "solver" key. The schema says what each may be.
import { expectedOf, METHOD_NAMES } from '../api/input';
import { membersOf } from '../plan/print';
import type { Settings } from '../solvers/types';
import { BadInput, type Flag, type Flags } from './command';
import { choiceFlag, numberFlag } from './flags';

export const SOLVER_FLAGS = {
  method: { value: 'M', help: `One of ${METHOD_NAMES.join(', ')}. The default is auto.` },
  delta: { value: 'D', help: 'For refine and refine-3r: reach (1 - 1/D) of minAngle.' },
  budget: { value: 'B', help: 'For auto, the most to spend; for suppliers, the most sensors.' },
  'time-limit': { value: 'S', help: 'Seconds to search.' },
  seed: { value: 'N', help: 'Starts the random choices.' },
} satisfies Record<string, Flag>;

export function settingsIn(flags: Flags): Partial<Settings> {
  const number = (flag: string, key: keyof Settings): number | undefined => {
    const value = numberFlag(flags, flag);
    const expected = value !== undefined && expectedOf(key, value);
    if (expected) throw new BadInput(`--${flag} must be ${expected}, not ${value}.`);
    return value;
  };
  const settings: Partial<Settings> = {
    method: choiceFlag(flags, 'method', METHOD_NAMES),
    delta: number('delta', 'delta'),
    budget: number('budget', 'budget'),
    timeLimit: number('time-limit', 'timeLimit'),
    seed: number('seed', 'seed'),
  };
  return Object.fromEntries(membersOf(settings));
}
