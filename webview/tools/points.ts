// Adding and moving sites and targets, one at a time or by a generator.
import type { List } from '../../src/diagnostics/problems/groups';
import type { Point } from '../../src/geometry/point';
import type { Mount } from '../../src/plan/presets';
import { entryOfPoint, placeOf } from '../items';
import { areaEntry, heightFor, sitesEntry } from '../setup/entries';
import { update } from '../state';
import type { Written } from '../written';
import { edit, snapped, type Drag, type Pointer, type Tool } from './tool';

const aimOf = (pointer: Pointer): Point => snapped(pointer, { gridOnly: true });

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

export const addArea = (written: Written, within?: Point[]): boolean =>
  append(written, 'targets', areaEntry(written.scene, within));

export function addSites(written: Written, mount: Mount): void {
  const entry = sitesEntry(written.scene, mount);
  if (entry) append(written, 'sites', entry);
  else update({ remark: 'Draw an outline or a wall first.' });
}
