// The headings worth trying for a camera, and the one to write in the end. All angles are in degrees.
import { outsideCone, turnFrom } from '../../sensing/field-of-view';
import { round, wrap } from '../../geometry/point';

export interface Cone {
  heading: number;
  /** How far anticlockwise the candidates reach that were thinned out in this one's favour. */
  spread: number;
}

/** With no more candidates than this, all are kept and the solve is exact over every heading. */
const ALL_KEPT = 16;

/**
 * `fieldOfView` includes the tolerance of both its edges. Any cone can turn anticlockwise until a target lies on its edge without losing one, so only those headings are
 * candidates, and of those only the ones whose targets no other holds. They are then thinned to about `step` apart.
 */
export function candidateCones(towards: Float64Array, fieldOfView: number, step: number): Cone[] {
  const bearings = towards.map((bearing) => wrap(bearing, 360)).sort();
  const count = bearings.length;
  const holds = (first: number, other: number): boolean =>
    bearings[other % count] + (other >= count ? 360 : 0) - bearings[first] <= fieldOfView;
  const ends: number[] = [];
  for (let first = 0, end = 0; first < count; first++) {
    for (end = Math.max(end, first + 1); end < first + count && holds(first, end);) end++;
    if (end === first + count) return [{ heading: bearings[first] + fieldOfView / 2, spread: 0 }];
    ends.push(end);
  }
  const edges = bearings.filter((_, i) => ends[i] > (i > 0 ? ends[i - 1] : ends[count - 1] - count));
  if (edges.length === 0) return [{ heading: 0, spread: 0 }];

  const cones: Cone[] = [];
  for (let i = 0; i < edges.length;) {
    let next = i + 1;
    while (edges.length > ALL_KEPT && next + 1 < edges.length && edges[next + 1] - edges[i] <= step) next++;
    cones.push({ heading: edges[i] + fieldOfView / 2, spread: edges[next - 1] - edges[i] });
    i = next;
  }
  return cones;
}

/** The roundest heading near the middle of `needed`, which the cone at `heading` holds, that still holds them all. */
export function centreHeading(heading: number, fieldOfView: number, needed: number[]): number {
  let [least, most] = [Infinity, -Infinity];
  for (const towards of needed) {
    least = Math.min(least, turnFrom(heading, towards));
    most = Math.max(most, turnFrom(heading, towards));
  }
  const middle = wrap(needed.length > 0 ? heading + (least + most) / 2 : heading, 360);
  for (let decimals = 0; decimals < 9; decimals++) {
    const rounded = round(middle, decimals) % 360;
    if (needed.every((towards) => outsideCone(fieldOfView, rounded, towards) === 0)) return rounded;
  }
  return middle;
}
