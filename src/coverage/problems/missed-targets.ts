// Uncovered and uncoverable targets.
import type { Problem } from '../../plan/problem';
import type { Scene } from '../../plan/scene';
import { plural } from '../../plan/words';
import { Explainer } from '../explain';
import { Status, type Verdict } from '../judge';
import { capped, describeGroup, groupsOf, isGenerator, pathOf, pointsIn, type Group } from './groups';
import { isBuried } from './standing';

/** One entry's missed targets, the uncovered ones first. */
type Missed = { state: 'uncovered' | 'uncoverable'; group: Group }[];

function missedByEntry(scene: Scene, { status }: Verdict, placed: boolean): Missed[] {
  const byEntry = new Map<number, Missed>();
  const add = (state: Missed[0]['state'], test: (target: number) => boolean): void => {
    for (const group of groupsOf(scene, 'targets', test)) {
      byEntry.set(group.entry, [...(byEntry.get(group.entry) ?? []), { state, group }]);
    }
  };
  // A listed target in a solid has a warning of its own.
  const warned = (t: number): boolean => isBuried(scene, t) && !isGenerator(scene, 'targets', scene.targets.entry[t]);
  if (placed) add('uncovered', (target) => status[target] === Status.Uncovered);
  add('uncoverable', (target) => status[target] === Status.Uncoverable && !warned(target));
  return [...byEntry.values()].sort((a, b) => a[0].group.entry - b[0].group.entry);
}

function solveHint({ plan }: Scene, { counts }: Verdict): Problem {
  return {
    severity: 'hint',
    code: 'no-placement',
    message: `There is no placement yet. Solve the plan to cover ${plural(counts.uncovered, 'target')}.`,
    path: [plan.placement ? 'placement' : 'targets'],
    onKey: true,
    fixes: [{ kind: 'solve' }],
  };
}

export function missedTargetProblems(scene: Scene, verdict: Verdict): Problem[] {
  const { counts } = verdict;
  if (counts.covered === counts.total) return [];
  const placed = Boolean(scene.plan.placement?.length);
  const explainer = new Explainer(scene, verdict);
  const problems = capped(
    missedByEntry(scene, verdict, placed),
    (missed): Problem => ({
      severity: 'warning',
      code: missed[0].state,
      message: missed
        .map(
          ({ state, group }) => `${describeGroup(scene, 'targets', group, state)}. ${explainer.explain(group.first)}`,
        )
        .join(' '),
      path: pathOf(scene, 'targets', missed[0].group.entry),
      ...(missed[0].state === 'uncovered' && { fixes: [{ kind: 'solve' }] }),
    }),
    (left) => `${pointsIn(left.flat().map(({ group }) => group))} more targets are not covered`,
  );
  return placed || counts.uncovered === 0 ? problems : [solveHint(scene, verdict), ...problems];
}
