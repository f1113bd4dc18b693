// A sketch shows a door as a strip of colour on a wall, or rubs the wall out with white.
import { midpoint } from '../../../geometry/box';
import type { Shape } from '../drawing';
import { awayFrom, indexOf, strokesOf, totalLength, type Stroke } from './linework';

/** In metres. */
const DOOR = { least: 0.55, most: 2, depth: 0.5, slack: 0.01 };
/** A fill with no line round it only tints its room if walls are drawn this near this share of its edge. */
const TINT = { reach: 0.2, walled: 0.6 };

/** Each patch as a door, if it is a strip of a door's size whose middle lies on a longer line. Others are tints or lines. */
export function withPatchesTold(shapes: Shape[], metre: number): Shape[] {
  if (!shapes.some(({ kind }) => kind === 'patch')) return shapes;
  const strokes = strokesOf(shapes);
  const index = indexOf(strokes);
  const isDoor = (patch: Shape): boolean => {
    const sides = strokesOf([patch]).filter(({ length }) => length > DOOR.slack * metre);
    if (patch.paths.length !== 1 || sides.length !== 4) return false;
    const [depth, width] = [sides[0].length, sides[1].length].sort((a, b) => a - b);
    if (width < DOOR.least * metre || width > DOOR.most * metre || depth > Math.min(DOOR.depth * metre, width / 3))
      return false;
    const [middle, reach] = [midpoint(sides[0].from, sides[1].to), depth / 2 + DOOR.slack * metre];
    return index
      .near(...middle, reach)
      .some((i) => strokes[i].length > 1.05 * width && awayFrom(middle, strokes[i]) <= reach);
  };
  const isWall = ({ shape }: Stroke): boolean => shape.kind === 'solid' || Boolean(shape.pen);
  const isTint = (patch: Shape): boolean => {
    const edges = strokesOf([patch]);
    const walled = edges.filter(({ from, to }) => {
      const middle = midpoint(from, to);
      const reach = TINT.reach * metre;
      return index.near(...middle, reach).some((i) => isWall(strokes[i]) && awayFrom(middle, strokes[i]) < reach);
    });
    return !patch.pen && totalLength(walled) > TINT.walled * totalLength(edges);
  };
  return shapes.flatMap((shape): Shape[] => {
    if (shape.kind !== 'patch') return [shape];
    return isDoor(shape) ? [{ ...shape, kind: 'door' }] : isTint(shape) ? [] : [{ ...shape, kind: 'line' }];
  });
}
