// No layout is shown on a solver's word: it is judged as it will be read back from the plan.
import { pointsOf } from '../coverage/area/judge-area';
import { bitmapOf } from '../coverage/area/patches';
import { judge, Status, type Verdict } from '../coverage/judge';
import { rulesOf, withRules } from '../coverage/rule';
import { Sightings } from '../sensing/sightings';
import { addSensor } from '../sensing/serving';
import { asEntry } from '../plan/entries';
import type { MethodName, PlacementEntry } from '../plan/format';
import { isSample, type Scene } from '../plan/scene';
import { placementCost, readPlacement, roundCost, writePlacement } from '../plan/sensors';
import type { Guarantee, Solution, SolveResult } from './types';

export function coveredWeight(scene: Scene, { status, areas }: Verdict): SolveResult['weight'] {
  let [covered, total] = [0, 0];
  scene.targets.weight.forEach((weight, target) => {
    if (isSample(scene, target)) return;
    total += weight;
    if (status[target] === Status.Covered) covered += weight;
  });
  scene.areas.forEach(({ weight, count }, i) => {
    total += roundCost(weight * count);
    covered += roundCost(weight * (count - pointsOf(areas[i].uncovered) - pointsOf(areas[i].uncoverable)));
  });
  return { covered, total };
}

/** A coverable point of an area that `kept` misses. */
function missedInAreas({ areas }: Scene, verdict: Verdict, kept: Verdict): string | undefined {
  for (const [i, { xs, ys, points }] of areas.entries()) {
    const lost = [...kept.areas[i].uncovered, ...kept.areas[i].uncoverable];
    if (lost.length === 0) continue;
    const missed = bitmapOf(lost, points);
    missed.subtract(bitmapOf(verdict.areas[i].uncoverable, points));
    const [row, column] = missed.runs();
    if (row !== undefined) return `the floor at (${xs[column]}, ${ys[row]})`;
  }
  return undefined;
}

/** The shortest range at which every covered target would still be covered. */
function longestDistance(scene: Scene, { sensors, serving, status }: Verdict): number | null {
  const { x, y, z, rule: ruleIndex } = scene.targets;
  // Samples would understate it.
  if (scene.areas.length > 0) return null;
  const rules = rulesOf(scene);
  const near = new Sightings();
  let longest = -1;
  for (let target = 0; target < status.length; target++) {
    while (status[target] === Status.Covered) {
      let next = Infinity;
      near.clear();
      for (let i = serving.start[target]; i < serving.start[target + 1]; i++) {
        const sensor = sensors[serving.sensor[i]];
        const away = Math.sqrt((sensor.x - x[target]) ** 2 + (sensor.y - y[target]) ** 2 + (sensor.z - z[target]) ** 2);
        if (away <= longest) addSensor(near, scene, target, sensor, serving.sensor[i], serving.variance?.[i]);
        else next = Math.min(next, away);
      }
      if (rules[ruleIndex[target]].covers(near)) break;
      longest = next;
    }
  }
  return longest < 0 ? null : longest;
}

const underGuarantee = (scene: Scene, { minAngle, range }: Guarantee): Scene =>
  withRules(scene, (rule) => ({ minAngle: Math.min(rule.minAngle, minAngle), range: range ?? Infinity }));

export function checkedResult(
  scene: Scene,
  method: MethodName,
  solution: Solution,
): Omit<SolveResult, 'seconds' | 'stillImproving'> {
  const { coverage, placement: before } = scene.plan;
  const placement = writePlacement(scene, solution.sensors);
  const written = { ...scene, placement: readPlacement(scene, placement) };
  const verdict = judge(written);
  const promised = solution.guarantee ? underGuarantee(written, solution.guarantee) : written;
  const kept = solution.guarantee ? judge(promised) : verdict;
  const missed = verdict.status.findIndex((own, t) => own !== Status.Uncoverable && kept.status[t] !== Status.Covered);
  const id = solution.partial
    ? undefined
    : missed >= 0
      ? scene.targets.id(missed)
      : missedInAreas(scene, verdict, kept);
  if (id !== undefined) {
    throw new Error(
      `The method ${method} made a layout that misses ${id}, so it was discarded. This is a bug in Sensorplan.`,
    );
  }

  return {
    method,
    placement,
    changed: JSON.stringify(placement) !== JSON.stringify((before ?? []).map((item) => asEntry<PlacementEntry>(item))),
    cost: placementCost(scene, written.placement),
    lowerBound: null,
    optimal: false,
    guarantee: solution.guarantee ?? { minAngle: coverage.minAngle ?? 0, range: coverage.range ?? null },
    reached: { worstAngle: kept.worstAngle, longestDistance: longestDistance(promised, kept), ...kept.reached },
    targets: verdict.counts,
    area: verdict.area,
    ...(verdict.otherTargets && { otherTargets: verdict.otherTargets }),
    weight: coveredWeight(scene, verdict),
    ...(solution.rounds && { rounds: solution.rounds }),
    ...(solution.radius !== undefined && { radius: solution.radius }),
    ending: solution.ending,
    notes: solution.notes ?? [],
  };
}
