// Weighs a scale against the usual sizes of buildings, doors and walls.
import type { Units } from '../../plan/format';
import { METRES_PER_UNIT, UNIT_NAMES } from '../../plan/units';
import { formatList } from '../../plan/words';
import { formatSize, type Size } from './size';

/** In metres. `spread` is the standard deviation of the logarithm. */
type Sizes = Record<'least' | 'usual' | 'most' | 'spread', number>;

/** The longer side of a building, the width of a door and the thickness of a wall. */
export const PLAUSIBLE: Sizes = { least: 3, usual: 20, most: 500, spread: 1.2 };
const DOOR: Sizes = { least: 0.45, usual: 0.85, most: 1.6, spread: 0.2 };
const WALL: Sizes = { least: 0.015, usual: 0.2, most: 1.5, spread: 0.6 };
/** These say too little to call a scale absurd. */
const [GAP, PEN] = [
  { usual: 1.1, spread: 0.45 },
  { usual: 0.08, spread: 1.2 },
];
/** What a unit's misfit starts from. With nothing but the size to go by, this is their order. */
const RARITY: Record<Units, number> = { m: 0, mm: 0, cm: 0.5, in: 0.7, ft: 1.5 };
/** The first is the usual one. */
const PAPER_SCALES = [100, 50, 200, 500, 1000, 20];
/** Standard deviations. */
const AGREE = 1.5;
const WIDEST_SHEET = 1.2;

/** What the drawing measures, in its own units. */
export interface Evidence {
  size: Size;
  door?: number;
  /** The gaps in its walls, where no door is drawn. */
  gap?: number;
  wall?: number;
  pen?: number;
  /** Its text gives lengths in feet. */
  inFeet?: boolean;
}

export const longerSide = ({ width, height }: Size): number => Math.max(width, height);

export const isWithin = (value: number, { least, most }: Pick<Sizes, 'least' | 'most'>): boolean =>
  value >= least && value <= most;

export const isPlausible = (size: Size, metresPerUnit: number): boolean =>
  isWithin(longerSide(size) * metresPerUnit, PLAUSIBLE);

export const unitOfLength = (metres: number): Units | undefined =>
  (Object.keys(RARITY) as Units[]).find((units) => Math.abs(METRES_PER_UNIT[units] / metres - 1) < 1e-5);

function unitName(metresPerUnit: number): string {
  const units = unitOfLength(metresPerUnit);
  return units ? UNIT_NAMES[units] : `${Number(metresPerUnit.toPrecision(4))} m each`;
}

/** What is absurd about the drawing at this scale, if anything is. */
function absurdity({ size, door, wall, inFeet }: Evidence, metresPerUnit: number): string | undefined {
  const metres = (length: number): string => `${Number((length * metresPerUnit).toPrecision(2))} m`;
  const whole = `makes it ${formatSize(size, metresPerUnit)}`;
  if (!isPlausible(size, metresPerUnit)) return whole;
  if (door && !isWithin(door * metresPerUnit, DOOR)) return `${whole}, with doors ${metres(door)} wide`;
  if (wall && !door && !isWithin(wall * metresPerUnit, WALL)) return `${whole}, with walls ${metres(wall)} thick`;
  return inFeet && !door && metresPerUnit === 1 ? `${whole}, though its text gives lengths in feet` : undefined;
}

interface Clue {
  name: string;
  /** The logarithm of the length of a unit that would give it its usual size. */
  scale: number;
  weight: number;
}

/** The strongest first. */
function cluesIn({ size, door, gap, wall, pen }: Evidence): Clue[] {
  const measures = [
    ['its doors', door, DOOR],
    ['the gaps in its walls', gap, GAP],
    ['its walls', wall, WALL],
    ['its pen', wall ? 0 : pen, PEN],
    ['the size of a usual floor', longerSide(size), PLAUSIBLE],
  ] as const;
  return measures.flatMap(([name, length, { usual, spread }]) =>
    length ? [{ name, scale: Math.log(usual / length), weight: spread ** -2 }] : [],
  );
}

/** The sum of the squares of the standard deviations by which the clues miss this scale. A pen says nothing of units. */
const misfitOf = (evidence: Evidence, metresPerUnit: number): number =>
  cluesIn({ ...evidence, pen: undefined }).reduce(
    (sum, { scale, weight }) => sum + weight * (Math.log(metresPerUnit) - scale) ** 2,
    0,
  );

/** The units in which nothing is absurd, likeliest first. */
export function fittingUnits(evidence: Evidence): Units[] {
  const misfit = (units: Units): number => RARITY[units] + misfitOf(evidence, METRES_PER_UNIT[units]);
  const fitting = (Object.keys(RARITY) as Units[]).filter((units) => !absurdity(evidence, METRES_PER_UNIT[units]));
  return (evidence.door ?? evidence.gap ?? evidence.wall) ? fitting.sort((a, b) => misfit(a) - misfit(b)) : fitting;
}

/** The scale that the clues agree on. One that is far from all the others was misread, as an icon may be for a door. */
export function estimate(evidence: Evidence): { metresPerUnit: number; by: string } {
  const clues = cluesIn(evidence).filter(({ scale }) => isPlausible(evidence.size, Math.exp(scale)));
  const agreeing = (clue: Clue): Clue[] =>
    clues.filter(({ scale, weight }) => Math.abs(scale - clue.scale) < AGREE * Math.sqrt(1 / weight + 1 / clue.weight));
  const best = clues.map(agreeing).reduce((most, each) => (each.length > most.length ? each : most), []);
  const total = best.reduce((sum, { weight }) => sum + weight, 0);
  const mean = best.reduce((sum, { scale, weight }) => sum + (scale * weight) / total, 0);
  return { metresPerUnit: Number(Math.exp(mean).toPrecision(2)), by: best[0]?.name ?? 'nothing' };
}

export function paperScale(evidence: Evidence, onPaper: number): number | undefined {
  const fitting = PAPER_SCALES.filter((ratio) => !absurdity(evidence, ratio * onPaper));
  const misfit = (ratio: number): number => Number(ratio !== PAPER_SCALES[0]) + misfitOf(evidence, ratio * onPaper);
  return fitting.sort((a, b) => misfit(a) - misfit(b))[0];
}

export function offer({ size }: Evidence, [likely, ...others]: Units[]): string[] {
  const sized = (units: Units): string => `${UNIT_NAMES[units]} (${formatSize(size, METRES_PER_UNIT[units])})`;
  return [
    ...(likely ? [`The likely unit is ${sized(likely)}.`] : []),
    ...(others.length > 0 ? [`It could also be ${formatList(others.map(sized), 'or')}.`] : []),
  ];
}

/** Undefined if the scale is believable. Odd walls alone may be racks, so they count only if another unit mends them. */
export function implausible(evidence: Evidence, metresPerUnit: number, subject: string): string | undefined {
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
