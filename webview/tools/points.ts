// Adding and moving sites and targets, one at a time or by a generator.
import type { List } from '../../src/diagnostics/problems/groups';
import { niceBelow } from '../../src/drawing/nice';
import { typicalHeight } from '../../src/drawing/typical';
import { longerSide, sidesOf } from '../../src/geometry/box';
import { boxOf, type Point } from '../../src/geometry/point';
import type { Scene } from '../../src/plan/scene';
import { entryOfPoint, placeOf } from '../items';
import { update } from '../state';
import type { Written } from '../written';
import { edit, snapped, type Drag, type Pointer, type Tool } from './tool';

const TARGETS_AN_AREA = 6000;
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

/** Half a metre, but finer in an area too small for that and coarser in one that would get too many. */
export function addTargetGrid(written: Written, within?: Point[]): boolean {
  const { scene } = written;
  const { metre, shapes } = scene.floor;
  const box = boxOf(within ?? shapes.outline ?? []);
  const [width, depth] = box ? sidesOf(box) : [0, 0];
  const usual = Math.max(0.5 * metre, Math.sqrt((width * depth) / TARGETS_AN_AREA));
  const spacing = niceBelow(Math.min(usual, Math.min(width, depth) / 4));
  const grid = within ? { spacing, within } : { spacing, clearance: spacing / 2 };
  return append(written, 'targets', { grid, ...heightFor(scene, 'targets') });
}

export function addSitesAlongWalls(written: Written): void {
  const { scene } = written;
  const { box, metre } = scene.floor;
  if (!box) return update({ remark: 'Draw an outline or a wall first.' });
  const side = longerSide(box);
  const spacing = niceBelow(Math.min(Math.max(metre, side / SITES_A_SIDE), side / 6));
  append(written, 'sites', { alongWalls: { spacing }, ...heightFor(scene, 'sites') });
}
