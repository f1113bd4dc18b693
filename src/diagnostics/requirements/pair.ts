// Why no two of those that serve a target make a good pair.
import type { Units } from '../../plan/format';
import { decimalsFor } from '../../plan/units';
import { formatList, formatNumber } from '../../plan/words';
import type { SomePair } from '../../coverage/conditions/some-pair';
import { PairError } from '../../coverage/conditions/pair-error';
import { bearingUncertainty, PairUncertainty } from '../../coverage/conditions/pair-uncertainty';
import { Information } from '../../coverage/information';
import { angleBand, degreesApart, formatBeside, formatLimit } from '../figures';
import type { Rule } from '../../coverage/rule';
import type { Sightings } from '../../sensing/sightings';
import type { Words } from './words';

const SECTORS = 36;

interface PairFault {
  first: number;
  second: number;
  /** Completes "The best pair, A and B, …". */
  why: string;
}

/** All the items or, of a long list, the nearest of each type in each direction: no other is more accurate. */
function contenders(seen: Sightings, always: number[]): number[] {
  const nearest = new Map<number, number>();
  for (let i = 0; i < seen.count; i++) {
    const sector = seen.count <= SECTORS ? i : Math.floor((seen.bearing(i) / Math.PI) * SECTORS);
    const key = seen.type[i] * SECTORS + sector;
    if (seen.distance(i) <= seen.distance(nearest.get(key) ?? i)) nearest.set(key, i);
  }
  return [...new Set([...always, ...nearest.values()])].sort((a, b) => a - b);
}

/** The best pair and the first condition that it breaks: the angle, then the uncertainty, then the error. */
function pairFault(rule: Rule, seen: Sightings, units: Units): PairFault | undefined {
  const widest = seen.widestPair();
  if (!widest) return undefined;
  const { minAngle, maxUncertainty, maxError } = rule.spec;
  if (!rule.pair.angle.passes(seen, ...widest)) {
    const apart = formatBeside(degreesApart(seen, ...widest), [minAngle, 180 - minAngle], 0);
    return { first: widest[0], second: widest[1], why: `is ${apart}° apart; the rule needs ${angleBand(minAngle)}` };
  }

  const items = contenders(seen, widest);
  const angled = items
    .flatMap((i, place) => items.slice(place + 1).map((j): [number, number] => [i, j]))
    .filter(([i, j]) => seen.site[i] !== seen.site[j] && rule.pair.angle.passes(seen, i, j));
  const uncertainty = new PairUncertainty(maxUncertainty, rule.metre);
  const error = new PairError(new Information(rule.types, rule.metre), maxError, rule.metre);
  const certain = angled.filter(([i, j]) => maxUncertainty === Infinity || uncertainty.passes(seen, i, j));
  const byError = certain.length > 0;
  const [value, [first, second]] = (byError ? certain : angled)
    .map((pair) => [byError ? error.errorOf(seen, ...pair) : bearingUncertainty(seen, ...pair), pair] as const)
    .reduce((best, next) => (next[0] < best[0] ? next : best));

  const [what, limit, unit, decimals] = byError
    ? (['a predicted error', maxError, units, decimalsFor(0.01, units)] as const)
    : (['an uncertainty', maxUncertainty, `${units}²`, 1] as const);
  const allowed = `${formatLimit(limit)} ${unit}`;
  const why =
    value < Infinity
      ? `has ${what} of ${formatBeside(value, [limit], decimals)} ${unit}; the rule allows ${allowed}`
      : `gives no position fix; the rule allows ${what} of ${allowed}`;
  return { first, second, why };
}

export const PAIR_WORDS: Words<SomePair> = {
  purpose: 'for a pair',

  fault(_, { rule, seen, units, noun, afterLoss, name }) {
    const fault = pairFault(rule, seen, units);
    if (!fault) return 'no pair is left';
    const pair = `the best pair${noun === 'site' ? ' of sites' : ''}${afterLoss ? ' left' : ''}`;
    return `${pair}, ${formatList([fault.first, fault.second].map(name))}, ${fault.why}`;
  },

  reached(_, { rule, seen, name }) {
    const pair = rule.bestPair(seen);
    return (
      pair && `the best pair, ${formatList(pair.map(name))}, is ${formatNumber(degreesApart(seen, ...pair), 0)}° apart`
    );
  },

  ladders({ spec }) {
    const below = Math.ceil(spec.minAngle) - 1;
    const angles = Array.from({ length: Math.max(0, below) }, (_, i) => below - i);
    return [angles.map((minAngle) => ({ title: `Lower minAngle to ${minAngle}°`, change: { minAngle } }))];
  },
};
