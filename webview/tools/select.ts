// The tool for pointing at, selecting and dragging what is there.
import { spacingOnScreen } from '../../src/drawing/paint-points';
import type { Point } from '../../src/geometry/point';
import { post } from '../host';
import { pick, ROOM_TO_GRAB } from '../input/pick';
import { entryOfPoint, isHandle, isSame, pathOf, type Item } from '../items';
import { shownSensors, state, update } from '../state';
import type { Written } from '../written';
import { addCorner, moveCorner } from './corners';
import { movePoint } from './points';
import { moveSensor, tiltSensor, turnSensor } from './sensors';
import { moveShape } from './shapes';
import { whyLocked, type Drag, type Tool } from './tool';

/** With more of a kind than this, a drag on one that is not selected is meant to pan. */
const FEW = 100;

const isSelected = (item: Item): boolean => state.selection.some((other) => isSame(item, other));

export function canGrab(item: Item, { scene, shapes }: Written): boolean {
  if (whyLocked()) return false;
  if (item.kind === 'sensor') return (shownSensors().at(item.index)?.entry ?? -1) >= 0;
  if (item.kind === 'shape') {
    const kind = shapes.at(item.index)?.kind;
    return kind !== 'outline' && (isSelected(item) || ((kind === 'wall' || kind === 'hole') && shapes.length < FEW));
  }
  if (item.kind !== 'point') return !['generator', 'floor'].includes(item.kind);
  const apart = spacingOnScreen(scene[item.list], state.view) >= ROOM_TO_GRAB;
  return (
    entryOfPoint(scene, item.list, item.index).at !== undefined &&
    (apart || isSelected(item) || scene.plan[item.list].length < FEW)
  );
}

function dragOf(item: Item, written: Written, at: Point): Drag | undefined {
  switch (item.kind) {
    case 'sensor':
      return moveSensor(written, item.index);
    case 'heading':
      return turnSensor(written, item.index);
    case 'tilt':
      return tiltSensor(written, item.index);
    case 'point':
      return movePoint(written, item.list, item.index);
    case 'shape':
      return moveShape(written, item.index, at);
    case 'corner':
      return moveCorner(written, item.index, item.corner);
    case 'midpoint':
      return addCorner(written, item.index, item.corner);
    default:
      return undefined;
  }
}

/** Selects an item and shows its entry in the text. */
function select(item: Item, written: Written, others: Item[] = []): void {
  update({ selection: [...others, item], cursor: undefined });
  const inText = item.kind !== 'sensor' || (state.trial?.source ?? 'gesture') === 'gesture';
  if (inText) post({ type: 'reveal', path: pathOf(item, written, shownSensors()) });
}

export const selectTool: Tool = {
  label: 'Select and move',
  key: 'v',
  hint: 'Point at a place or a sensor to see why. Drag to move it. Shift-click a second sensor for their pair.',
  point({ pixel }) {
    const hover = pick(pixel);
    if (!isSame(hover, state.hover)) update({ hover });
  },
  click({ pixel, extend }, written) {
    const item = pick(pixel);
    if (item && isHandle(item)) return;
    if (!item || item.kind === 'floor') update({ selection: extend ? state.selection : [], cursor: undefined });
    else if (extend && isSelected(item)) update({ selection: state.selection.filter((other) => !isSame(item, other)) });
    else select(item, written, extend ? state.selection : []);
  },
  grab({ pixel, at }, written) {
    const item = pick(pixel);
    if (!item || !canGrab(item, written)) return undefined;
    if (!isHandle(item) && !isSelected(item)) update({ selection: [item] });
    return dragOf(item, written, at);
  },
};
