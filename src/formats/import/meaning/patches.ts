// A sketch shows a door as a strip of colour on a wall, or rubs the wall out with white.
import { midpoint } from '../../../geometry/box';
import type { Shape } from '../drawing';
import { awayFrom, indexOf, strokesOf } from './linework';

/** In metres. */
const DOOR = { least: 0.55, most: 2, depth: 0.5, slack: 0.01 };

/** Each patch as a door, if it is a strip of a door's size whose middle lies on a longer line, or else as a line. */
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
  return shapes.map((shape) => (shape.kind === 'patch' ? { ...shape, kind: isDoor(shape) ? 'door' : 'line' } : shape));
}
