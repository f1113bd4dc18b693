// What can be done to the selection.
import type { List } from '../../src/diagnostics/problems/groups';
import type { Change } from '../../src/drawing/messages';
import { niceBelow } from '../../src/drawing/nice';
import { boxAround, cornersOf } from '../../src/geometry/box';
import { round, type Point } from '../../src/geometry/point';
import { entryOfPoint, pathOf, placeOf, type Item } from '../items';
import { shownSensors, state, update } from '../state';
import type { Written } from '../written';
import { isSoundRing } from './draw';
import { changeSensors } from './sensors';
import { edit } from './tool';

export const selectedSensors = (): number[] =>
  state.selection.flatMap(({ kind, index }) => (kind === 'sensor' && index < shownSensors().length ? index : []));

export function togglePin(written: Written): void {
  const indices = selectedSensors().filter((index) => shownSensors()[index].entry >= 0);
  const pinned = !indices.every((index) => shownSensors()[index].pinned);
  changeSensors(written, indices, () => ({ pinned }));
}

/** A generated point has no entry to remove, so its generator excludes a little square around it. */
function excludePoint({ scene }: Written, list: List, point: number): Change {
  const { grid, path, alongWalls } = entryOfPoint(scene, list, point);
  const reach = niceBelow(Math.min(0.05 * scene.floor.metre, ((grid ?? path ?? alongWalls)?.spacing ?? Infinity) / 4));
  const decimals = 1 - Math.floor(Math.log10(reach));
  const value = cornersOf(boxAround(...placeOf(scene, list, point), reach)).map(([x, y]): Point => [
    round(x, decimals),
    round(y, decimals),
  ]);
  return { kind: 'append', path: [list, scene[list].entry[point], 'exclude'], value };
}

function removalOf(item: Item, written: Written): Change[] {
  const path = pathOf(item, written, shownSensors());
  if (item.kind === 'point' && !entryOfPoint(written.scene, item.list, item.index).at)
    return [excludePoint(written, item.list, item.index)];
  if (item.kind === 'sensor') {
    const { entry, site } = shownSensors()[item.index];
    const { sites } = written.scene;
    // A fixed site always holds a sensor, so it must stop being one.
    const paths = [entry >= 0 && path, sites.fixed[site] === 1 && ['sites', sites.entry[site], 'fixed']];
    return paths.flatMap((one) => (one ? { kind: 'remove', path: one } : []));
  }
  if (item.kind !== 'corner') return [{ kind: 'remove', path }];
  const { points, closed, entry } = written.shapes[item.index];
  const rest = points.filter(
    (_, corner) =>
      !state.selection.some(
        (other) => other.kind === 'corner' && other.index === item.index && other.corner === corner,
      ),
  );
  if (rest.length < (closed ? 3 : 2)) return [{ kind: 'remove', path: entry }];
  return !closed || isSoundRing(rest, written) ? [{ kind: 'remove', path }] : [];
}

/** Later items of a list go first, and parts before their whole, so that no removal renumbers one still to come. */
function laterFirst({ path: a }: Change, { path: b }: Change): number {
  const at = a.findIndex((step, i) => step !== b[i]);
  if (at < 0 || at === b.length) return b.length - a.length;
  return a[at] < b[at] ? 1 : -1;
}

export function deleteItems(written: Written, items = state.selection): void {
  const distinct = new Map(
    items.flatMap((item) => removalOf(item, written)).map((change) => [JSON.stringify(change), change]),
  );
  if (distinct.size > 0 && edit(written, [...distinct.values()].sort(laterFirst)))
    update({ selection: [], hover: undefined });
}
