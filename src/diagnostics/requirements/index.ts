// A new kind of requirement does not compile until it is in both lists.
import type { Accuracy } from '../../coverage/conditions/accuracy';
import type { Gap } from '../../coverage/conditions/gap';
import type { SomePair } from '../../coverage/conditions/some-pair';
import type { Spread } from '../../coverage/conditions/spread';
import type { Requirement } from '../../coverage/requirement';
import { ACCURACY_WORDS } from './accuracy';
import { GAP_WORDS } from './gap';
import { PAIR_WORDS } from './pair';
import { SPREAD_WORDS } from './spread';
import type { Words } from './words';

interface OfKind {
  pair: SomePair;
  accuracy: Accuracy;
  gap: Gap;
  spread: Spread;
}

const WORDS: { [Kind in Requirement['kind']]: Words<OfKind[Kind]> } = {
  pair: PAIR_WORDS,
  accuracy: ACCURACY_WORDS,
  gap: GAP_WORDS,
  spread: SPREAD_WORDS,
};

export const wordsFor = ({ kind }: Requirement): Words<Requirement> => WORDS[kind];
