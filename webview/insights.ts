// What takes a moment to work out about the things pointed at or selected. It waits until the pointer rests.
import { Status, type Verdict } from '../src/coverage/judge';
import { rulesOf } from '../src/coverage/rule';
import { formatSize } from '../src/diagnostics/figures';
import { floorServedBy } from '../src/drawing/floor-served';
import {
  dependantsOf,
  regionOfPair,
  regionSeenBy,
  regionThatFixes,
  sitesThatFix,
  targetsOfPair,
} from '../src/drawing/regions';
import { padded } from '../src/geometry/box';
import type { Box } from '../src/geometry/point';
import type { Scene } from '../src/plan/scene';
import { formatList, plural } from '../src/plan/words';
import { asTarget } from './floor';
import { isSame, itemsAt, type Item } from './items';
import { shownSensors, state, update, watch, type Insight } from './state';

const PAUSE_MS = 50;

const countOf = (flags: Uint8Array): number => flags.reduce((sum, flag) => sum + flag, 0);

function insightInto(about: Item[], scene: Scene, verdict: Verdict, box: Box): Insight | undefined {
  const [first, second] = about;
  if (about.length <= 2 && about.length > 0 && about.every(({ kind }) => kind === 'sensor')) {
    const [a, b] = about.map(({ index }) => verdict.sensors[index]);
    if (!a) return undefined;
    if (second && b) {
      const verb = rulesOf(scene).some((rule) => rule.isAboutPairs) ? 'are a good pair for' : 'both serve';
      const what = scene.areas.length > 0 ? 'what is' : `${plural(targetsOfPair(scene, a, b).length, 'target')},`;
      const text = `They ${verb} ${what} in the lit region.`;
      return {
        about,
        region: regionOfPair(scene, a, b, box),
        marked: { list: 'targets', points: new Uint8Array() },
        text,
      };
    }
    const { served, needy } = dependantsOf(scene, verdict, first.index);
    const count = countOf(needy);
    const lit = { about, region: regionSeenBy(scene, a, box), marked: { list: 'targets' as const, points: needy } };
    if (scene.areas.length === 0) {
      const text = `It serves ${plural(served, 'target')}. ${count === 0 ? 'None depends on it.' : `${plural(count, 'depends', 'depend')} on it.`}`;
      return { ...lit, text };
    }
    const floor = floorServedBy(scene, verdict.sensors, a);
    const amount = (size: number, targets: number): string =>
      formatList([
        ...(size > 0 ? [formatSize(size, scene.units)] : []),
        ...(targets > 0 ? [plural(targets, 'target')] : []),
      ]) || 'nothing';
    const text = `It serves ${amount(floor.served, served)}. Without it, ${amount(floor.needy, count)} would be lost.`;
    return { ...lit, needyOutline: floor.needyOutline, text };
  }
  if (about.length === 1 && first.kind === 'floor') {
    const alone = asTarget(first)(verdict)(scene);
    const insight = insightInto([{ kind: 'point', list: 'targets', index: 0 }], alone.scene, alone.verdict, box);
    return insight && { ...insight, about, text: insight.text.replace('cover it', 'cover this spot') };
  }
  if (about.length !== 1 || first.kind !== 'point' || first.list !== 'targets') return undefined;
  if (verdict.status[first.index] === Status.Covered || verdict.sensors.length === 0) return undefined;
  const region = regionThatFixes(scene, verdict, first.index, box);
  const points = sitesThatFix(scene, verdict, first.index);
  const count = countOf(points);
  const sites = count === 0 ? 'which holds no free site' : `which holds ${plural(count, 'free site')}`;
  const text = region.length > 0 ? `One more sensor would cover it from the hatched area, ${sites}.` : '';
  return { about, region, marked: { list: 'sites', points }, text };
}

/** What the text's cursor is on. */
export const cursorItems = (): Item[] => (state.cursor && state.written ? itemsAt(state.cursor, state.written) : []);

export const insightFor = (items: Item[]): Insight | undefined =>
  state.insights.find(({ about }) => about.length === items.length && about.every((item, i) => isSame(item, items[i])));

/** The groups of items that the user is looking at, the most pressing first. */
function subjects(): Item[][] {
  const { hover, selection } = state;
  const pointed = hover ? [hover] : cursorItems();
  const isSelected = selection.length === 1 && isSame(selection[0], pointed[0]);
  return [isSelected || pointed.length > 1 ? [] : pointed, selection].filter((items) => items.length > 0);
}

export function keepInsights(): void {
  let timer: number | undefined;
  let { view } = state;
  function work(): void {
    const { written, verdict } = state;
    if (!written || verdict?.sensors !== shownSensors()) return;
    const box = padded(state.view.box, 20 / state.view.scale);
    const find = (items: Item[]): Insight | undefined =>
      (view === state.view ? insightFor(items) : undefined) ?? insightInto(items, written.scene, verdict, box);
    update({ insights: subjects().flatMap((items) => find(items) ?? []) });
    view = state.view;
  }
  watch(['verdict', 'trial'], () => update({ insights: [] }));
  watch(['hover', 'selection', 'cursor', 'verdict', 'trial', 'view', 'dragging'], () => {
    clearTimeout(timer);
    update({ insights: subjects().flatMap((items) => insightFor(items) ?? []) });
    if (subjects().length > 0) timer = setTimeout(work, (view === state.view && !state.dragging ? 1 : 4) * PAUSE_MS);
  });
}
