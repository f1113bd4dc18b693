// Moving a shape's corners, and adding one.
import type { Change } from '../../src/drawing/messages';
import { distance, type Point } from '../../src/geometry/point';
import { isBuilt, type Shape } from '../../src/plan/shapes';
import { update } from '../state';
import type { Written } from '../written';
import { isSoundRing } from './draw';
import { edit, snapped, type Drag, type Pointer } from './tool';

interface Reshaping {
  /** The corners next to the one in hand. */
  neighbours: Point[];
  moving?: Point;
  shapesWith(to: Point): Pick<Shape, 'points' | 'closed'>[];
  changesFor(to: Point): Change[];
}

function reshape(written: Written, { neighbours, moving, shapesWith, changesFor }: Reshaping): Drag {
  const aimOf = (pointer: Pointer): Point => snapped(pointer, { guides: neighbours, moving });
  return {
    move(pointer) {
      const aim = aimOf(pointer);
      update({ aim, sketch: { lines: shapesWith(aim), measured: neighbours.map((from) => [from, aim]) } });
    },
    drop(pointer) {
      const aim = aimOf(pointer);
      if (shapesWith(aim).every(({ points, closed }) => !closed || isSoundRing(points, written)))
        edit(written, changesFor(aim));
    },
  };
}

const cornerAt = ({ points, closed }: Shape, corner: number): Point[] =>
  closed ? [points[(corner + points.length) % points.length]] : points.slice(Math.max(0, corner), corner + 1);

/** Where walls meet, their corners move together, so that the joint stays shut. */
export function moveCorner(written: Written, index: number, corner: number): Drag {
  const shape = written.shapes[index];
  const moving = shape.points[corner];
  const moves = (point: Point): boolean => distance(point, moving) === 0;
  const joined = isBuilt(shape)
    ? written.shapes.filter((other) => isBuilt(other) && other.points.some(moves))
    : [shape];
  return reshape(written, {
    moving,
    neighbours: [...cornerAt(shape, corner - 1), ...cornerAt(shape, corner + 1)].filter((point) => !moves(point)),
    shapesWith: (to) =>
      joined.map(({ points, closed }) => ({ closed, points: points.map((point) => (moves(point) ? to : point)) })),
    changesFor: (value) =>
      joined.flatMap(({ points, path }) =>
        points.flatMap((point, i): Change[] => (moves(point) ? [{ kind: 'set', path: [...path, i], value }] : [])),
      ),
  });
}

export function addCorner(written: Written, index: number, after: number): Drag {
  const shape = written.shapes[index];
  return reshape(written, {
    neighbours: [shape.points[after], ...cornerAt(shape, after + 1)],
    shapesWith: (to) => [{ closed: shape.closed, points: shape.points.toSpliced(after + 1, 0, to) }],
    changesFor: (value) => [{ kind: 'insert', path: [...shape.path, after + 1], value }],
  });
}
