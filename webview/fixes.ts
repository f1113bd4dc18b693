// The fix of a target, or of the bare floor under the pointer.
import { fixAt, placeAt, type Fix } from '../src/drawing/fix';
import { memo } from '../src/drawing/memo';
import { placeOf, type Place, type Scene } from '../src/plan/scene';
import { Sensing } from '../src/sensing/sensing';
import { shownSensors, state } from './state';
import type { Written } from './written';

const sensingOf = memo((stage: Scene) => new Sensing(stage));

const fixOf = ({ stage }: Written, place: Place): Fix => fixAt(sensingOf(stage), shownSensors(), place);

export const fixOfTarget = (written: Written, target: number): Fix =>
  fixOf(written, placeOf(written.scene.targets, target));

/** Undefined unless the pointer is idle on free floor that some sensor serves. */
export function fixUnderPointer(): Fix | undefined {
  const { written, pointer, hover, tool, dragging, view, layers } = state;
  if (!written || !pointer || hover || dragging || tool !== 'select' || !layers.sensors) return undefined;
  const place = placeAt(written.scene, view.toPlan(pointer.pixel));
  const fix = place && fixOf(written, place);
  return fix?.links.length ? fix : undefined;
}
