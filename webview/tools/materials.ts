// Setting what the selected walls and holes are made of.
import type { Change } from '../../src/drawing/messages';
import { commonMaterials } from '../../src/plan/materials';
import type { Shape } from '../../src/plan/shapes';
import { state } from '../state';
import type { Written } from '../written';
import { edit } from './tool';

export const selectedObstacles = ({ shapes }: Written): Shape[] =>
  state.selection
    .flatMap(({ kind, index }) => (kind === 'shape' ? (shapes[index] ?? []) : []))
    .filter(({ kind }) => kind === 'wall' || kind === 'hole');

/** With no name, they name none. A common material that the plan lacks is added to its `materials`. */
export function setMaterial(written: Written, name?: string): void {
  const { materials, units } = written.scene;
  const changes = selectedObstacles(written)
    .filter(({ material }) => material !== name)
    .map(({ entry }): Change => ({ kind: 'amend', path: entry, fields: { material: name ?? null } }));
  if (name !== undefined && !materials.has(name)) {
    changes.push({ kind: 'set', path: ['materials', name], value: commonMaterials(units).get(name) });
  }
  edit(written, changes);
}
