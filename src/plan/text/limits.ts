// Limits on a plan's text. Each is checked before the memory or the stack is taken.
import { Refusal } from '../problem';
import { formatNumber } from '../words';

/** Bytes of a plan's file, and characters of its text. */
export const MOST_PLAN_SIZE = 50_000_000;
/** Keys, values, lists and objects: a listed point is three. */
export const MOST_VALUES = 3_000_000;
export const MOST_NESTING = 64;

const ADVICE = 'Use generators in place of listed points, or split the floor into several plans.';

export const tooLarge = (): Refusal =>
  new Refusal('too-large', `This plan is larger than the limit of ${MOST_PLAN_SIZE / 1e6} MB. ${ADVICE}`, []);

export const tooManyValues = (): Refusal =>
  new Refusal('too-large', `This plan holds more than the limit of ${formatNumber(MOST_VALUES)} values. ${ADVICE}`, []);

export const tooDeep = (): Refusal =>
  new Refusal('too-deep', `Brackets are nested past the limit of ${MOST_NESTING}. Remove the extra ones.`, []);
