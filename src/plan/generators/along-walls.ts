import type { Floor } from '../../geometry/floor';
import { addTo } from '../../geometry/groups';
import { distance, round, type Point } from '../../geometry/point';
import type { AlongWalls } from '../format';
import { decimalsFor } from '../units';
import type { Generation } from './generator';

const DEFAULT_OFFSET_METRES = 0.1;
/** A point may come this share of its offset near another wall, so that corners a little off square keep theirs. */
const LEAST_CLEARANCE = 0.7;

/** The wall faces that reach height z, as polylines with free space on their left. */
function facesOf(floor: Floor, z: number): Point[][] {
  const { outline, holes, walls } = floor.shapes;
  const closed = (ring: Point[]): Point[] => [...ring, ring[0]];
  return [
    ...(outline ? [closed(outline)] : []),
    ...holes.filter((hole) => hole.height >= z).map((hole) => closed(hole.points).reverse()),
    ...walls.filter((wall) => wall.height >= z).flatMap((wall) => [wall.points, wall.points.toReversed()]),
  ];
}

/** Remembers points, to tell whether a new one is within `reach` of any. */
class Crowd {
  /** Cells that share a key only cost a few more comparisons. */
  private readonly cells = new Map<number, Point[]>();

  constructor(private readonly reach: number) {}

  admit(point: Point): boolean {
    const [x, y] = [point[0] / (2 * this.reach), point[1] / (2 * this.reach)];
    const keyAt = (dx: number, dy: number): number =>
      (Math.imul(Math.floor(x + dx), 40_503) + Math.floor(y + dy)) & 0x3fffffff;
    const isNear = (other: Point): boolean => distance(point, other) < this.reach;
    for (const dx of [-0.5, 0.5])
      for (const dy of [-0.5, 0.5]) if (this.cells.get(keyAt(dx, dy))?.some(isNear)) return false;
    addTo(this.cells, keyAt(0, 0), point);
    return true;
  }
}

/** A long face gets a point near each end, since corners see the most, and equal steps between. A short one gets one. */
export function generateAlongWalls({ spacing, offset: given }: AlongWalls, generation: Generation): void {
  const { floor, z } = generation;
  const offset = given ?? DEFAULT_OFFSET_METRES * floor.metre;
  const faces = facesOf(floor, z);
  let total = 0;
  for (const face of faces) face.slice(1).forEach((to, i) => (total += distance(face[i], to) / spacing + 1));
  generation.reserve(total, true);

  const decimals = decimalsFor(Math.min(0.001, spacing / floor.metre / 20), generation.units);
  const crowd = new Crowd(Math.max(floor.hair, Math.min(offset, spacing / 4)));
  const probe = Math.max(offset, 2 * floor.onEdge);
  for (const face of faces) {
    let last: { at: Point; ux: number; uy: number } | undefined;
    for (let i = 1; i < face.length; i++) {
      const [ax, ay] = face[i - 1];
      const length = distance(face[i - 1], face[i]);
      if (length === 0) continue;
      const ux = (face[i][0] - ax) / length;
      const uy = (face[i][1] - ay) / length;
      const run = length - 2 * offset;
      const steps = run < spacing / 2 ? 0 : Math.ceil(run / spacing - 1e-9);
      for (let step = 0; step <= steps; step++) {
        const along = steps === 0 ? length / 2 : offset + (run * step) / steps;
        const [x, y] = [ax + along * ux, ay + along * uy];
        const at: Point = [round(x - offset * uy, decimals), round(y + offset * ux, decimals)];
        // The many short edges of a curve count as one face.
        const sameFace = last && last.ux * ux + last.uy * uy > 0.5 && distance(last.at, at) < 0.7 * spacing;
        if (step === 0 && sameFace) continue;
        const inward = step === 0 ? floor.onEdge : -floor.onEdge;
        if (!floor.isFree(x + inward * ux - probe * uy, y + inward * uy + probe * ux, z)) continue;
        if (offset > 4 * floor.onEdge && floor.isNearEdge(...at, z, LEAST_CLEARANCE * offset)) continue;
        if (crowd.admit(at)) generation.emit(...at);
        last = { at, ux, uy };
      }
    }
  }
}
