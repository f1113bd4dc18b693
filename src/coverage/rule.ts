// What "covered" means: enough sensors serve the target, and meet each requirement, after any `survive` of them fail.
import type { RuleSpec, Scene, SensorType } from '../plan/scene';
import type { Sightings } from '../sensing/sightings';
import { Accuracy } from './conditions/accuracy';
import { Gap } from './conditions/gap';
import { ListedPairs } from './conditions/listed-pairs';
import { PairAngle } from './conditions/pair-angle';
import { PairError } from './conditions/pair-error';
import { PairUncertainty } from './conditions/pair-uncertainty';
import { SomePair, type Pair } from './conditions/some-pair';
import { Spread } from './conditions/spread';
import { Information } from './information';
import type { Requirement } from './requirement';

/** A requirement that fails, and the sites whose loss makes it fail: none when it fails as it is. */
export interface Failure {
  requirement: Requirement;
  lost: number[];
}

function pairUnder(
  { pairs, minAngle, maxUncertainty, maxError }: RuleSpec,
  types: SensorType[],
  metre: number,
): SomePair {
  if (pairs) return new SomePair(new PairAngle(0), [new ListedPairs(pairs)]);
  return new SomePair(new PairAngle(minAngle), [
    ...(maxUncertainty < Infinity ? [new PairUncertainty(maxUncertainty, metre)] : []),
    ...(maxError < Infinity ? [new PairError(new Information(types, metre), maxError, metre)] : []),
  ]);
}

export class Rule {
  /** How many sensors must serve a target, spares included. A requirement may take more than `minSensors`. */
  readonly needed: number;
  /** What makes a good pair. It is among the requirements unless any two sensors will do. */
  readonly pair: SomePair;
  readonly accuracy?: Accuracy;
  readonly requirements: Requirement[];
  /** Whether one good pair is all that a target needs. */
  readonly isOnePair: boolean;

  constructor(
    readonly spec: RuleSpec,
    readonly types: SensorType[],
    readonly metre = 1,
  ) {
    const { accuracy, maxGap = 360, minSpread = 0 } = spec.pairs ? ({} as Partial<RuleSpec>) : spec;
    this.pair = pairUnder(spec, types, metre);
    this.accuracy = accuracy && new Accuracy(accuracy, types, metre);
    this.requirements = [
      ...(this.pair.isTrivial ? [] : [this.pair]),
      ...(maxGap < 360 ? [new Gap(maxGap, metre)] : []),
      ...(minSpread > 0 ? [new Spread(minSpread, metre)] : []),
      ...(this.accuracy ? [this.accuracy] : []),
    ];
    const fewest = this.requirements.map((requirement) => requirement.fewest);
    this.needed = Math.max(spec.pairs ? 2 : spec.minSensors, ...fewest) + spec.survive;
    this.isOnePair = this.needed === 2 && spec.survive === 0 && this.requirements.every((own) => own === this.pair);
  }

  /** For sensors, one on a site. To ask what a choice among the options at sites could do, see `canCover`. */
  covers(seen: Sightings): boolean {
    if (seen.count < this.needed || seen.siteCount() < this.needed) return false;
    const { requirements, spec } = this;
    for (let i = 0; i < requirements.length; i++) {
      if (spec.survive === 0 ? !requirements[i].holds(seen) : requirements[i].fatalLoss(seen, spec.survive))
        return false;
    }
    return true;
  }

  /** Each requirement that fails, whether or not there are enough sensors. */
  failures(seen: Sightings): Failure[] {
    return this.requirements.flatMap((requirement) => {
      const lost = requirement.fatalLoss(seen, this.spec.survive);
      return lost ? { requirement, lost } : [];
    });
  }

  /** Whether the rule is about a pair at all, and not only about all the serving sensors together. */
  get isAboutPairs(): boolean {
    return !this.pair.isTrivial || this.requirements.length === 0;
  }

  /** The pair to show for a target, unless one sensor is enough. */
  bestPair(seen: Sightings): Pair | undefined {
    return this.spec.minSensors === 1 ? undefined : this.pair.best(seen);
  }
}

const known = new WeakMap<RuleSpec[], Rule[]>();

export function rulesOf({ rules: specs, types, floor }: Scene): Rule[] {
  const rules = known.get(specs) ?? specs.map((spec) => new Rule(spec, types, floor.metre));
  known.set(specs, rules);
  return rules;
}

export const ruleOf = (scene: Scene, target: number): Rule => rulesOf(scene)[scene.targets.rule[target]];

/** The same scene under changed rules, such as those that a bi-criteria method promises. */
export const withRules = (scene: Scene, change: (rule: RuleSpec) => Partial<RuleSpec>): Scene => ({
  ...scene,
  rules: scene.rules.map((rule) => ({ ...rule, ...change(rule) })),
});
