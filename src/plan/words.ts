// How numbers read in messages.
import { round } from '../geometry/point';
import type { Units } from './format';
import { decimalsFor } from './units';

// Making a format costs far more than using one.
const formats: Intl.NumberFormat[] = [];

export const formatNumber = (value: number, decimals = 2): string =>
  (formats[decimals] ??= new Intl.NumberFormat('en-US', { maximumFractionDigits: decimals })).format(value);

/** "1 sensor", "1,200 sensors". */
export const plural = (count: number, one: string, many = `${one}s`): string =>
  `${formatNumber(count)} ${count === 1 ? one : many}`;

export const formatLength = (length: number, units: Units): string =>
  `${formatNumber(length, decimalsFor(0.01, units))} ${units}`;

export function formatPoint(x: number, y: number, units: Units): string {
  const decimals = decimalsFor(0.001, units);
  return `(${round(x, decimals)}, ${round(y, decimals)})`;
}

/** "a, b and c". */
export const formatList = (items: string[], last = 'and'): string =>
  items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${last} ${items.at(-1)}`;

export const capitalised = (words: string): string => words.charAt(0).toUpperCase() + words.slice(1);
