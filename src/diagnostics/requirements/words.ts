// What each kind of requirement has to say for itself.
import type { Requirement } from '../../coverage/requirement';
import type { Rule } from '../../coverage/rule';
import type { CoverageOverride, Units } from '../../plan/format';
import type { Sightings } from '../../sensing/sightings';

/** A target and what serves it. */
export interface Situation {
  rule: Rule;
  units: Units;
  /** One item at each site. */
  seen: Sightings;
  /** What an installer calls the items. */
  noun: 'sensor' | 'anchor' | 'site';
  /** Whether some have been taken to fail, and are missing from `seen`. */
  afterLoss: boolean;
  name(item: number): string;
}

/** A looser value of one key of the rule. */
export interface Step {
  title: string;
  change: CoverageOverride;
}

/** Clauses start in lower case and have no full stop. */
export interface Words<R extends Requirement> {
  /** Why it fails. */
  fault(requirement: R, situation: Situation): string;
  /** What is reached where it holds. */
  reached(requirement: R, situation: Situation): string | undefined;
  /** Completes "The rule needs 3…", where it takes more than `minSensors`. */
  purpose: string;
  /** Ways to loosen it, the most wanted first. Each is a ladder of ever looser steps. */
  ladders(rule: Rule, units: Units): Step[][];
}

/** "its 4 anchors", "its one site" or "the 3 anchors left". */
export function theirs({ seen: { count }, noun, afterLoss }: Situation): string {
  const counted = count === 1 ? `one ${noun}` : `${count} ${noun}s`;
  return afterLoss ? `the ${counted} left` : `its ${counted}`;
}

/** The numbers of two significant digits strictly between two limits, in rising order. */
export function roundNumbers(low: number, high: number): number[] {
  const numbers: number[] = [];
  for (let power = Math.floor(Math.log10(low)) - 1; 10 ** (power + 1) < high; power++) {
    for (let digits = 10; digits < 100; digits++) numbers.push(Number(`${digits}e${power}`));
  }
  return numbers.filter((number) => number > low && number < high);
}
