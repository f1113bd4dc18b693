// The generators that the preview adds, sized to the floor.
import type { List } from '../../src/diagnostics/problems/groups';
import { niceBelow } from '../../src/drawing/nice';
import { typicalHeight } from '../../src/drawing/typical';
import { longerSide, sidesOf } from '../../src/geometry/box';
import { boxOf, type Point } from '../../src/geometry/point';
import { asEntry } from '../../src/plan/entries';
import type { SiteEntry, TargetEntry } from '../../src/plan/format';
import { DEFAULT_RESOLUTION_METRES } from '../../src/plan/generators/area';
import { presetIn, presetOf, type Mount } from '../../src/plan/presets';
import type { Scene } from '../../src/plan/scene';

const POINTS_AN_AREA = 10_000_000;
const POINTS_ACROSS = 8;
const CLEARANCE_METRES = 0.25;
const SITES_A_SIDE = 80;

/** The height of most of a list, or for an empty one the usual height for what is being installed. */
export function usualHeight(scene: Scene, list: List): number {
  if (scene[list].count > 0) return typicalHeight(scene[list]);
  const preset = presetOf(scene.plan);
  return (preset && presetIn(preset, scene.units).heights?.[list]) ?? 0;
}

export function heightFor(scene: Scene, list: List): { height?: number } {
  const height = usualHeight(scene, list);
  return height > 0 ? { height } : {};
}

/** With no `within` it is the whole floor, but for a margin by the walls. A tiny or a huge one gets its own resolution. */
export function areaEntry(scene: Scene, within?: Point[]): TargetEntry {
  const { metre, shapes } = scene.floor;
  const box = boxOf(within ?? shapes.outline ?? []);
  const [width, depth] = box ? sidesOf(box) : [0, 0];
  const usual = DEFAULT_RESOLUTION_METRES * metre;
  const fitting = Math.min(
    Math.max(usual, Math.sqrt((width * depth) / POINTS_AN_AREA)),
    Math.min(width, depth) / POINTS_ACROSS,
  );
  const area = {
    ...(within ? { within } : { clearance: niceBelow(Math.min(CLEARANCE_METRES * metre, Math.min(width, depth) / 8)) }),
    ...(fitting !== usual && { resolution: niceBelow(fitting) }),
  };
  return { area, ...heightFor(scene, 'targets') };
}

export function mountOf(item: Point | SiteEntry): Mount | undefined {
  const { alongWalls, grid } = asEntry(item);
  return alongWalls ? 'walls' : grid && 'ceiling';
}

/** Undefined until there is a floor. What the plan's first generator of sites leaves out, such as a yard, stays out. */
export function sitesEntry(scene: Scene, mount: Mount): SiteEntry | undefined {
  const { box, metre } = scene.floor;
  if (!box) return undefined;
  const side = longerSide(box);
  const spacing = niceBelow(Math.min(Math.max(metre, side / SITES_A_SIDE), side / 6));
  const first = asEntry<SiteEntry>(scene.plan.sites.find(mountOf) ?? {});
  const exclude = first.exclude ?? (first.alongWalls ?? first.grid)?.exclude;
  return {
    ...(mount === 'walls'
      ? { alongWalls: { spacing } }
      : { grid: { spacing, clearance: niceBelow(Math.min(CLEARANCE_METRES * metre, spacing / 4)) } }),
    ...(exclude && { exclude }),
    ...heightFor(scene, 'sites'),
  };
}
