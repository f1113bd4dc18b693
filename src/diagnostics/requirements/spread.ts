import { narrowestStrip, type Spread } from '../../coverage/conditions/spread';
import { formatLength } from '../../plan/words';
import { formatLimit, lengthBeside } from '../figures';
import { roundNumbers, theirs, type Words } from './words';

/** Sensors in a narrower strip are as good as on a line. */
const ONE_LINE_METRES = 0.05;

export const SPREAD_WORDS: Words<Spread> = {
  purpose: 'to tell it from its mirror image',

  fault(_, situation) {
    const { seen, rule, units } = situation;
    const { minSpread = 0 } = rule.spec;
    const { width } = narrowestStrip(seen);
    const shape =
      width < rule.metre / 1000
        ? 'stand in one line'
        : `stand in a strip ${lengthBeside(width, minSpread, units)} wide`;
    return `${theirs(situation)} ${shape}, so a fix may flip to the mirror point; the rule needs a spread of ${formatLimit(minSpread)} ${units}`;
  },

  reached: (_, { seen, units }) => `the spread is ${formatLength(narrowestStrip(seen).width, units)}`,

  ladders: ({ spec, metre }, units) => [
    roundNumbers(ONE_LINE_METRES * metre, spec.minSpread ?? 0)
      .reverse()
      .map((minSpread) => ({ title: `Lower minSpread to ${formatLimit(minSpread)} ${units}`, change: { minSpread } })),
  ],
};
