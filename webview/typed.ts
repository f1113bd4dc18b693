// Numbers as people type them.
import type { Units } from '../src/plan/format';
import { METRES_PER_UNIT } from '../src/plan/units';

/** A comma before three digits might be either kind of separator, so it is not guessed at. */
const QUANTITY = /^(\d*\.?\d+(?:e-?\d+)?|\d+,(?!\d{3}(?!\d))\d+)\s*(\D*)$/;
/** Of a length that was typed in another unit. */
const FIGURES = 6;

function split(text: string): { number: number; suffix: string } {
  const [, digits, suffix = ''] = QUANTITY.exec(text.trim().toLowerCase()) ?? [];
  return { number: Number(digits?.replace(',', '.')), suffix };
}

/** NaN if it is none. It may be followed by `unit`. */
export function readNumber(text: string, unit = ''): number {
  const { number, suffix } = split(text);
  return suffix === '' || suffix === unit ? number : NaN;
}

/** In `units`, unless it names another. NaN if it is none. */
export function readLength(text: string, units: Units): number {
  const { number, suffix } = split(text);
  if (suffix === '' || suffix === units) return number;
  if (!Object.hasOwn(METRES_PER_UNIT, suffix)) return NaN;
  return Number(((number * METRES_PER_UNIT[suffix as Units]) / METRES_PER_UNIT[units]).toPrecision(FIGURES));
}

export const DISTANCE_ADVICE = 'Type a length above 0, such as 12.5, 900 mm or 40 ft.';

/** A length that can set a scale. */
export function readDistance(text: string, units: Units): number | undefined {
  const length = readLength(text, units);
  return length > 0 && length < Infinity ? length : undefined;
}
