// How long a drawing's unit is. Headers lie, so whatever is stated is weighed against the sizes that it gives.
import { distance, type Point } from '../../geometry/point';
import type { Units } from '../../plan/format';
import { METRES_PER_UNIT } from '../../plan/units';
import type { Drawing } from './drawing';
import { ImportError } from './import-error';
import {
  estimate,
  fittingUnits,
  implausible,
  isPlausible,
  isWithin,
  longerSide,
  offer,
  paperScale,
  PLAUSIBLE,
  unitOfLength,
  type Evidence,
} from './plausible';
import { formatSize, type Size } from './size';

/** Pixels across a picture. An SVG with fewer or more units than this is drawn in lengths. */
const SCREEN = { least: 100, most: 5000 };

type Stated = Pick<Drawing, 'metresPerUnit' | 'paperMetresPerUnit' | 'pixels' | 'backdrop' | 'origin'>;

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
  const reason = !stated.origin && implausible(evidence, metresPerUnit, 'The file says that its units are');
  if (!reason) return { metresPerUnit, believed: metresPerUnit, warnings: [] };
  // Points or pixels on a page of paper were never meant as lengths.
  if (stated.paperMetresPerUnit && !unitOfLength(metresPerUnit)) return guessScale(evidence, stated);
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
