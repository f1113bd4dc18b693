// Moving a whole wall, hole or area.
import { distance, round, type Point } from '../../src/geometry/point';
import { LENGTH_SLACK } from '../../src/geometry/tolerance';
import { decimalsFor } from '../../src/plan/units';
import { update } from '../state';
import type { Written } from '../written';
import { edit, snapped, type Drag, type Pointer } from './tool';

/** The corner nearest to where the shape was taken does the snapping. Shapes that it touched stay behind. */
export function moveShape(written: Written, index: number, taken: Point): Drag {
  const shape = written.shapes[index];
  const lead = shape.points.reduce((best, point) => (distance(point, taken) < distance(best, taken) ? point : best));
  const decimals = decimalsFor(LENGTH_SLACK, written.scene.units);
  const aimOf = (pointer: Pointer): Point =>
    snapped(
      { ...pointer, at: [lead[0] + pointer.at[0] - taken[0], lead[1] + pointer.at[1] - taken[1]] },
      { guides: [lead], carried: shape.points },
    );
  const movedTo = (aim: Point): Point[] =>
    shape.points.map(([x, y]) => [round(x + aim[0] - lead[0], decimals), round(y + aim[1] - lead[1], decimals)]);
  return {
    move(pointer) {
      const aim = aimOf(pointer);
      update({ aim, sketch: { lines: [{ points: movedTo(aim), closed: shape.closed }], measured: [[lead, aim]] } });
    },
    drop(pointer) {
      const aim = aimOf(pointer);
      if (distance(aim, lead) === 0) return;
      edit(written, [{ kind: 'set', path: shape.path, value: movedTo(aim) }]);
    },
  };
}
