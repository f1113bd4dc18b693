import { BURIED, type Floor, type Spot } from './floor';
import type { Box } from './point';
import { BOTH, clearSides, sidesBlocked, sidesLeftClear } from './sight-line';

const SECTORS = 128;
const LAST = SECTORS - 1;
const FIRST_RADIUS_METRES = 32;

/** A cheap stand-in for the bearing, from 0 to SECTORS. It gains at most SECTORS / 4 per radian. */
function sectorOf(dx: number, dy: number): number {
  const lean = dx / (Math.abs(dx) + Math.abs(dy));
  return (dy >= 0 ? 1 - lean : 3 + lean) * (SECTORS / 4);
}

// The unit direction at which each sector starts.
const RAY_X = new Float64Array(SECTORS);
const RAY_Y = new Float64Array(SECTORS);
for (let s = 0; s < SECTORS; s++) {
  const quarter = (4 * s) / SECTORS;
  const x = quarter <= 2 ? 1 - quarter : quarter - 3;
  const y = (quarter <= 2 ? 1 : -1) * (1 - Math.abs(x));
  RAY_X[s] = x / Math.hypot(x, y);
  RAY_Y[s] = y / Math.hypot(x, y);
}

/**
 * What one spot sees. Edges are sorted into sectors around it, and each sector knows the distance past which one
 * edge hides everything, so most sight lines are settled by a comparison. The answers are those of `clearSides`.
 */
export class Viewshed {
  /** Holds everything in sight and in range. */
  readonly box: Box = { minX: 0, minY: 0, maxX: 0, maxY: 0 };
  private eye: Spot = { x: 0, y: 0, z: 0, standing: BURIED, faceTop: Infinity };
  private readonly horizon = new Float64Array(SECTORS);
  private readonly screen = new Int32Array(SECTORS);
  /** No edge of the sector is nearer than this. */
  private readonly clearTo = new Float64Array(SECTORS);
  private readonly heads = new Int32Array(SECTORS);
  /** Linked lists, as pairs of an edge and the position of the next pair. */
  private links = new Int32Array(4096);
  /** For each edge in reach: its index, first sector, last sector and distance. */
  private readonly spans: Float64Array;
  /** The edges that the eye stands on. */
  private underfoot: number[] = [];

  constructor(private readonly floor: Floor) {
    this.spans = new Float64Array(4 * floor.edgeCount);
  }

  /** Prepares for spots within `range` of the eye and no higher than `highest`. */
  lookFrom(eye: Spot, range: number, highest: number): void {
    this.eye = eye;
    const { floor } = this;
    const reach = range + 2 * floor.onEdge;
    // Indoors the nearby edges hide the rest, however long the range.
    for (let radius = Math.min(reach, FIRST_RADIUS_METRES * floor.metre); ; radius = Math.min(reach, 3 * radius)) {
      const edges = floor.index.near(eye.x, eye.y, radius);
      const spanCount = this.findHorizon(edges, Math.max(highest, eye.z));
      if (radius < reach && edges.length < floor.edgeCount && this.horizon.some((far) => far > radius)) continue;
      this.listEdges(spanCount);
      this.fitBox(reach);
      return;
    }
  }

  /** The nudges of the line to a spot that are clear: none when it is hidden. */
  clearSides(spot: Spot): number {
    const { eye, floor, links } = this;
    if ((eye.standing | spot.standing) & BURIED) return 0;
    const dx = spot.x - eye.x;
    const dy = spot.y - eye.y;
    const length = Math.sqrt(dx * dx + dy * dy);
    if (length === 0) return BOTH;
    const sector = sectorOf(dx, dy) & LAST;
    if (length > this.horizon[sector])
      return floor.standsOn(spot, this.screen[sector]) ? clearSides(floor, eye, spot) : 0;
    let blocked = 0;
    if (length >= this.clearTo[sector]) {
      for (let link = this.heads[sector]; link >= 0 && blocked !== BOTH; link = links[link + 1]) {
        blocked |= sidesBlocked(floor, links[link], eye, spot, length);
      }
    }
    return sidesLeftClear(floor, eye, spot, length, blocked);
  }

  /** The edges that are not wholly behind others, but for those that the eye stands on. */
  edgesInView(): number[] {
    const edges = new Set<number>();
    for (const head of this.heads)
      for (let link = head; link >= 0; link = this.links[link + 1]) edges.add(this.links[link]);
    return [...edges];
  }

  /** Refills `edges` with those that the line to a spot may touch. */
  edgesTowards(spot: Spot, edges: number[]): number[] {
    const { eye, links } = this;
    edges.length = 0;
    for (const edge of this.underfoot) edges.push(edge);
    const sector = sectorOf(spot.x - eye.x, spot.y - eye.y) & LAST;
    for (let link = this.heads[sector]; link >= 0; link = links[link + 1]) edges.push(links[link]);
    return edges;
  }

  private findHorizon(edges: readonly number[], highest: number): number {
    const { eye, floor, horizon, screen, spans } = this;
    const ends = floor.edges;
    horizon.fill(Infinity);
    let count = 0;
    this.underfoot = [];
    for (const edge of edges) {
      if (floor.standsOn(eye, edge)) {
        this.underfoot.push(edge);
        continue;
      }
      const ax = ends[4 * edge] - eye.x;
      const ay = ends[4 * edge + 1] - eye.y;
      const bx = ends[4 * edge + 2] - eye.x;
      const by = ends[4 * edge + 3] - eye.y;
      const turn = ax * by - ay * bx;
      const near = floor.distanceToEdge(edge, eye.x, eye.y);
      const from = (turn >= 0 ? sectorOf(ax, ay) : sectorOf(bx, by)) || 0;
      let to = (turn >= 0 ? sectorOf(bx, by) : sectorOf(ax, ay)) || 0;
      if (to < from - 1) to += SECTORS;
      // Lines that touch an end of the edge lie this far either side of it.
      const margin = Math.min(SECTORS, (SECTORS * floor.hair) / near + 1e-9);
      spans[count++] = edge;
      spans[count++] = Math.floor(from - margin);
      spans[count++] = Math.min(Math.floor(to + margin), Math.floor(from - margin) + LAST);
      spans[count++] = near - 2 * floor.hair;
      if (highest >= floor.heights[edge] - floor.hair) continue;

      let before = 0;
      const first = Math.ceil(from + margin);
      for (let ray = first; ray <= to - margin; ray++) {
        const hit = turn / (RAY_X[ray & LAST] * (by - ay) - RAY_Y[ray & LAST] * (bx - ax));
        const far = (hit > before ? hit : before) + floor.onEdge;
        if (ray > first && far < horizon[(ray - 1) & LAST]) {
          horizon[(ray - 1) & LAST] = far;
          screen[(ray - 1) & LAST] = edge;
        }
        before = hit;
      }
    }
    return count;
  }

  private listEdges(spanCount: number): void {
    const { spans, horizon, heads, clearTo } = this;
    heads.fill(-1);
    clearTo.fill(Infinity);
    let used = 0;
    for (let i = 0; i < spanCount; i += 4) {
      if (used + 2 * SECTORS > this.links.length) {
        const longer = new Int32Array(2 * this.links.length);
        longer.set(this.links);
        this.links = longer;
      }
      const { links } = this;
      const near = spans[i + 3];
      for (let s = spans[i + 1] | 0, last = spans[i + 2] | 0; s <= last; s++) {
        const sector = s & LAST;
        if (near > horizon[sector]) continue;
        if (near < clearTo[sector]) clearTo[sector] = near;
        links[used] = spans[i];
        links[used + 1] = heads[sector];
        heads[sector] = used;
        used += 2;
      }
    }
  }

  private fitBox(reach: number): void {
    let [minX, minY, maxX, maxY] = [0, 0, 0, 0];
    for (let s = 0; s < SECTORS; s++) {
      const far = Math.min(this.horizon[s], reach, Number.MAX_VALUE);
      const next = (s + 1) & LAST;
      minX = Math.min(minX, far * RAY_X[s], far * RAY_X[next]);
      maxX = Math.max(maxX, far * RAY_X[s], far * RAY_X[next]);
      minY = Math.min(minY, far * RAY_Y[s], far * RAY_Y[next]);
      maxY = Math.max(maxY, far * RAY_Y[s], far * RAY_Y[next]);
    }
    // A point on an edge may lie just behind it.
    const { x, y } = this.eye;
    const pad = 4 * this.floor.onEdge;
    Object.assign(this.box, { minX: x + minX - pad, minY: y + minY - pad, maxX: x + maxX + pad, maxY: y + maxY + pad });
  }
}
