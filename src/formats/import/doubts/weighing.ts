// A finished floor and the drawing that it came from, in the same units.
import { midpoint } from '../../../geometry/box';
import type { Point } from '../../../geometry/point';
import { shapesOf } from '../../../plan/entries';
import type { Drawing, Shape } from '../drawing';
import type { BuiltFloor } from '../floor/build';
import type { Canvas } from '../floor/canvas';
import * as R from '../floor/region';
import type { Path, Region } from '../floor/region';
import { canvasFor, regionOf } from '../floor/spaces';
import type { Selection } from '../meaning/select';
import { meaningOf } from '../names';

export interface Weighing {
  canvas: Canvas;
  floor: BuiltFloor;
  outline: Region;
  solids: Region;
  walls: Path[];
  taken: Shape[];
  others: Shape[];
  /** All that the file draws, with what was left out as dashes or doors. */
  drawn: Shape[];
  /** A shape's lines on the canvas. */
  linesOf: (shape: Shape) => Path[];
  /** Nothing says that all that was taken is built, so other things may be among it. */
  isMixed: boolean;
  /** The file itself says where its floor is. */
  isMapped: boolean;
}

export function weighing(
  floor: BuiltFloor,
  selection: Selection,
  { shapes: drawn, typed }: Drawing,
  metresPerUnit: number,
  grain: number,
): Weighing {
  const canvas = canvasFor(floor.floorplan, grain);
  const { outline, holes, walls } = shapesOf(floor.floorplan);
  const inMetres = ([x, y]: Point): Point => [x * metresPerUnit, y * metresPerUnit];
  return {
    canvas,
    floor,
    outline: regionOf(canvas, outline ? [outline] : []),
    solids: R.union(
      regionOf(
        canvas,
        holes.map(({ points }) => points),
      ),
    ),
    walls: walls.map(({ points }) => canvas.path(points)),
    drawn,
    taken: selection.shapes,
    others: selection.others,
    linesOf: ({ paths }) => paths.map((path) => canvas.path(path.map(inMetres))),
    isMixed: !typed && selection.layers.some((layer) => !meaningOf(layer)),
    isMapped: selection.shapes.some(({ kind }) => ['room', 'area', 'outline'].includes(kind)),
  };
}

/** The middle of a line's longest piece. */
export function middleOf(line: Path): Path[number] {
  const [longest] = R.segmentsOf([line])
    .map(([ax, ay, bx, by]) => ({ at: midpoint([ax, ay], [bx, by]), length: Math.hypot(bx - ax, by - ay) }))
    .sort((a, b) => b.length - a.length);
  return longest ? R.pathOf([longest.at])[0] : line[0];
}
