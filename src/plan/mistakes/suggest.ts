// What a misspelt word was meant to be.
import { distance } from 'fastest-levenshtein';

const LONGEST_QUOTE = 40;

/** A user's word in a message: short, and on one line. */
export const quote = (word: string): string =>
  JSON.stringify(word.length > LONGEST_QUOTE ? `${word.slice(0, LONGEST_QUOTE)}…` : word);

export const plainForm = (word: string): string => word.toLowerCase().replace(/[\s_-]/g, '');

const letters = (word: string): string => [...word].sort().join('');

/** The choice that a word is a slip for, if there is one. */
export function nearest<T extends string>(word: string, choices: readonly T[]): T | undefined {
  if (word.length > LONGEST_QUOTE) return undefined;
  const given = plainForm(word);
  let [best, least]: [T | undefined, number] = [undefined, Math.floor(given.length / 3) + 1];
  for (const choice of choices) {
    const wanted = plainForm(choice);
    let slips = distance(given, wanted);
    // Two letters swapped are one slip.
    if (slips === 2 && letters(given) === letters(wanted)) slips = 1;
    if (slips < Math.min(least, 4)) [best, least] = [choice, slips];
  }
  return best;
}

/** A sentence with a space before it, or nothing. */
export function didYouMean(word: string, choices: readonly string[]): string {
  const meant = nearest(word, choices);
  return meant === undefined ? '' : ` Did you mean ${quote(meant)}?`;
}
