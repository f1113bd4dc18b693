// What stays uncovered, and why.
import { Explainer, STATUS_NAMES } from '../../../diagnostics/explain';
import { formatSize } from '../../../diagnostics/figures';
import { formatPlace, missedPatches, sizeOfPatches } from '../../../diagnostics/patches';
import { Status, type Verdict } from '../../../coverage/judge';
import { sampleOf } from '../../../drawing/typical';
import { addTo } from '../../../geometry/groups';
import { isSample, type Scene } from '../../../plan/scene';
import { formatLength, formatNumber, formatPoint, plural } from '../../../plan/words';
import { markup, section, table, type Content } from './markup';

const MOST_ROWS = 200;
const MOST_PATCHES = 50;
/** Of each status. A generator's neighbouring targets fail for the same reason. */
const MOST_OF_A_GENERATOR = 15;

const evenSample = <T>(items: T[], most: number): T[] => sampleOf(items.length, most).map((i) => items[i]);

function targetsToList(scene: Scene, { status }: Verdict): number[] {
  const { targets } = scene;
  const groups = new Map<string, number[]>();
  status.forEach((state, target) => {
    if (state === Status.Covered || isSample(scene, target)) return;
    addTo(groups, `${targets.entry[target]} ${state}`, target);
  });
  return evenSample(
    [...groups.values()].flatMap((group) => evenSample(group, MOST_OF_A_GENERATOR)),
    MOST_ROWS,
  );
}

function patchList(scene: Scene, verdict: Verdict, explainer: Explainer): Content {
  const { units } = scene;
  const patches = missedPatches(scene, verdict);
  if (patches.length === 0) return undefined;
  const sentence = (status: number, meaning: string): string | false => {
    const own = patches.filter((patch) => patch.status === status);
    const amount = `${formatSize(sizeOfPatches(own), units)} in ${plural(own.length, 'patch', 'patches')}`;
    return own.length > 0 && `${amount} is ${STATUS_NAMES[status]}: ${meaning}. `;
  };
  const rows = patches
    .slice(0, MOST_PATCHES)
    .map(({ area, size, place, status }) => [
      formatSize(size, units),
      formatPlace(area, place, units) + (area.z > 0 ? `, ${formatLength(area.z, units)} high` : ''),
      STATUS_NAMES[status],
      explainer.explainPlace(place, status),
    ]);
  const sentences = [
    sentence(Status.Uncovered, 'the sites allow a layout that covers it'),
    sentence(Status.Uncoverable, 'a sensor on every site would not be enough'),
    rows.length < patches.length &&
      `The table lists the ${rows.length} largest patches, and the drawing shows them all.`,
  ];
  const columns = ['Patch', `Near (${units})`, 'Status'].map((name) => ({ title: name, kind: 'short' as const }));
  return [markup`<p>${sentences}</p>`, table([...columns, { title: 'Why' }], rows)];
}

function targetList(scene: Scene, verdict: Verdict, explainer: Explainer): Content {
  const { uncovered, uncoverable } = verdict.otherTargets ?? verdict.counts;
  if (uncovered + uncoverable === 0) return undefined;
  const { targets, units } = scene;
  const rows = targetsToList(scene, verdict).map((target) => [
    targets.id(target),
    formatPoint(targets.x[target], targets.y[target], units),
    STATUS_NAMES[verdict.status[target]],
    explainer.explain(target),
  ]);
  const are = (count: number): string => plural(count, 'target is', 'targets are');
  const sentences = [
    uncovered > 0 &&
      `${are(uncovered)} uncovered: the sites allow a layout that covers ${uncovered === 1 ? 'it' : 'each'}. `,
    uncoverable > 0 && `${are(uncoverable)} uncoverable: a sensor on every site would not be enough. `,
    rows.length < uncovered + uncoverable &&
      `The table lists ${formatNumber(rows.length)}, and the drawing marks them all.`,
  ];
  const columns = ['Target', `Place (${units})`, 'Status'].map((name) => ({ title: name, kind: 'short' as const }));
  return [markup`<p>${sentences}</p>`, table([...columns, { title: 'Why' }], rows)];
}

export function missedSection(scene: Scene, verdict: Verdict): Content {
  const title = 'What stays uncovered';
  const { counts, area, otherTargets } = verdict;
  if (counts.covered === counts.total) {
    const all = area ? `all the floor asked for${otherTargets?.total ? ', and every target,' : ''}` : 'every target';
    return section(title, markup`<p>Nothing: ${all} meets the rule.</p>`);
  }
  const explainer = new Explainer(scene, verdict);
  return section(title, [patchList(scene, verdict, explainer), targetList(scene, verdict, explainer)], 'long');
}
