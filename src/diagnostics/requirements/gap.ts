import type { Gap } from '../../coverage/conditions/gap';
import { DEGREE, wrap } from '../../geometry/point';
import { formatNumber } from '../../plan/words';
import { formatBeside, formatLimit } from '../figures';
import { theirs, type Words } from './words';

/** Past this a gap says nothing that is worth a rule. */
const WIDEST_OFFERED = 300;
/** Anticlockwise from +x, as the preview draws them. */
const SIDES = ['right', 'upper right', 'top', 'upper left', 'left', 'lower left', 'bottom', 'lower right'];

export const GAP_WORDS: Words<Gap> = {
  purpose: 'to surround it',

  fault(gap, situation) {
    const { maxGap = 360 } = situation.rule.spec;
    const { width, from } = gap.widest(situation.seen);
    const side = SIDES[Math.round(wrap((from + width / 2) / DEGREE, 360) / 45) % SIDES.length];
    const figure = `a gap of ${formatBeside(width / DEGREE, [maxGap], 0)}° towards the ${side} of the plan, over ${formatLimit(maxGap)}°`;
    if (width > Math.PI) return `the target is outside ${theirs(situation)}, with ${figure}`;
    return `${theirs(situation)} leave ${figure}`;
  },

  reached: (gap, { seen }) => `the widest gap is ${formatNumber(gap.widest(seen).width / DEGREE, 0)}°`,

  ladders({ spec: { maxGap: own = 360 } }) {
    const angles = Array.from({ length: WIDEST_OFFERED }, (_, i) => i + 1).filter((angle) => angle > own);
    return [angles.map((maxGap) => ({ title: `Raise maxGap to ${maxGap}°`, change: { maxGap } }))];
  },
};
