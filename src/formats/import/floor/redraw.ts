// The corrections that change the drawing before its floor is built, so that they can move the outline too.
import { boxOf, distance, type Box, type Point } from '../../../geometry/point';
import { nearestAlong } from '../../../geometry/segment';
import { Clip, ringAround } from '../clip';
import type { Shape, ShapeKind } from '../drawing';
import type { Correction } from '../options';

/** In metres. An end of a drawn wall is joined to any line this near. */
export const JOINT = 0.25;

/** The other kinds say where the floor is, and a box must not cut a gap in that. */
const INKED: ShapeKind[] = ['line', 'solid', 'patch'];

export const movedBy = (move: (point: Point) => Point, corrections: Correction[] = []): Correction[] =>
  corrections.map((each) =>
    each.to ? { ...each, at: move(each.at), to: move(each.to) } : { ...each, at: move(each.at) },
  );

/** The way from an end to the nearest of the lines: no corner if it is on one, or if none is within reach. */
function jointAt(end: Point, lines: Point[][], reach: number): Point[] {
  let [nearest, least] = [end, reach];
  for (const line of lines) {
    for (let i = 1; i < line.length; i++) {
      const [[ax, ay], [bx, by]] = [line[i - 1], line[i]];
      const along = nearestAlong(...end, ax, ay, bx, by);
      const foot: Point = [ax + along * (bx - ax), ay + along * (by - ay)];
      if (distance(end, foot) < least) [nearest, least] = [foot, distance(end, foot)];
    }
  }
  return distance(end, nearest) > reach / 1000 ? [nearest] : [];
}

export const joinedWall = (from: Point, to: Point, lines: Point[][], reach: number): Point[] => [
  ...jointAt(from, lines, reach),
  from,
  to,
  ...jointAt(to, lines, reach),
];

function rubbedOut(shapes: Shape[], corners: Point[]): Shape[] {
  const rubber = new Clip([{ paths: [ringAround(boxOf(corners) as Box)] }], true);
  // A fill that surrounds the box, as a room's does, has no line in it.
  const hasLineThere = (shape: Shape): boolean => {
    const edges: Shape = { ...shape, kind: 'line' };
    return rubber.cut(edges) !== edges;
  };
  return shapes.flatMap((shape) =>
    INKED.includes(shape.kind) && hasLineThere(shape) ? (rubber.cut(shape) ?? []) : shape,
  );
}

/** With the boxes cleared and the walls drawn, in turn, in the drawing's units. Until it has a scale, no end is joined. */
export function redrawn(shapes: Shape[], corrections: Correction[] = [], metresPerUnit = Infinity): Shape[] {
  return corrections.reduce((soFar, { action, at, to }): Shape[] => {
    if (action === 'clear') return rubbedOut(soFar, [at, to]);
    if (action !== 'wall') return soFar;
    const lines = soFar.flatMap(({ paths }) => paths);
    return [...soFar, { kind: 'line', paths: [joinedWall(at, to, lines, JOINT / metresPerUnit)], layer: '' }];
  }, shapes);
}
