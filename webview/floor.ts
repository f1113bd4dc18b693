// The points of areas, which can be pointed at as targets can.
import { placeAt } from '../src/coverage/area/tiles';
import { judge, type Verdict } from '../src/coverage/judge';
import { withPlacesOf, type MissedPatch } from '../src/diagnostics/patches';
import { memo } from '../src/drawing/memo';
import { isSmall, patchesIn } from '../src/drawing/paint-patches';
import { distance, type Point } from '../src/geometry/point';
import { runsHold } from '../src/geometry/runs';
import type { Scene } from '../src/plan/scene';
import type { FloorItem } from './items';
import { state } from './state';

/** In pixels: a patch that is too small to point at draws the pointer from this far. */
const SMALL_PATCH_REACH = 7;

export const middleOf = ({ areas }: Scene, { area, middle: [column, row] }: MissedPatch): FloorItem => ({
  kind: 'floor',
  index: areas.indexOf(area),
  column,
  row,
});

export const patchAt = (scene: Scene, verdict: Verdict, { index, column, row }: FloorItem): MissedPatch | undefined =>
  patchesIn(verdict)(scene).find(({ area, runs }) => area === scene.areas[index] && runsHold(runs, column, row));

export function smallPatchNear(scene: Scene, at: Point): FloorItem | undefined {
  const { verdict, view } = state;
  const away = ({ place }: MissedPatch): number => distance(at, [place.x, place.y]) * view.scale;
  const near = (verdict ? patchesIn(verdict)(scene) : [])
    .filter((patch) => isSmall(patch, view) && away(patch) <= SMALL_PATCH_REACH)
    .sort((a, b) => away(a) - away(b));
  return near.length > 0 ? middleOf(scene, near[0]) : undefined;
}

/** Where areas overlap, one that is missed there comes first. */
export function floorAt(scene: Scene, [x, y]: Point): FloorItem | undefined {
  const { verdict } = state;
  const items = scene.areas.flatMap(({ xs, ys, spacing, points }, index): FloorItem[] => {
    const [column, row] = [Math.round((x - xs[0]) / spacing), Math.round((y - ys[0]) / spacing)];
    const isOn = column >= 0 && row >= 0 && column < xs.length && row < ys.length && points.has(column, row);
    return isOn ? [{ kind: 'floor', index, column, row }] : [];
  });
  return items.find((item) => verdict && patchAt(scene, verdict, item)) ?? items.at(0);
}

/** The point as the one target of a scene, with its verdict. */
export const asTarget = memo((item: FloorItem) =>
  memo(({ sensors }: Verdict) =>
    memo((whole: Scene) => {
      const area = whole.areas[item.index];
      const scene = withPlacesOf(whole, area, [placeAt(area, item.column, item.row)]);
      return { scene, verdict: judge(scene, sensors) };
    }),
  ),
);
