// The likeliest cause of a large error, as a clause. `error` is Infinity where there is no fix.
import { Gap } from '../../coverage/conditions/gap';
import { DEGREE } from '../../geometry/point';
import { LENGTH_SLACK } from '../../geometry/tolerance';
import { decimalsFor } from '../../plan/units';
import { formatLength, formatNumber } from '../../plan/words';
import { theirs, type Situation } from './words';

/** Sensors that are all within this of one line through the target say little across that line. */
const IN_LINE = 25 * DEGREE;
/** A distance from above this elevation says little of x and y, and one from below `SHALLOW` little of height. */
const STEEP = 55 * DEGREE;
const SHALLOW = 20 * DEGREE;
/** Sensors whose heights differ by less are at one height, as far as times of arrival can tell. */
const ONE_HEIGHT_METRES = 0.5;

const elevations = ({ seen }: Situation): number[] =>
  seen.items().map((i) => Math.atan2(Math.abs(seen.dz[i]), seen.distance(i)));

const greatest = (values: number[]): number => values.reduce((a, b) => Math.max(a, b), -Infinity);

/** Whether none of them measures any of these. */
const noneMeasures = (
  { seen, rule }: Situation,
  ...errors: ('rangeError' | 'arrivalError' | 'bearingError')[]
): boolean => seen.items().every((i) => errors.every((error) => !rule.types[seen.type[i]][error]));

/** Only when the goal would be met without what they add. */
function walls(situation: Situation): string | undefined {
  const { seen, rule } = situation;
  const through = seen.items().filter((i) => seen.variance[i] > 0).length;
  const clear = seen.only(seen.items());
  clear.variance.fill(0);
  if (through === 0 || !rule.accuracy?.holds(clear)) return undefined;
  return `walls add error to ${through < seen.count ? `${through} of ` : ''}${theirs(situation)}`;
}

const tooFew = (situation: Situation, error: number): string =>
  `${theirs(situation)} ${situation.seen.count === 1 ? 'is not enough' : 'are too few'}${error < Infinity ? ', or not accurate enough' : ''}`;

export function whyPlaceIsPoor(situation: Situation, error: number): string {
  const { seen, rule, units, noun } = situation;
  const byWalls = walls(situation);
  if (byWalls) return byWalls;
  const widest = seen.widestPair();
  const noBearings = noneMeasures(situation, 'bearingError');
  const noDistances = noneMeasures(situation, 'rangeError', 'arrivalError');
  const slopes = elevations(situation);
  if (noBearings && slopes.every((slope) => slope > STEEP)) {
    return `every ${noun} is steeply above or below the target, so distances say little of its x and y`;
  }
  if (widest && seen.angle(...widest) < IN_LINE && (noBearings || (noDistances && greatest(slopes) < SHALLOW))) {
    return `${theirs(situation)} are ${error < Infinity ? 'nearly ' : ''}in line with the target`;
  }
  if (seen.count > 2 && noBearings && !new Gap(180, rule.metre).holds(seen)) {
    return `the target is outside ${theirs(situation)}`;
  }
  if (noDistances && error < Infinity) {
    const nearest = -greatest(seen.items().map((i) => -Math.hypot(seen.distance(i), seen.dz[i])));
    return `a bearing's error grows with distance, and the nearest ${noun} is ${formatLength(nearest, units)} away`;
  }
  if (noDistances && seen.count === 1) return 'one bearing from its own height gives no distance';
  return tooFew(situation, error);
}

export function whyHeightIsPoor(situation: Situation, error: number): string {
  const { seen, rule, units, noun } = situation;
  const byWalls = walls(situation);
  if (byWalls) return byWalls;
  if (!noneMeasures(situation, 'bearingError')) return whyPlaceIsPoor(situation, error);
  const heights = seen.items().map((i) => seen.dz[i]);
  const [above, below] = [greatest(heights), greatest(heights.map((dz) => -dz))];
  const apart = Math.max(above, below);
  const tag = noun === 'anchor' ? 'tag' : 'target';
  if (apart <= LENGTH_SLACK * rule.metre) return `every ${noun} is level with the ${tag}`;
  if (noneMeasures(situation, 'rangeError') && above + below < ONE_HEIGHT_METRES * rule.metre) {
    return `every ${noun} is at about one height, and times of arrival need high and low ones`;
  }
  if (greatest(elevations(situation)) < SHALLOW) {
    const decimals = decimalsFor(0.01, units);
    const roundedUp = Math.ceil(apart * 10 ** decimals - 1e-6) / 10 ** decimals;
    return `every ${noun} is within ${formatNumber(roundedUp, decimals)} ${units} of the ${tag}'s height`;
  }
  return whyPlaceIsPoor(situation, error);
}
