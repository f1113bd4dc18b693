import type { Accuracy } from '../../coverage/conditions/accuracy';
import { Information } from '../../coverage/information';
import { LENGTH_SLACK } from '../../geometry/tolerance';
import type { AccuracyGoal, Units } from '../../plan/format';
import { decimalsFor } from '../../plan/units';
import { formatBeside, formatLimit } from '../figures';
import { whyHeightIsPoor, whyPlaceIsPoor } from './error-causes';
import { roundNumbers, theirs, type Step, type Words } from './words';

/** A goal is not offered at more than this many times the one written. */
const MOST_LOOSENED = 30;
const AXES = ['horizontal', 'vertical'] as const;
const NAMES = { horizontal: 'horizontal', vertical: 'height' };

/** To the centimetre, or to two digits of a smaller error. */
function errorBeside(error: number, limit: number, units: Units): string {
  const decimals = Math.min(7, Math.max(decimalsFor(0.01, units), 1 - Math.floor(Math.log10(error))));
  return `${formatBeside(error, [limit], decimals)} ${units}`;
}

const roundedUp = (length: number): number => roundNumbers(length * (1 - 1e-9), 2 * length)[0];

export const ACCURACY_WORDS: Words<Accuracy> = {
  purpose: 'for a fix',

  fault({ information }, situation) {
    const { seen, rule, units, afterLoss, noun } = situation;
    const goal = rule.spec.accuracy ?? {};
    const errors = information.errors(seen);
    const atKnownHeight = new Information(rule.types, rule.metre).errors(seen).horizontal;
    if (errors.horizontal === Infinity) {
      return atKnownHeight < Infinity
        ? `there is no fix on its height: ${whyHeightIsPoor(situation, Infinity)}`
        : `there is no position fix: ${whyPlaceIsPoor(situation, Infinity)}`;
    }
    const isOver = (axis: keyof AccuracyGoal): boolean =>
      errors[axis] > (goal[axis] ?? Infinity) + LENGTH_SLACK * rule.metre;
    const figures = AXES.filter(isOver).map((axis) => {
      const [error, limit] = [errorBeside(errors[axis], goal[axis] ?? 0, units), formatLimit(goal[axis] ?? 0)];
      const subject = afterLoss || noun === 'site' ? `the ${NAMES[axis]} error is` : `${NAMES[axis]} error`;
      return `${subject} ${error}, over ${limit} ${units}`;
    });
    const isPlacePoor = atKnownHeight > (goal.horizontal ?? Infinity);
    const cause = isPlacePoor
      ? whyPlaceIsPoor(situation, atKnownHeight)
      : `${isOver('vertical') ? '' : 'the height is solved for too, and '}${whyHeightIsPoor(situation, errors.vertical)}`;
    return `${noun === 'site' && !afterLoss ? 'at best ' : ''}${figures.join(', and ')}: ${cause}`;
  },

  reached({ information }, situation) {
    const goal = situation.rule.spec.accuracy ?? {};
    const errors = information.errors(situation.seen);
    const figures = AXES.filter((axis) => goal[axis] !== undefined).map(
      (axis) => `${NAMES[axis]} error ${errorBeside(errors[axis], goal[axis] ?? 0, situation.units)}`,
    );
    return `${figures.join(' and ')}, from ${theirs(situation)}`;
  },

  ladders({ spec }, units) {
    const goal = spec.accuracy ?? {};
    const { horizontal, vertical } = goal;
    const length = (limit: number): string => `${formatLimit(limit)} ${units}`;
    const looser = (limit: number): number[] => roundNumbers(limit, MOST_LOOSENED * limit);
    const alone = AXES.filter((axis) => goal[axis] !== undefined).map((axis) =>
      looser(goal[axis] ?? 0).map((limit): Step => ({
        title: `Allow a ${NAMES[axis]} error of ${length(limit)}`,
        change: { accuracy: { ...goal, [axis]: limit } },
      })),
    );
    if (horizontal === undefined || vertical === undefined) return alone;
    const both = looser(horizontal).map((across): Step => {
      const up = roundedUp((vertical * across) / horizontal);
      const title = `Allow errors of ${length(across)} horizontally and ${length(up)} in height`;
      return { title, change: { accuracy: { horizontal: across, vertical: up } } };
    });
    const knownHeight = [horizontal, ...looser(horizontal)].map((limit): Step => ({
      title: `Take the height as known, and ask only for a horizontal error of ${length(limit)}`,
      change: { accuracy: { horizontal: limit } },
    }));
    return [...alone, both, knownHeight];
  },
};
