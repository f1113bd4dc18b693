// What stays uncovered, and why.
import { Explainer, STATUS_NAMES } from '../../../diagnostics/explain';
import { Status, type Verdict } from '../../../coverage/judge';
import { sampleOf } from '../../../drawing/typical';
import type { Scene } from '../../../plan/scene';
import { formatNumber, formatPoint, plural } from '../../../plan/words';
import { markup, section, table, type Content } from './markup';

const MOST_ROWS = 200;
/** Of each status. A generator's neighbouring targets fail for the same reason. */
const MOST_OF_A_GENERATOR = 15;

const evenSample = <T>(items: T[], most: number): T[] => sampleOf(items.length, most).map((i) => items[i]);

function targetsToList({ targets }: Scene, { status }: Verdict): number[] {
  const groups = new Map<string, number[]>();
  status.forEach((state, target) => {
    if (state === Status.Covered) return;
    const key = `${targets.entry[target]} ${state}`;
    if (!groups.get(key)?.push(target)) groups.set(key, [target]);
  });
  return evenSample(
    [...groups.values()].flatMap((group) => evenSample(group, MOST_OF_A_GENERATOR)),
    MOST_ROWS,
  );
}

export function missedSection(scene: Scene, verdict: Verdict): Content {
  const title = 'What stays uncovered';
  const { uncovered, uncoverable } = verdict.counts;
  if (uncovered + uncoverable === 0) return section(title, markup`<p>Nothing: every target meets the rule.</p>`);

  const { targets, units } = scene;
  const explainer = new Explainer(scene, verdict);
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
  return section(title, [markup`<p>${sentences}</p>`, table([...columns, { title: 'Why' }], rows)], false);
}
