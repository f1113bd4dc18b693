import { DEGREE, round } from '../geometry/point';
import { isSample, type RuleSpec, type Scene, type Sensor } from '../plan/scene';
import { judgeArea, pointsOf, type AreaVerdict } from './area/judge-area';
import { rulesOf, type Rule } from './rule';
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
  /** Beside the scene's `areas`. */
  areas: AreaVerdict[];
  /** Of the targets, and of every point of the areas in place of their samples. */
  counts: TargetCounts;
  /** Of the areas alone, in square units. Null when there are none. */
  area: TargetCounts | null;
  /** Where there are areas, of the targets that are not their points. */
  otherTargets?: TargetCounts;
  /** The least of `angle` over the covered targets, or null when none has a pair. */
  worstAngle: number | null;
  /** Over the covered targets. */
  reached: WorstFigures;
  /** Over the coverable targets, so it shows by how much the uncovered ones miss. */
  worst: WorstFigures;
}

const countsOf = (total: number, uncovered: number, uncoverable: number): TargetCounts => ({
  total,
  covered: total - uncovered - uncoverable,
  uncovered,
  uncoverable,
});

function tally(
  scene: Scene,
  status: Uint8Array,
  areas: AreaVerdict[],
): Pick<Verdict, 'counts' | 'area' | 'otherTargets'> {
  const listed = [0, 0, 0];
  status.forEach((own, target) => (listed[own] += Number(!isSample(scene, target))));
  const figures = (sizeOf: (spacing: number) => number): number[] =>
    [
      (i: number) => scene.areas[i].count,
      (i: number) => pointsOf(areas[i].uncovered),
      (i: number) => pointsOf(areas[i].uncoverable),
    ].map((points) => scene.areas.reduce((sum, { spacing }, i) => sum + points(i) * sizeOf(spacing), 0));
  const [total, uncovered, uncoverable] = figures(() => 1);
  const counts = countsOf(
    total + listed[0] + listed[1] + listed[2],
    uncovered + listed[Status.Uncovered],
    uncoverable + listed[Status.Uncoverable],
  );
  if (areas.length === 0) return { counts, area: null };
  const sizes = figures((spacing) => spacing * spacing).map((size) => round(size, 6));
  const area = countsOf(sizes[0], sizes[1], sizes[2]);
  const otherTargets = countsOf(
    listed[0] + listed[1] + listed[2],
    listed[Status.Uncovered],
    listed[Status.Uncoverable],
  );
  return { counts, area: { ...area, covered: round(area.covered, 6) }, otherTargets };
}

/** A rule that asks of every place what the worst so far reached. */
function asReached({ spec }: Rule, worstAngle: number | null, worst: WorstFigures): Partial<RuleSpec> {
  const horizontal = spec.accuracy?.horizontal && (worst.worstHorizontalError ?? 0);
  const vertical = spec.accuracy?.vertical && (worst.worstVerticalError ?? 0);
  return {
    ...(spec.minSensors > 1 && { minAngle: worstAngle ?? 90 }),
    ...(spec.accuracy && { accuracy: { horizontal, vertical } }),
    ...(spec.maxError < Infinity && { maxError: worst.worstPairError ?? 0 }),
    ...(spec.maxUncertainty < Infinity && { maxUncertainty: worst.worstUncertainty ?? 0 }),
    ...(spec.maxGap && worst.worstGap !== null && { maxGap: worst.worstGap }),
    ...(spec.minSpread && worst.worstSpread !== null && { minSpread: worst.worstSpread }),
    ...(spec.minPixelDensity && { minPixelDensity: worst.worstPixelDensity ?? Number.MAX_VALUE }),
  };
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
  const noteCovered = (rule: Rule, own: Sightings, best = rule.bestPair(own)): void => {
    if (best) worstAngle = Math.min(worstAngle ?? 90, own.angle(best[0], best[1]) / DEGREE);
    worst.add(rule, own, best);
  };

  for (let target = 0; target < total; target++) {
    const rule = rules[scene.targets.rule[target]];
    const best = rule.bestPair(seenBy(seen, scene, sensors, serving, target));
    if (best) {
      pair[2 * target] = seen.ref[best[0]];
      pair[2 * target + 1] = seen.ref[best[1]];
      angle[target] = seen.angle(best[0], best[1]) / DEGREE;
    }
    if (rule.covers(seen)) noteCovered(rule, seen, best);
    else missed.push(target);
  }

  let options: SiteOptions | undefined;
  const siteOptions = (): SiteOptions => (options ??= new SiteOptions(sensing));
  const uncoveredInAreas: [Rule, Sightings][] = [];
  const areas = scene.areas.map((area) => {
    const rule = rules[area.rule];
    return judgeArea(sensing, area, sensors, siteOptions, {
      soFar: asReached(rule, worstAngle, worst.figures()),
      onCovered: (own) => noteCovered(rule, own),
      onUncovered: (own) => own.count > 0 && uncoveredInAreas.push([rule, own.only(own.items())]),
    });
  });
  const reached = worst.figures();

  for (const target of missed) status[target] = Status.Uncovered;
  for (const target of missed.length > 0 ? siteOptions().uncoverableAmong(missed) : [])
    status[target] = Status.Uncoverable;
  for (const target of missed) {
    if (status[target] === Status.Uncoverable) continue;
    worst.add(rules[scene.targets.rule[target]], seenBy(seen, scene, sensors, serving, target));
  }
  for (const [rule, own] of uncoveredInAreas) worst.add(rule, own);
  return {
    sensors,
    serving,
    status,
    pair,
    angle,
    areas,
    ...tally(scene, status, areas),
    worstAngle,
    reached,
    worst: worst.figures(),
  };
}
