// How long a drawing's unit is. Headers lie, so whatever is stated is weighed against the sizes that it gives.
import { distance, type Box, type Point } from '../../geometry/point';
import type { Units } from '../../plan/format';
import { METRES_PER_UNIT } from '../../plan/units';
import { formatList, formatNumber } from '../../plan/words';
import type { Drawing } from './drawing';
import { ImportError } from './import-error';

export const UNIT_NAMES: Record<Units, string> = {
  m: 'metres',
  cm: 'centimetres',
  mm: 'millimetres',
  ft: 'feet',
  in: 'inches',
};

/** In metres. `spread` is the standard deviation of the logarithm. */
type Sizes = Record<'least' | 'usual' | 'most' | 'spread', number>;

/** The longer side of a building, the width of a door and the thickness of a wall. */
const PLAUSIBLE: Sizes = { least: 3, usual: 20, most: 500, spread: 1.2 };
const DOOR: Sizes = { least: 0.45, usual: 0.85, most: 1.6, spread: 0.2 };
const WALL: Sizes = { least: 0.015, usual: 0.2, most: 1.5, spread: 0.6 };
/** What a unit's misfit starts from. With nothing but the size to go by, this is their order. */
const RARITY: Record<Units, number> = { m: 0, mm: 0, cm: 0.5, in: 0.7, ft: 1.5 };
const PAPER_SCALES = [100, 50, 200, 500, 1000, 20];
const WIDEST_SHEET = 1.2;
/** Pixels across a picture. An SVG with fewer or more units than this is drawn in lengths. */
const SCREEN = { least: 100, most: 5000 };

export interface Size {
  width: number;
  height: number;
}

/** What the drawing measures, in its own units. */
export interface Evidence {
  size: Size;
  door?: number;
  wall?: number;
  pen?: number;
}

type Stated = Pick<Drawing, 'metresPerUnit' | 'paperMetresPerUnit' | 'pixels' | 'backdrop'>;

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
  /** No unit of length suits it: it needs a width, a measure or a ratio. */
  unitless?: boolean;
  /** The 100 of 1:100, if it was taken for such a sheet. */
  ratio?: number;
  /** In the file's units. */
  size: Size;
}

export interface Scale {
  metresPerUnit: number;
  /** The likelier length of a unit, where a doubted one is obeyed. */
  believed: number;
  doubt?: ScaleDoubt;
  warnings: string[];
}

export const sizeOf = (box?: Box): Size => ({
  width: box ? box.maxX - box.minX : 0,
  height: box ? box.maxY - box.minY : 0,
});

const longerSide = ({ width, height }: Size): number => Math.max(width, height);

const isWithin = (value: number, { least, most }: Pick<Sizes, 'least' | 'most'>): boolean =>
  value >= least && value <= most;

const isPlausible = (size: Size, metresPerUnit: number): boolean =>
  isWithin(longerSide(size) * metresPerUnit, PLAUSIBLE);

export function formatSize({ width, height }: Size, metresPerUnit = 1): string {
  const decimals = Math.max(width, height) * metresPerUnit < 1 ? 4 : 2;
  return `${formatNumber(width * metresPerUnit, decimals)} × ${formatNumber(height * metresPerUnit, decimals)} m`;
}

function unitName(metresPerUnit: number): string {
  const [units] =
    Object.entries(METRES_PER_UNIT).find(([, metres]) => Math.abs(metres / metresPerUnit - 1) < 1e-5) ?? [];
  return units ? UNIT_NAMES[units as Units] : `${Number(metresPerUnit.toPrecision(4))} m each`;
}

/** What is absurd about the drawing at this scale, if anything is. */
function absurdity({ size, door, wall }: Evidence, metresPerUnit: number): string | undefined {
  const metres = (length: number): string => `${Number((length * metresPerUnit).toPrecision(2))} m`;
  const whole = `makes it ${formatSize(size, metresPerUnit)}`;
  if (!isPlausible(size, metresPerUnit)) return whole;
  if (door && !isWithin(door * metresPerUnit, DOOR)) return `${whole}, with doors ${metres(door)} wide`;
  if (wall && !door && !isWithin(wall * metresPerUnit, WALL)) return `${whole}, with walls ${metres(wall)} thick`;
  return undefined;
}

/** The units in which nothing is absurd, likeliest first. */
function fittingUnits(evidence: Evidence): Units[] {
  const { size, door, wall } = evidence;
  const misfit = (units: Units): number => {
    const off = (length: number | undefined, { usual, spread }: Sizes): number =>
      length ? (Math.log((length * METRES_PER_UNIT[units]) / usual) / spread) ** 2 : 0;
    return RARITY[units] + off(longerSide(size), PLAUSIBLE) + off(door, DOOR) + off(wall, WALL);
  };
  const fitting = (Object.keys(RARITY) as Units[]).filter((units) => !absurdity(evidence, METRES_PER_UNIT[units]));
  return door || wall ? fitting.sort((a, b) => misfit(a) - misfit(b)) : fitting;
}

/** The scale that gives doors, walls or else the whole their usual size. */
function estimate({ size, door, wall, pen }: Evidence): { metresPerUnit: number; by: string } {
  const guesses = [
    { metresPerUnit: DOOR.usual / (door ?? 0), by: 'its doors' },
    { metresPerUnit: WALL.usual / (wall ?? 0), by: 'its walls' },
    { metresPerUnit: WALL.usual / 2 / (pen ?? 0), by: 'its pen' },
  ];
  const fallback = { metresPerUnit: PLAUSIBLE.usual / longerSide(size), by: 'the size of a usual floor' };
  const { metresPerUnit, by } = guesses.find((guess) => isPlausible(size, guess.metresPerUnit)) ?? fallback;
  return { metresPerUnit: Number(metresPerUnit.toPrecision(2)), by };
}

function paperScale(evidence: Evidence, onPaper: number): number | undefined {
  const fitting = PAPER_SCALES.filter((ratio) => !absurdity(evidence, ratio * onPaper));
  const off = (ratio: number): number => Math.abs(Math.log((ratio * onPaper) / estimate(evidence).metresPerUnit));
  return (evidence.door ? fitting.sort((a, b) => off(a) - off(b)) : fitting)[0];
}

function offer({ size }: Evidence, [likely, ...others]: Units[]): string[] {
  const sized = (units: Units): string => `${UNIT_NAMES[units]} (${formatSize(size, METRES_PER_UNIT[units])})`;
  return [
    ...(likely ? [`The likely unit is ${sized(likely)}.`] : []),
    ...(others.length > 0 ? [`It could also be ${formatList(others.map(sized), 'or')}.`] : []),
  ];
}

/** Undefined if the scale is believable. Odd walls alone may be racks, so they count only if another unit mends them. */
function implausible(evidence: Evidence, metresPerUnit: number, subject: string): string | undefined {
  const { size, door } = evidence;
  const [absurd, fitting] = [absurdity(evidence, metresPerUnit), fittingUnits(evidence)];
  if (!absurd || (isPlausible(size, metresPerUnit) && !door && fitting.length === 0)) return undefined;
  const ratio = longerSide(size) * metresPerUnit < WIDEST_SHEET && paperScale(evidence, metresPerUnit);
  return [
    `${subject} ${unitName(metresPerUnit)}, which ${absurd}: implausible for a building.`,
    ...offer(evidence, fitting),
    ...(ratio ? [`If it is a sheet at 1:${ratio}, the floor is ${formatSize(size, ratio * metresPerUnit)}.`] : []),
  ].join(' ');
}

/** The length of a unit that the user has given, and how to speak of it. */
function givenScale(size: Size, stated: Stated, choice: ScaleChoice): [number, string] | undefined {
  const { units, width, measure, ratio } = choice;
  if (measure) {
    const metresPerUnit = measure.metres / distance(measure.from, measure.to);
    if (!(metresPerUnit > 0 && metresPerUnit < Infinity))
      throw new ImportError('To set the scale, give two different points and a distance of more than 0.');
    return [metresPerUnit, 'That distance gives units of'];
  }
  if (width !== undefined) {
    if (!(size.width > 0))
      throw new ImportError('What is drawn has no extent in x, so it cannot be scaled to a width.');
    return [width / size.width, 'That width gives units of'];
  }
  if (ratio === undefined) return units && [METRES_PER_UNIT[units], 'Its units are given as'];
  const onPaper = units ? METRES_PER_UNIT[units] : (stated.paperMetresPerUnit ?? stated.metresPerUnit);
  if (!onPaper) throw new ImportError(`The file has no size on paper, so 1:${ratio} says nothing. Give its width.`);
  return [onPaper * ratio, `A scale of 1:${ratio} gives units of`];
}

function guessScale(evidence: Evidence, { pixels, backdrop, paperMetresPerUnit }: Stated): Scale {
  const { size } = evidence;
  const guessed = (metresPerUnit: number, reason: string, more?: Partial<ScaleDoubt>): Scale => ({
    metresPerUnit,
    believed: metresPerUnit,
    doubt: { reason: `The file has no scale: ${reason}`, size, ...more },
    warnings: [],
  });
  const ratio = paperMetresPerUnit && paperScale(evidence, paperMetresPerUnit);
  if (ratio) {
    const metresPerUnit = ratio * paperMetresPerUnit;
    const reason = `it is a sheet that states none. It was taken for 1:${ratio} (${formatSize(size, metresPerUnit)}).`;
    return guessed(metresPerUnit, reason, { unitless: true, ratio });
  }
  if (backdrop || (pixels && isWithin(longerSide(size), SCREEN))) {
    const { metresPerUnit, by } = estimate(evidence);
    const reason = `its units are pixels. A guess from ${by} makes it ${formatSize(size, metresPerUnit)}.`;
    return guessed(metresPerUnit, reason, { unitless: true });
  }
  const fitting = [fittingUnits(evidence), fittingUnits({ size })].find((units) => units.length > 0) ?? [
    longerSide(size) < PLAUSIBLE.least ? 'm' : 'mm',
  ];
  const reason = ['it states no units.', ...offer(evidence, fitting)].join(' ');
  return guessed(METRES_PER_UNIT[fitting[0]], reason, { likely: fitting[0] });
}

/** A stated unit is obeyed even when it is doubted. With none, the likely one is taken. */
export function chooseScale(evidence: Evidence, stated: Stated, choice: ScaleChoice): Scale {
  const { size } = evidence;
  const given = givenScale(size, stated, choice);
  if (given) {
    const [metresPerUnit, subject] = given;
    // Who gives a width knows the size, so only the doors can speak against it.
    const isKnown = choice.width !== undefined && !(evidence.door && isPlausible(size, metresPerUnit));
    const warning = isKnown ? undefined : implausible(evidence, metresPerUnit, subject);
    return { metresPerUnit, believed: metresPerUnit, warnings: warning ? [warning] : [] };
  }
  const { metresPerUnit } = stated;
  if (metresPerUnit === undefined) return guessScale(evidence, stated);
  const reason = implausible(evidence, metresPerUnit, 'The file says that its units are');
  if (!reason) return { metresPerUnit, believed: metresPerUnit, warnings: [] };
  const [likely] = fittingUnits(evidence);
  return { metresPerUnit, believed: estimate(evidence).metresPerUnit, doubt: { reason, likely, size }, warnings: [] };
}

/** Points may well lie close together, so only a wide spread is doubted. */
export function doubtPoints(size: Size, units: Units): ScaleDoubt | undefined {
  if (longerSide(size) * METRES_PER_UNIT[units] <= PLAUSIBLE.most) return undefined;
  const reason = implausible({ size }, METRES_PER_UNIT[units], 'The table names no units and was read in');
  return reason === undefined ? undefined : { reason, likely: fittingUnits({ size })[0], size };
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
