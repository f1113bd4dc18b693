// How long a drawing's unit is. Headers lie, so whatever is stated is weighed against the size that it gives.
import type { Box, Point } from '../../geometry/point';
import type { Units } from '../../plan/format';
import { METRES_PER_UNIT } from '../../plan/units';
import { formatNumber } from '../../plan/words';
import { ImportError } from './import-error';

export const UNIT_NAMES: Record<Units, string> = {
  m: 'metres',
  cm: 'centimetres',
  mm: 'millimetres',
  ft: 'feet',
  in: 'inches',
};

/** The longer side of a building, in metres. */
const PLAUSIBLE = { least: 3, most: 500 };
const PAPER_SCALES = [100, 50, 200, 500, 1000];

export interface Size {
  width: number;
  height: number;
}

export interface ScaleChoice {
  /** What the file's numbers are. */
  units?: Units;
  /** The true extent in x, in metres. */
  width?: number;
  /** Two points of the drawing, and the true distance between them. */
  measure?: { from: Point; to: Point; metres: number };
  /** The 100 of a sheet at 1:100. */
  ratio?: number;
}

/** The scale is unknown or implausible, and the user has not given one. */
export interface ScaleDoubt {
  reason: string;
  likely?: Units;
  /** In the file's units. */
  size: Size;
}

export interface Scale {
  metresPerUnit: number;
  doubt?: ScaleDoubt;
  warnings: string[];
}

export const sizeOf = (box?: Box): Size => ({
  width: box ? box.maxX - box.minX : 0,
  height: box ? box.maxY - box.minY : 0,
});

const longerSide = ({ width, height }: Size): number => Math.max(width, height);

function isPlausible(size: Size, metresPerUnit: number): boolean {
  const metres = longerSide(size) * metresPerUnit;
  return metres >= PLAUSIBLE.least && metres <= PLAUSIBLE.most;
}

const likelyUnit = (size: Size): Units | undefined =>
  (['m', 'mm', 'cm'] as const).find((units) => isPlausible(size, METRES_PER_UNIT[units]));

export function formatSize({ width, height }: Size, metresPerUnit = 1): string {
  const decimals = Math.max(width, height) * metresPerUnit < 1 ? 4 : 2;
  return `${formatNumber(width * metresPerUnit, decimals)} × ${formatNumber(height * metresPerUnit, decimals)} m`;
}

function unitName(metresPerUnit: number): string {
  const [units] =
    Object.entries(METRES_PER_UNIT).find(([, metres]) => Math.abs(metres / metresPerUnit - 1) < 1e-5) ?? [];
  return units ? UNIT_NAMES[units as Units] : `${Number(metresPerUnit.toPrecision(4))} m each`;
}

function implausible(size: Size, metresPerUnit: number, subject: string, likely: Units | undefined): string {
  const ratio = PAPER_SCALES.find(
    (ratio) => longerSide(size) * metresPerUnit < 1.2 && isPlausible(size, ratio * metresPerUnit),
  );
  return [
    `${subject} ${unitName(metresPerUnit)}, which makes it ${formatSize(size, metresPerUnit)}: implausible for a building.`,
    ...(likely ? [`The likely unit is ${UNIT_NAMES[likely]} (${formatSize(size, METRES_PER_UNIT[likely])}).`] : []),
    ...(ratio ? [`If it is a sheet at 1:${ratio}, the floor is ${formatSize(size, ratio * metresPerUnit)}.`] : []),
  ].join(' ');
}

/** A stated unit is obeyed even when it is doubted. With none, the likely one is taken. */
export function chooseScale(size: Size, stated: number | undefined, { units, width }: ScaleChoice): Scale {
  const likely = likelyUnit(size);
  if (width !== undefined) {
    if (!(size.width > 0))
      throw new ImportError('What is drawn has no extent in x, so it cannot be scaled to a width.');
    return { metresPerUnit: width / size.width, warnings: [] };
  }
  if (units) {
    const metresPerUnit = METRES_PER_UNIT[units];
    const fine = isPlausible(size, metresPerUnit);
    return {
      metresPerUnit,
      warnings: fine ? [] : [implausible(size, metresPerUnit, 'Its units are given as', likely)],
    };
  }
  if (stated !== undefined) {
    if (isPlausible(size, stated)) return { metresPerUnit: stated, warnings: [] };
    const reason = implausible(size, stated, 'The file says that its units are', likely);
    return { metresPerUnit: stated, doubt: { reason, likely, size }, warnings: [] };
  }
  const guess = likely ?? (longerSide(size) < PLAUSIBLE.least ? 'm' : 'mm');
  const metresPerUnit = METRES_PER_UNIT[guess];
  const reason = `The file has no scale: it states no units. The likely unit is ${UNIT_NAMES[guess]} (${formatSize(size, metresPerUnit)}).`;
  return { metresPerUnit, doubt: { reason, likely: guess, size }, warnings: [] };
}

/** Points may well lie close together, so only a wide spread is doubted. */
export function doubtPoints(size: Size, units: Units): ScaleDoubt | undefined {
  if (longerSide(size) * METRES_PER_UNIT[units] <= PLAUSIBLE.most) return undefined;
  const likely = likelyUnit(size);
  return {
    reason: implausible(size, METRES_PER_UNIT[units], 'The table names no units and was read in', likely),
    likely,
    size,
  };
}

/**
 * How much smaller or larger than a building to take this drawing for, as a power of ten, so that one at a wrong
 * scale still comes in with its shape whole.
 */
export function grainFor(size: Size, { metresPerUnit, doubt }: Scale): number {
  const metres = longerSide(size) * metresPerUnit;
  if (metres > 4 * PLAUSIBLE.most) return 10 ** Math.ceil(Math.log10(metres / PLAUSIBLE.most));
  return metres < (doubt ? PLAUSIBLE.least : 1) ? 10 ** Math.floor(Math.log10(metres / 5)) : 1;
}
