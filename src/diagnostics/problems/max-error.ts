// `maxError` where more than two sensors serve a target, of which it counts only two.
import { Status, type Verdict } from '../../coverage/judge';
import type { CoverageOverride } from '../../plan/format';
import { toAccuracy } from '../../plan/mistakes/accuracy';
import type { JsonPath, Problem } from '../../plan/problem';
import type { Scene } from '../../plan/scene';
import { capped, entryOf, groupsOf } from './groups';

function hint(own: CoverageOverride, path: JsonPath): Problem {
  return {
    severity: 'hint',
    code: 'pair-error',
    message:
      '"maxError" judges only the best pair, though more than two sensors serve these targets. "accuracy" predicts the error from all of them.',
    path: [...path, 'maxError'],
    onKey: true,
    fixes: [toAccuracy(own, path)],
  };
}

/** Where the rule asks for more than two, or more than two serve a target and still miss it. */
export function maxErrorProblems(scene: Scene, { status, serving: { start } }: Verdict): Problem[] {
  const { plan, rules, targets } = scene;
  if (rules.every(({ maxError }) => maxError === Infinity)) return [];
  const groups = groupsOf(scene, 'targets', (target) => {
    const { maxError, minSensors, accuracy, pairs } = rules[targets.rule[target]];
    if (maxError === Infinity || accuracy || pairs) return false;
    return minSensors > 2 || (status[target] !== Status.Covered && start[target + 1] - start[target] > 2);
  });
  // An entry that gave up its own limit would only inherit the plan's.
  if (plan.coverage.maxError !== undefined) return groups.length > 0 ? [hint(plan.coverage, ['coverage'])] : [];
  return capped(
    groups,
    ({ entry }) => hint(entryOf(scene, 'targets', entry).coverage ?? {}, ['targets', entry, 'coverage']),
    (left) => `${left.length} more entries have a "maxError"`,
  );
}
