// Section 2.3, Theorems 2.7 to 2.9, and Theorem 3.1: from a seed, each round halves what the angle lacks of α.
import { Rule } from '../../../coverage/rule';
import { Sightings } from '../../../sensing/sightings';
import type { Sensing } from '../../../sensing/sensing';
import { seenBy, whoServesWhom } from '../../../sensing/serving';
import type { RuleSpec, Scene } from '../../../plan/scene';
import { writePlacement } from '../../../plan/sensors';
import { coverableAreas, FloorWatch } from '../floor-watch';
import { sensorsOn, stopIfCancelled } from '../instance';
import { chooseEverywhere, firstWitnesses } from '../witnesses';
import { Stopped, type Control, type Round, type Solution } from '../../types';
import { DoubleWedge } from './double-wedge';
import { prune } from './prune';

/** The parts in which the paper's problems differ. */
export interface Refinement {
  /** Who serves whom, at the range that the method promises. */
  sensing: Sensing;
  targets: number[];
  /** Sites that give every target one sensor. */
  seed(): number[];
  /** Sites that give every double wedge a sensor which serves its target, the least useful first. */
  hit(wedges: DoubleWedge[]): number[];
}

/** Past this many halvings, what the angle lacks is lost in rounding. */
const MOST_ROUNDS = 54;

const ruleWith = (scene: Scene, change: Partial<RuleSpec>): Rule =>
  new Rule({ ...scene.rules[0], ...change }, scene.types, scene.floor.metre);

/** The double wedge of each target at which sensors on `sites` fall short of `angle` degrees. */
export function doubleWedges({ sensing, targets }: Refinement, sites: number[], angle: number): DoubleWedge[] {
  const { scene } = sensing;
  const rule = ruleWith(scene, { minAngle: angle });
  const sensors = sensorsOn(scene, sites);
  const serving = whoServesWhom(sensing, sensors);
  const [seen, scratch] = [new Sightings(), new Sightings()];
  return targets.flatMap((target) =>
    rule.covers(seenBy(seen, scene, sensors, serving, target))
      ? []
      : new DoubleWedge(sensing, rule, target, seen, scratch),
  );
}

export function runRounds(
  scene: Scene,
  refinementOn: (witnesses: Scene) => Refinement,
  delta: number,
  control: Control,
): Solution {
  const areas = coverableAreas(scene, control);
  const first = firstWitnesses(scene);
  const refinement = refinementOn(first);
  const { sensing, targets } = refinement;
  const { minAngle, range } = sensing.scene.rules[0];
  const count = Math.min(MOST_ROUNDS, Math.ceil(Math.log2(delta)));
  const rounds: Round[] = [];
  let sites: number[] = [];

  const runRound = (angle: number, minSensors: number, step: (own: Refinement, held: number[]) => number[]): void => {
    const rule = ruleWith(sensing.scene, { minAngle: angle, minSensors });
    const { added, watch } = chooseEverywhere(
      first,
      sites,
      (witnesses, held) => step(witnesses === first ? refinement : refinementOn(witnesses), held),
      () => new FloorWatch(sensing, areas, () => rule, control),
    );
    const all = [...added, ...sites];
    if (added.length > 0) sites = prune(sensing, rule, targets, all, watch);
    const placement = writePlacement(scene, sensorsOn(scene, sites));
    rounds.push({ angle, added: added.length, dropped: all.length - sites.length, placement });
  };
  const solution = (ending: Solution['ending'], angle: number): Solution => ({
    sensors: sensorsOn(scene, sites),
    ending,
    guarantee: { minAngle: angle, range: range === Infinity ? null : range },
    rounds,
  });

  control.stage('Seed');
  runRound(0, 1, (own) => own.seed());
  for (let round = 1; round <= count; round++) {
    const angle = minAngle * (1 - 2 ** -round);
    control.stage(`Round ${round} of ${count}`);
    try {
      stopIfCancelled(control);
      runRound(angle, 2, (own, held) => own.hit(doubleWedges(own, held, angle)));
    } catch (error) {
      // The seed alone gives no target a pair, so it is not worth keeping.
      if (error instanceof Stopped && round > 1) return solution('cancelled', rounds[round - 1].angle);
      throw error;
    }
    const reached = sites;
    control.improved(() => sensorsOn(scene, reached));
  }
  return solution('done', minAngle * (1 - 1 / delta));
}
