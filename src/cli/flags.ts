// Reads the values of flags, and says what is wrong with one.
import { didYouMean } from '../plan/mistakes/suggest';
import { formatList } from '../plan/words';
import { BadInput, type Flag, type Flags } from './command';

export const JSON_FLAG: Flag = { help: 'Print the result as JSON.' };

export function numberFlag(flags: Flags, name: string): number | undefined {
  const given = flags[name]?.trim();
  if (given === undefined) return undefined;
  if (/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(given) && Number.isFinite(Number(given))) return Number(given);
  const advice = /\d,\d/.test(given) ? ' Write decimals with a point, and no commas.' : '';
  throw new BadInput(`--${name} must be a plain number, not "${given}".${advice}`);
}

export function choiceFlag<T extends string>(flags: Flags, name: string, choices: readonly T[]): T | undefined {
  const given = flags[name];
  if (given === undefined || choices.includes(given as T)) return given as T | undefined;
  throw new BadInput(
    `--${name} must be ${formatList([...choices], 'or')}, not "${given}".${didYouMean(given, choices)}`,
  );
}
