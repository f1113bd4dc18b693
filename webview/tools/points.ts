// Adding and moving sites and targets, one at a time or by a generator.
import type { List } from '../../src/diagnostics/problems/groups';
import { niceBelow } from '../../src/drawing/nice';
import { typicalHeight } from '../../src/drawing/typical';
import { longerSide, sidesOf } from '../../src/geometry/box';
import { boxOf, type Point } from '../../src/geometry/point';
import { DEFAULT_RESOLUTION_METRES } from '../../src/plan/generators/area';
import type { Scene } from '../../src/plan/scene';
import { entryOfPoint, placeOf } from '../items';
import { update } from '../state';
import type { Written } from '../written';
import { edit, snapped, type Drag, type Pointer, type Tool } from './tool';

const POINTS_AN_AREA = 10_000_000;
const POINTS_ACROSS = 8;
const CLEARANCE_METRES = 0.25;
const SITES_A_SIDE = 80;

const aimOf = (pointer: Pointer): Point => snapped(pointer, { gridOnly: true });

/** A new entry stands as high as most of its list. */
function heightFor(scene: Scene, list: List): { height?: number } {
  const height = typicalHeight(scene[list]);
  return height > 0 ? { height } : {};
}

const append = (written: Written, list: List, value: unknown): boolean =>
  edit(written, [{ kind: 'append', path: [list], value }]);

export const pointTool = (list: List, key: string): Tool => ({
  label: list === 'sites' ? 'Add a site' : 'Add a target',
  key,
  hint: `Click where ${list === 'sites' ? 'a sensor may go' : 'something must be located'}. Hold Alt to leave the grid.`,
  point: (pointer) => update({ aim: aimOf(pointer) }),
  click(pointer, written) {
    const [at, raised] = [aimOf(pointer), heightFor(written.scene, list)];
    append(written, list, raised.height ? { at, ...raised } : at);
  },
});

export function movePoint(written: Written, list: List, point: number): Drag | undefined {
  const { scene } = written;
  if (!entryOfPoint(scene, list, point).at) return undefined;
  const from = placeOf(scene, list, point);
  return {
    move: (pointer) => update({ aim: aimOf(pointer), sketch: { lines: [], measured: [[from, aimOf(pointer)]] } }),
    drop: (pointer) =>
      edit(written, [{ kind: 'amend', path: [list, scene[list].entry[point]], fields: { at: aimOf(pointer) } }]),
  };
}

/** With no `within` it is the whole floor, but for a margin by the walls. A tiny or a huge one gets its own resolution. */
export function addArea(written: Written, within?: Point[]): boolean {
  const { scene } = written;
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
  return append(written, 'targets', { area, ...heightFor(scene, 'targets') });
}

export function addSitesAlongWalls(written: Written): void {
  const { scene } = written;
  const { box, metre } = scene.floor;
  if (!box) return update({ remark: 'Draw an outline or a wall first.' });
  const side = longerSide(box);
  const spacing = niceBelow(Math.min(Math.max(metre, side / SITES_A_SIDE), side / 6));
  append(written, 'sites', { alongWalls: { spacing }, ...heightFor(scene, 'sites') });
}
