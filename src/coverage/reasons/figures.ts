// A figure beside its limit must not read the same as the limit: 44.96° is never shown as 45°.
import { DEGREE, round } from '../../geometry/point';
import type { Units } from '../../plan/format';
import { decimalsFor } from '../../plan/units';
import { formatNumber } from '../../plan/words';
import type { Seen } from '../seen';

const MOST_DECIMALS = 7;

/** `value` to `decimals`, or to as many more as keep it on its own side of every limit. */
export function formatBeside(value: number, limits: number[], decimals: number): string {
  const blurred = (limit: number): boolean => Math.sign(round(value, decimals) - limit) !== Math.sign(value - limit);
  while (decimals < MOST_DECIMALS && limits.some(blurred)) decimals++;
  return formatNumber(value, decimals);
}

/** A limit as the user wrote it. */
export const formatLimit = (limit: number): string => formatNumber(limit, MOST_DECIMALS);

export const lengthBeside = (length: number, limit: number, units: Units): string =>
  `${formatBeside(length, [limit], decimalsFor(0.01, units))} ${units}`;

/** The angle that two items make at the target, from 0 to 180 degrees. */
export function degreesApart(seen: Seen, i: number, j: number): number {
  const asLines = seen.angle(i, j) / DEGREE;
  return seen.dx[i] * seen.dx[j] + seen.dy[i] * seen.dy[j] < 0 ? 180 - asLines : asLines;
}

export const angleBand = (minAngle: number): string =>
  minAngle === 90 ? 'exactly 90°' : `${formatLimit(minAngle)}° to ${formatLimit(180 - minAngle)}°`;

export const sentence = (words: string): string => `${words[0].toUpperCase()}${words.slice(1)}.`;
