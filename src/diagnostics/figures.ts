// How figures read beside a rule. None may claim more than was reached: 44.96° is never shown as 45°.
import { DEGREE, round } from '../geometry/point';
import type { Units } from '../plan/format';
import { decimalsFor } from '../plan/units';
import { formatNumber } from '../plan/words';
import type { Sightings } from '../sensing/sightings';

const MOST_DECIMALS = 7;
const MOST_SIZE_DECIMALS = 12;

/** `value` to `decimals`, or to as many more as keep it on its own side of every limit. */
export function formatBeside(value: number, limits: number[], decimals: number): string {
  const blurred = (limit: number): boolean => Math.sign(round(value, decimals) - limit) !== Math.sign(value - limit);
  while (decimals < MOST_DECIMALS && limits.some(blurred)) decimals++;
  return formatNumber(value, decimals);
}

export const formatCost = (cost: number): string => formatNumber(cost, 6);

const roundedDown = (value: number): string => formatNumber(Math.floor(value * 10 + 1e-4) / 10);

/** An angle that a layout reaches, rounded down. */
export const formatAngle = (degrees: number): string => `${roundedDown(degrees)}°`;

/** Only the whole reads as 100%. */
export const formatShare = (share: number): string => `${share < 1 ? roundedDown(Math.min(100 * share, 99.9)) : 100}%`;

/** Two figures for a small size, so that none reads as 0. */
function sizeDecimals(size: number): number {
  if (size >= 10 || size <= 0) return size < 100 ? 1 : 0;
  return Math.min(MOST_SIZE_DECIMALS, 1 - Math.floor(Math.log10(size)));
}

export const formatSize = (size: number, units: Units): string => `${formatNumber(size, sizeDecimals(size))} ${units}²`;

/** "159.99 of 160 m²": with as many decimals as tell a part from the whole, and from nothing. */
export function formatSizeOutOf(part: number, whole: number, units: Units): string {
  let decimals = Math.max(sizeDecimals(whole), part > 0 ? sizeDecimals(part) : 0);
  if (part < whole) decimals = Math.max(decimals, sizeDecimals(whole - part));
  decimals = Math.min(decimals, MOST_SIZE_DECIMALS);
  return `${formatNumber(part, decimals)} of ${formatNumber(whole, decimals)} ${units}²`;
}

/** A limit as the user wrote it. */
export const formatLimit = (limit: number): string => formatNumber(limit, MOST_DECIMALS);

export const lengthBeside = (length: number, limit: number, units: Units): string =>
  `${formatBeside(length, [limit], decimalsFor(0.01, units))} ${units}`;

/** The angle that two items make at the target, from 0 to 180 degrees. */
export function degreesApart(seen: Sightings, i: number, j: number): number {
  const asLines = seen.angle(i, j) / DEGREE;
  return seen.dx[i] * seen.dx[j] + seen.dy[i] * seen.dy[j] < 0 ? 180 - asLines : asLines;
}

export const angleBand = (minAngle: number): string =>
  minAngle === 90 ? 'exactly 90°' : `${formatLimit(minAngle)}° to ${formatLimit(180 - minAngle)}°`;
