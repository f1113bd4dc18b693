// Uncovered and uncoverable targets.
import type { Problem } from '../../plan/problem';
import { isSample, type Scene } from '../../plan/scene';
import { describeAmount } from '../coverage-words';
import { Explainer } from '../explain';
import { Status, type Verdict } from '../../coverage/judge';
import { capped, describeGroup, groupsOf, isGenerator, pathOf, formatPointCount, type Group } from './groups';
import { isBuried } from './standing';
import { missedPatchProblems } from './missed-patches';

const STATES = ['uncovered', 'uncoverable'] as const;

/** One entry's missed targets, the uncovered ones first. */
type MissedGroups = { state: (typeof STATES)[number]; group: Group }[];

function missedByEntry(scene: Scene, { status }: Verdict, placed: boolean): MissedGroups[] {
  const byEntry = new Map<number, MissedGroups>();
  const add = (state: MissedGroups[0]['state'], test: (target: number) => boolean): void => {
    for (const group of groupsOf(scene, 'targets', (target) => test(target) && !isSample(scene, target))) {
      byEntry.set(group.entry, [...(byEntry.get(group.entry) ?? []), { state, group }]);
    }
  };
  // A listed target in a solid has a warning of its own.
  const warned = (t: number): boolean => isBuried(scene, t) && !isGenerator(scene, 'targets', scene.targets.entry[t]);
  if (placed) add('uncovered', (target) => status[target] === Status.Uncovered);
  add('uncoverable', (target) => status[target] === Status.Uncoverable && !warned(target));
  return [...byEntry.values()];
}

function solveHint({ plan, units }: Scene, verdict: Verdict): Problem {
  return {
    severity: 'hint',
    code: 'no-placement',
    message: `There is no placement yet. Solve the plan to cover ${describeAmount('uncovered', verdict.counts, verdict, units)}.`,
    path: [plan.placement ? 'placement' : 'targets'],
    onKey: true,
    fixes: [{ kind: 'solve' }],
  };
}

/** Unless `placed`, one hint stands for all that is uncovered. */
export function missedTargetProblems(
  scene: Scene,
  verdict: Verdict,
  placed = Boolean(scene.plan.placement?.length),
): Problem[] {
  const { counts } = verdict;
  if (counts.covered === counts.total) return [];
  const explainer = new Explainer(scene, verdict);
  const problemOf = (missed: MissedGroups): Problem => ({
    severity: 'warning',
    code: missed[0].state,
    message: missed
      .map(({ state, group }) => `${describeGroup(scene, 'targets', group, state)}. ${explainer.explain(group.first)}`)
      .join(' '),
    path: pathOf(scene, 'targets', missed[0].group.entry),
    ...(missed[0].state === 'uncovered' && { fixes: [{ kind: 'solve' }] }),
  });
  // Capped apart, so that thousands of uncovered targets cannot hide the few that no solve will mend.
  const entries = missedByEntry(scene, verdict, placed);
  const problems = STATES.flatMap((state) =>
    capped(
      entries.filter((missed) => missed[0].state === state),
      problemOf,
      (left) => `${formatPointCount(left.map((missed) => missed[0].group))} more targets are ${state}`,
    ),
  );
  problems.push(...missedPatchProblems(scene, verdict, explainer, placed));
  return placed || counts.uncovered === 0 ? problems : [solveHint(scene, verdict), ...problems];
}
