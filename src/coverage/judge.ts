import { DEGREE } from '../geometry/point';
import type { Scene, Sensor } from '../plan/scene';
import { rulesOf } from './rule';
import { SiteOptions } from './site-options';
import { Worst, type WorstFigures } from './worst';
import { Sightings } from '../sensing/sightings';
import { Sensing } from '../sensing/sensing';
import { seenBy, whoServesWhom, type Serving } from '../sensing/serving';

export const Status = { Covered: 0, Uncovered: 1, Uncoverable: 2 } as const;

export interface TargetCounts {
  total: number;
  covered: number;
  uncovered: number;
  uncoverable: number;
}

/** How a placement does. Plain data, so it can be posted between threads. */
export interface Verdict {
  sensors: Sensor[];
  serving: Serving;
  /** A `Status` for each target. */
  status: Uint8Array;
  /** Target t's best pair is `pair[2t]` and `pair[2t + 1]`, as indices into `sensors`, or -1. */
  pair: Int32Array;
  /** The best pair's angle as lines, from 0 to 90 degrees, or NaN. */
  angle: Float64Array;
  counts: TargetCounts;
  /** The least of `angle` over the covered targets, or null when none has a pair. */
  worstAngle: number | null;
  /** Over the covered targets. */
  reached: WorstFigures;
  /** Over the coverable targets, so it shows by how much the uncovered ones miss. */
  worst: WorstFigures;
}

export function judge(scene: Scene, sensors = scene.placement, sensing = new Sensing(scene)): Verdict {
  const total = scene.targets.count;
  const rules = rulesOf(scene);
  const serving = whoServesWhom(sensing, sensors);
  const status = new Uint8Array(total);
  const pair = new Int32Array(2 * total).fill(-1);
  const angle = new Float64Array(total).fill(NaN);
  const missed: number[] = [];
  const seen = new Sightings();
  const worst = new Worst();
  let worstAngle: number | null = null;

  for (let target = 0; target < total; target++) {
    const rule = rules[scene.targets.rule[target]];
    const best = rule.bestPair(seenBy(seen, scene, sensors, serving, target));
    if (best) {
      pair[2 * target] = seen.ref[best[0]];
      pair[2 * target + 1] = seen.ref[best[1]];
      angle[target] = seen.angle(best[0], best[1]) / DEGREE;
    }
    if (!rule.covers(seen)) {
      missed.push(target);
      continue;
    }
    if (best) worstAngle = Math.min(worstAngle ?? 90, angle[target]);
    worst.add(rule, seen, best);
  }
  const reached = worst.figures();

  const uncoverable = missed.length > 0 ? new SiteOptions(sensing).uncoverableAmong(missed) : [];
  for (const target of missed) status[target] = Status.Uncovered;
  for (const target of uncoverable) status[target] = Status.Uncoverable;
  for (const target of missed) {
    if (status[target] === Status.Uncoverable) continue;
    worst.add(rules[scene.targets.rule[target]], seenBy(seen, scene, sensors, serving, target));
  }
  const counts = {
    total,
    covered: total - missed.length,
    uncovered: missed.length - uncoverable.length,
    uncoverable: uncoverable.length,
  };
  return { sensors, serving, status, pair, angle, counts, worstAngle, reached, worst: worst.figures() };
}
