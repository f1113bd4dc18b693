// Scaling and moving the picture that is being traced.
import { distance, type Point } from '../../src/geometry/point';
import { refitOnNextEdit } from '../camera';
import { imageBox, imageScale } from '../image';
import { tidy } from '../input/snap';
import { state, update } from '../state';
import type { Written } from '../written';
import { edit, snapped, type Pointer, type Tool } from './tool';

let first: Point | undefined;

/** Nearly level or plumb is taken to be so. */
function rulerEnd({ at, free }: Pointer): Point {
  const align = (axis: number): number =>
    first && !free && Math.abs(at[axis] - first[axis]) * state.view.scale < 4 ? first[axis] : at[axis];
  return [align(0), align(1)];
}

export const scaleTool: Tool = {
  label: "Set the image's scale",
  key: 'r',
  hint: 'Click two points of the image whose distance you know. The farther apart, the better.',
  reset() {
    first = undefined;
    update({ ruler: undefined, sketch: undefined });
  },
  point(pointer) {
    if (first) update({ sketch: { lines: [{ points: [first, rulerEnd(pointer)], closed: false }], measured: [] } });
  },
  click(pointer) {
    const end = rulerEnd(pointer);
    if (!first)
      update({ ruler: undefined, sketch: { lines: [{ points: [(first = end)], closed: false }], measured: [] } });
    else if (distance(first, end) > 0) {
      update({ ruler: [first, end], sketch: undefined });
      first = undefined;
    }
  },
};

/** Scales the image about its bottom left corner, so that the ruler is `length` long. */
export function setRulerLength(written: Written, [from, to]: [Point, Point], length: number): void {
  const value = Number(((imageScale() * length) / distance(from, to)).toPrecision(5));
  if (!edit(written, [{ kind: 'set', path: ['floorplan', 'image', 'scale'], value }])) return;
  refitOnNextEdit();
  update({ tool: 'select' });
}

export const moveImageTool: Tool = {
  label: 'Move the image',
  key: 'm',
  hint: 'Drag a point of the image to where it belongs. It snaps to corners unless you hold Alt.',
  point() {},
  click() {},
  grab({ at: from }, written) {
    const box = imageBox();
    const shiftOf = (pointer: Pointer): Point => [snapped(pointer)[0] - from[0], snapped(pointer)[1] - from[1]];
    return (
      box && {
        move: (pointer) => update({ aim: snapped(pointer), imageShift: shiftOf(pointer) }),
        drop(pointer) {
          const [dx, dy] = shiftOf(pointer);
          edit(written, [
            { kind: 'set', path: ['floorplan', 'image', 'at'], value: tidy([box.minX + dx, box.minY + dy]) },
          ]);
        },
      }
    );
  },
};
