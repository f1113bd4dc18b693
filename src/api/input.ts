// Checks what a caller hands in, since JavaScript has not.
import { describeNumber, fitsNumber } from '../plan/mistakes/expected';
import { schemaAt } from '../plan/mistakes/schema';
import { didYouMean } from '../plan/mistakes/suggest';
import { membersOf } from '../plan/print';
import { formatList } from '../plan/words';
import { METHODS } from '../solvers/methods';
import type { Settings } from '../solvers/types';

export const METHOD_NAMES = METHODS.map(({ name }) => name);

/** Node leaves a file's byte-order mark in its text. */
export function planText(text: unknown): string {
  if (typeof text === 'string') return text.replace(/^\ufeff/, '');
  throw new TypeError("A plan must be given as text. Read its file with 'utf8', or pass an object to JSON.stringify.");
}

/** What a key of "solver" must be, if this value will not do. */
export function expectedOf(key: keyof Settings, value: unknown): string | undefined {
  if (key === 'method') return METHOD_NAMES.some((name) => name === value) ? undefined : formatList(METHOD_NAMES, 'or');
  const schema = schemaAt(['solver', key]);
  return Number.isFinite(value) && fitsNumber(schema, value as number) ? undefined : describeNumber(schema);
}

/** The setting, if any, that makes no sense beside "keep improving". */
export function clashWithKeepImproving({ method = 'auto', timeLimit }: Partial<Settings>): keyof Settings | undefined {
  if (method !== 'auto') return 'method';
  return timeLimit === undefined ? undefined : 'timeLimit';
}

export function checkOverrides(overrides: Partial<Settings>, keepImproving: unknown = false): void {
  if (typeof keepImproving !== 'boolean') throw new TypeError('The option "keepImproving" must be true or false.');
  const clash = keepImproving && clashWithKeepImproving(overrides);
  if (clash) throw new TypeError(`The option "keepImproving" runs auto with no time limit, so leave out "${clash}".`);
  const keys = Object.keys(schemaAt(['solver']).properties ?? {});
  for (const [key, value] of membersOf(overrides)) {
    if (!keys.includes(key)) {
      throw new TypeError(
        `solve has no option "${key}".${didYouMean(key, [...keys, 'keepImproving', 'signal', 'onProgress'])}`,
      );
    }
    const expected = expectedOf(key as keyof Settings, value);
    const given = typeof value === 'string' ? `"${value}"` : String(value);
    if (expected) throw new TypeError(`The option "${key}" must be ${expected}, not ${given}.`);
  }
}
