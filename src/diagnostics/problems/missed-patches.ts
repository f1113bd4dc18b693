// What is missed of each area.
import { Status, type Verdict } from '../../coverage/judge';
import type { Problem } from '../../plan/problem';
import type { Scene } from '../../plan/scene';
import { plural } from '../../plan/words';
import { STATUS_NAMES, type Explainer } from '../explain';
import { formatSize } from '../figures';
import { formatPlace, missedPatches, sizeOfPatches, type MissedPatch } from '../patches';
import { capped, pathOf } from './groups';

/** "Uncovered: 1.8 m² in 3 patches; the largest, near (12.4, 3.1), is 1.2 m²." and its reason. */
function describe({ units }: Scene, explainer: Explainer, patches: MissedPatch[]): string {
  const [{ area, place, status, size }] = patches;
  const state = status === Status.Uncovered ? 'Uncovered' : 'Uncoverable';
  const [whole, near] = [formatSize(sizeOfPatches(patches), units), `near ${formatPlace(area, place, units)}`];
  const where =
    patches.length === 1
      ? `1 patch, ${near}`
      : `${plural(patches.length, 'patch', 'patches')}; the largest, ${near}, is ${formatSize(size, units)}`;
  return `${state}: ${whole} in ${where}. ${explainer.explainPlace(place, status)}`;
}

/** One problem for each area. Uncovered patches are told of only once something is `placed`. */
export function missedPatchProblems(scene: Scene, verdict: Verdict, explainer: Explainer, placed: boolean): Problem[] {
  const all = missedPatches(scene, verdict);
  const told = placed ? [Status.Uncovered, Status.Uncoverable] : [Status.Uncoverable];
  const byArea = scene.areas.map((area) =>
    told
      .map((status) => all.filter((patch) => patch.area === area && patch.status === status))
      .filter((patches) => patches.length > 0),
  );
  return capped(
    byArea.filter((kinds) => kinds.length > 0),
    (kinds): Problem => {
      const [[{ area, status }]] = kinds;
      return {
        severity: 'warning',
        code: STATUS_NAMES[status],
        message: kinds.map((patches) => describe(scene, explainer, patches)).join(' '),
        path: pathOf(scene, 'targets', area.entry),
        ...(status === Status.Uncovered && { fixes: [{ kind: 'solve' }] }),
      };
    },
    (left) => `${left.length} more areas are partly missed`,
  );
}
