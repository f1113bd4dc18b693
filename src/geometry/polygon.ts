import { BoxIndex } from './box-index';
import { distance, wrap, type Point } from './point';
import { distanceToSegment, leftOf } from './segment';

/** Positive for an anticlockwise ring. */
export function signedArea(ring: Point[]): number {
  let twice = 0;
  for (let i = 2; i < ring.length; i++) {
    const [o, a, b] = [ring[0], ring[i - 1], ring[i]];
    twice += (a[0] - o[0]) * (b[1] - o[1]) - (a[1] - o[1]) * (b[0] - o[0]);
  }
  return twice / 2;
}

const between = (p: Point, a: Point, b: Point, slack: number): boolean => distanceToSegment(...p, ...a, ...b) <= slack;

/** The same polyline without repeated or collinear corners. */
export function tidyLine(line: Point[], slack: number): Point[] {
  const kept: Point[] = [];
  for (const point of line) {
    const last = kept.length - 1;
    if (last >= 0 && distance(kept[last], point) <= slack) continue;
    if (last >= 1 && between(kept[last], kept[last - 1], point, slack)) kept.pop();
    kept.push(point);
  }
  return kept;
}

/** One form for all ways to write a ring: tidy, anticlockwise, open, and starting at its lowest corner. */
export function tidyRing(ring: Point[], slack: number): Point[] {
  if (ring.length === 0) return [];
  const turned = signedArea(ring) < 0 ? ring.toReversed() : ring;
  let start = 0;
  turned.forEach(([x, y], i) => {
    if (y < turned[start][1] || (y === turned[start][1] && x < turned[start][0])) start = i;
  });
  const closed = tidyLine([...turned.slice(start), ...turned.slice(0, start + 1)], slack);
  return closed.length > 1 ? closed.slice(0, -1) : closed;
}

/** Whether the path a, v, b passes from one side of the path c, v, d to the other. */
function crossesAtCorner(v: Point, [a, b, c, d]: Point[]): boolean {
  const turn = (p: Point): number =>
    wrap(Math.atan2(p[1] - v[1], p[0] - v[0]) - Math.atan2(c[1] - v[1], c[0] - v[0]), 2 * Math.PI);
  const side = (p: Point): number => {
    const along = [0, turn(d), 2 * Math.PI].some((edge) => Math.abs(turn(p) - edge) < 1e-6);
    return along ? 0 : Math.sign(turn(p) - turn(d));
  };
  return side(a) * side(b) < 0;
}

/** A place where a tidy ring crosses itself. Touching is no crossing. */
export function selfCrossing(ring: Point[], slack: number): Point | undefined {
  const at = (i: number): Point => ring[(i + ring.length) % ring.length];
  const index = new BoxIndex(ring.length, (i) => [...at(i), ...at(i + 1)]);
  const opposite = (a: number, b: number): boolean => a * b < 0 && Math.min(Math.abs(a), Math.abs(b)) > slack;
  for (let i = 0; i < ring.length; i++) {
    const [a, b] = [at(i), at(i + 1)];
    for (const j of index.nearSegment(...a, ...b, slack)) {
      const [c, d] = [at(j), at(j + 1)];
      if (j === i) continue;
      const [fromA, fromB] = [leftOf(a, c, d), leftOf(b, c, d)];
      if (opposite(fromA, fromB) && opposite(leftOf(c, a, b), leftOf(d, a, b))) {
        const t = fromA / (fromA - fromB);
        return [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])];
      }
      if (!between(a, c, d, slack) || distance(a, d) <= slack) continue;
      if (crossesAtCorner(a, [at(i - 1), b, distance(a, c) <= slack ? at(j - 1) : c, d])) return a;
    }
  }
  return undefined;
}
