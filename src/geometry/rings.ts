import { boxOf, type Point } from './point';

const MOST_SLABS = 2048;

/** Point-in-polygon tests against many rings at once, through horizontal slabs. */
export class Rings {
  /** For each slab, the edges that meet it as runs of ring, ax, ay, bx, by, in ring order. */
  private readonly slabs: number[][];
  private readonly minY: number;
  private readonly slabsPerUnit: number;

  constructor(rings: Point[][]) {
    const corners = rings.flat();
    const { minY, maxY } = boxOf(corners) ?? { minY: 0, maxY: 0 };
    const height = maxY - minY || 1;
    let rise = 0;
    for (const ring of rings) ring.forEach((a, i) => (rise += Math.abs(a[1] - ring[(i + 1) % ring.length][1])));
    // Tall edges meet many slabs, so they get fewer: the table stays in proportion to the corners.
    const count = Math.ceil(Math.min(MOST_SLABS, corners.length, (16 * corners.length * height) / (rise || 1)));
    this.slabs = Array.from({ length: count + 1 }, () => []);
    this.minY = minY;
    this.slabsPerUnit = count / height;
    rings.forEach((ring, index) =>
      ring.forEach((a, i) => {
        const b = ring[(i + 1) % ring.length];
        if (a[1] === b[1]) return;
        const last = this.slabAt(Math.max(a[1], b[1]));
        for (let s = this.slabAt(Math.min(a[1], b[1])); s <= last; s++) this.slabs[s].push(index, ...a, ...b);
      }),
    );
  }

  private slabAt(y: number): number {
    return Math.floor((y - this.minY) * this.slabsPerUnit);
  }

  /** The first ring that holds the point and passes `accept`, or -1. */
  find(x: number, y: number, accept?: (ring: number) => boolean): number {
    const slab = this.slabAt(y);
    if (slab < 0 || slab >= this.slabs.length) return -1;
    const edges = this.slabs[slab];
    let inside = false;
    for (let i = 0; i < edges.length; i += 5) {
      const ax = edges[i + 1];
      const ay = edges[i + 2];
      const by = edges[i + 4];
      if (ay > y !== by > y && x - ax < ((y - ay) * (edges[i + 3] - ax)) / (by - ay)) inside = !inside;
      if (inside && (i + 5 === edges.length || edges[i + 5] !== edges[i])) {
        if (!accept || accept(edges[i])) return edges[i];
        inside = false;
      }
    }
    return -1;
  }

  contains(x: number, y: number): boolean {
    return this.find(x, y) >= 0;
  }
}
