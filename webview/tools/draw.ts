// Drawing lines and rings, corner by corner or by one drag.
import type { Change } from '../../src/drawing/messages';
import { cornersOf } from '../../src/geometry/box';
import { boxOf, distance, type Box, type Point } from '../../src/geometry/point';
import { selfCrossing, signedArea, tidyRing } from '../../src/geometry/polygon';
import { asEntry, generatorOf, type PointEntry } from '../../src/plan/entries';
import { update } from '../state';
import type { Written } from '../written';
import { addArea } from './points';
import { edit, snapped, type Pointer, type Tool } from './tool';

/** A ring that the plan would refuse is better not written. */
export function isSoundRing(ring: Point[], { scene }: Written): boolean {
  const crosses = selfCrossing(tidyRing(ring, scene.floor.hair), scene.floor.hair) !== undefined;
  const flat = Math.abs(signedArea(ring)) < scene.floor.onEdge ** 2;
  if (crosses || flat)
    update({ remark: crosses ? 'That shape would cross itself.' : 'That shape would have no area.' });
  return !crosses && !flat;
}

interface Drawing {
  label: string;
  key: string;
  closed: boolean;
  /** There is seldom a second, so the tool is put down after one. */
  once?: boolean;
  write(points: Point[], written: Written): boolean;
}

function drawingTool({ label, key, closed, once, write }: Drawing): Tool {
  let corners: Point[] = [];
  const aimOf = (pointer: Pointer): Point => snapped(pointer, { guides: corners });

  function reset(): void {
    corners = [];
    update({ sketch: undefined });
  }

  function show(aim?: Point): void {
    const last = corners.at(-1);
    const lines = [{ points: aim ? [...corners, aim] : corners, closed }];
    update({ aim, sketch: last && { lines, measured: aim ? [[last, aim]] : [] } });
  }

  function complete(points: Point[], written: Written): void {
    if (points.length < (closed ? 3 : 2)) return update({ remark: `This needs at least ${closed ? 3 : 2} corners.` });
    if ((closed && !isSoundRing(points, written)) || !write(points, written)) return;
    reset();
    if (once) update({ tool: 'select' });
  }

  return {
    label,
    key,
    hint: closed
      ? 'Click each corner, then the first again. Or drag a rectangle. Alt stops snapping.'
      : 'Click each corner, then the last again. Or drag one stretch. Alt stops snapping.',
    reset,
    point: (pointer) => show(aimOf(pointer)),
    click(pointer, written) {
      const aim = aimOf(pointer);
      const isAt = (corner?: Point): boolean => corner !== undefined && distance(corner, aim) === 0;
      if (isAt(corners.at(-1)) || (closed && isAt(corners[0]))) return complete(corners, written);
      corners = [...corners, aim];
      if (corners.length > 3 && isAt(corners[0])) complete(corners, written);
      else show(aim);
    },
    grab(start, written) {
      if (corners.length > 0) return undefined;
      const from = snapped(start);
      const endOf = (pointer: Pointer): Point => snapped(pointer, { guides: closed ? [] : [from] });
      const shapeTo = (to: Point): Point[] => (closed ? cornersOf(boxOf([from, to]) as Box) : [from, to]);
      return {
        move(pointer) {
          const points = shapeTo(endOf(pointer));
          const measured = points.slice(1, 3).map((to, i): [Point, Point] => [points[i], to]);
          update({ aim: endOf(pointer), sketch: { lines: [{ points, closed }], measured } });
        },
        drop: (pointer) => distance(from, endOf(pointer)) > 0 && complete(shapeTo(endOf(pointer)), written),
      };
    },
    finish(written) {
      if (corners.length === 0) return false;
      complete(corners, written);
      return true;
    },
    back() {
      if (corners.length === 0) return false;
      corners = corners.slice(0, -1);
      show();
      return true;
    },
  };
}

const appendTo =
  (list: string): Drawing['write'] =>
  (value, written) =>
    edit(written, [{ kind: 'append', path: ['floorplan', list], value }]);

function exclude(ring: Point[], written: Written): boolean {
  const changes = written.scene.plan.targets.flatMap((item, i): Change[] =>
    generatorOf(asEntry<PointEntry>(item)) ? [{ kind: 'append', path: ['targets', i, 'exclude'], value: ring }] : [],
  );
  if (changes.length > 0) return edit(written, changes);
  update({ remark: 'Only generated targets can be left out, and this plan has none.' });
  return true;
}

export const DRAWING_TOOLS = {
  outline: drawingTool({
    label: 'Draw the outline',
    key: 'o',
    closed: true,
    once: true,
    write: (value, written) => edit(written, [{ kind: 'set', path: ['floorplan', 'outline'], value }]),
  }),
  wall: drawingTool({ label: 'Draw a wall', key: 'w', closed: false, write: appendTo('walls') }),
  hole: drawingTool({ label: 'Draw a hole', key: 'h', closed: true, write: appendTo('holes') }),
  area: drawingTool({
    label: 'Draw a target area',
    key: 'a',
    closed: true,
    once: true,
    write: (ring, written) => addArea(written, ring),
  }),
  exclusion: drawingTool({
    label: 'Leave an area out of the targets',
    key: 'x',
    closed: true,
    once: true,
    write: exclude,
  }),
};
