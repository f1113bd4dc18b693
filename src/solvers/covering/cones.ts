// Cones that stand for every heading of a camera, for the bound: whatever a real camera sees, one of them holds.
import { wrap } from '../../geometry/point';
import { Cone, CONE_SLACK } from '../../sensing/field-of-view';

/** With no more candidates than this, all are kept and the bound is exact over every heading. */
const ALL_KEPT = 16;

/** The cone that holds a camera's view as its clockwise edge turns from one heading to another. */
const sweeping = (fieldOfView: number, from: number, to: number): Cone =>
  new Cone(Math.min(360, fieldOfView + (to - from) + 2 * CONE_SLACK), (from + to + fieldOfView) / 2 + CONE_SLACK);

/**
 * Any cone can turn anticlockwise until a target lies on its edge without losing one, so only those headings are
 * candidates, and of those only the ones whose targets no other holds. Those within `step` then share one wider cone.
 */
export function conesOver(towards: Float64Array, fieldOfView: number, step: number): Cone[] {
  const bearings = towards.map((bearing) => wrap(bearing, 360)).sort();
  const count = bearings.length;
  const holds = (first: number, other: number): boolean =>
    bearings[other % count] + (other >= count ? 360 : 0) - bearings[first] <= fieldOfView + 2.5 * CONE_SLACK;
  const ends: number[] = [];
  for (let first = 0, end = 0; first < count; first++) {
    for (end = Math.max(end, first + 1); end < first + count && holds(first, end);) end++;
    if (end === first + count) return [sweeping(fieldOfView, bearings[first], bearings[first])];
    ends.push(end);
  }
  const edges = bearings.filter((_, i) => ends[i] > (i > 0 ? ends[i - 1] : ends[count - 1] - count));
  if (edges.length === 0) return [new Cone(fieldOfView, 0)];

  const cones: Cone[] = [];
  for (let i = 0; i < edges.length;) {
    let next = i + 1;
    while (edges.length > ALL_KEPT && next + 1 < edges.length && edges[next + 1] - edges[i] <= step) next++;
    cones.push(sweeping(fieldOfView, edges[i], edges[next - 1]));
    i = next;
  }
  return cones;
}

/** Cones about `step` apart all round, which hold for any targets at all. */
export function evenCones(fieldOfView: number, step: number): Cone[] {
  const count = fieldOfView + step >= 360 ? 1 : Math.ceil(360 / step);
  return Array.from({ length: count }, (_, i) => sweeping(fieldOfView, (360 * i) / count, (360 * (i + 1)) / count));
}
