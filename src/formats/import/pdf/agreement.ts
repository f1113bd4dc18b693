// Whether the pens that seem to draw the walls draw those that are seen, and little else.
import type { Point } from '../../../geometry/point';
import type { Shape } from '../drawing';
import { awayFrom, between, indexOf, reachOf, strokesOf, totalLength, type Stroke } from '../meaning/linework';

/** Against the building's size. A pen may run along the middle of a wall that is seen by its faces. */
const NEAR = 0.008;
const SAMPLES = 1500;

/** The share of the strokes' length that lies near the others. */
function shareNear(strokes: Stroke[], others: Stroke[], near: number): number {
  const index = indexOf(others);
  const step = totalLength(strokes) / SAMPLES;
  let [count, on] = [0, step / 2];
  for (const { from, to, length } of strokes) {
    for (; on < length; on += step) {
      const point = between(from, to, on / length);
      if (index.near(...point, near).some((i) => awayFrom(point, others[i]) < near)) count++;
    }
    on -= length;
  }
  return count / SAMPLES;
}

/** The faces of the seen walls that no pen draws. */
export function undrawn(pens: Shape[], walls: Shape[]): Point[][] {
  const [strokes, near] = [strokesOf(pens), NEAR * reachOf(walls)];
  const index = indexOf(strokes);
  const isDrawn = (point: Point): boolean => index.near(...point, near).some((i) => awayFrom(point, strokes[i]) < near);
  return strokesOf(walls)
    .filter(
      ({ from, to, length }) =>
        length > 2 * near && ![0.3, 0.5, 0.7].some((share) => isDrawn(between(from, to, share))),
    )
    .map(({ from, to }) => [from, to]);
}

export interface Agreement {
  /** The share of the pens' length that lies on what is seen. */
  onWalls: number;
  /** The share of the seen walls that the pens draw. */
  drawn: number;
}

export function agreementOf(pens: Shape[], walls: Shape[], others: Shape[]): Agreement {
  const [strokes, near] = [strokesOf(pens), NEAR * reachOf(walls)];
  return {
    onWalls: shareNear(strokes, strokesOf([...walls, ...others]), near),
    drawn: shareNear(strokesOf(walls), strokes, near),
  };
}
