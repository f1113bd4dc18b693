import { BoxIndex } from './box-index';
import { boxOf, type Box, type Point } from './point';
import { tidyLine, tidyRing } from './polygon';
import { Rings } from './rings';
import { distanceToSegment, nearestAlong } from './segment';
import { HAIR, ON_EDGE } from './tolerance';

export interface Obstacle {
  points: Point[];
  /** Infinity when nothing sees over it. */
  height: number;
  /** The name of what it is made of. */
  material?: string;
}

export interface FloorShapes {
  outline?: Point[];
  holes: Obstacle[];
  walls: Obstacle[];
}

/** Where a point stands, as flags. `OnFace` is on the outline or a hole, and `OnWall` on a thin wall. */
export const Standing = { Free: 0, OnFace: 1, OnWall: 2, InHole: 4, Outside: 8 } as const;
export const BURIED = Standing.InHole | Standing.Outside;

/** A point as sight lines use it. One that lies just inside a solid has been moved onto its face. */
export interface Spot {
  x: number;
  y: number;
  z: number;
  standing: number;
  /** The top of the lowest hole on whose face it stands. */
  faceTop: number;
}

export const freeSpot = (x: number, y: number, z: number): Spot => ({
  x,
  y,
  z,
  standing: Standing.Free,
  faceTop: Infinity,
});

const OUTLINE = -1;

/** The outline, holes and walls as indexed edges. Lengths are in any unit, of which `metre` make a metre. */
export class Floor {
  readonly shapes: FloorShapes;
  /** The holes, then the walls. */
  readonly obstacles: Obstacle[];
  readonly box?: Box;
  readonly hair: number;
  readonly onEdge: number;
  readonly edgeCount: number;
  /** ax, ay, bx, by for each edge. */
  readonly edges: Float64Array;
  readonly heights: Float64Array;
  readonly index: BoxIndex;
  /** For each edge, its index in `obstacles`, or OUTLINE. */
  private readonly owners: Int32Array;
  private readonly outline?: Rings;
  private readonly holes: Rings;

  constructor(
    shapes: FloorShapes,
    readonly metre = 1,
  ) {
    this.hair = HAIR * metre;
    this.onEdge = ON_EDGE * metre;
    const slack = this.hair / 10;
    const outline = shapes.outline && tidyRing(shapes.outline, slack);
    const holes = shapes.holes.map((hole) => ({ ...hole, points: tidyRing(hole.points, slack) }));
    const walls = shapes.walls.map((wall) => ({ ...wall, points: tidyLine(wall.points, slack) }));
    this.shapes = { outline, holes, walls };
    this.obstacles = [...holes, ...walls];

    const edges: number[] = [];
    const heights: number[] = [];
    const owners: number[] = [];
    const add = ({ points, height }: Obstacle, owner: number): void => {
      const count = owner >= holes.length || points.length < 2 ? points.length - 1 : points.length;
      for (let i = 0; i < count; i++) {
        edges.push(...points[i], ...points[(i + 1) % points.length]);
        heights.push(height);
        owners.push(owner);
      }
    };
    if (outline) add({ points: outline, height: Infinity }, OUTLINE);
    this.obstacles.forEach(add);

    this.edgeCount = owners.length;
    this.edges = Float64Array.from(edges);
    this.heights = Float64Array.from(heights);
    this.owners = Int32Array.from(owners);
    this.index = new BoxIndex(owners.length, (e) => [
      edges[4 * e],
      edges[4 * e + 1],
      edges[4 * e + 2],
      edges[4 * e + 3],
    ]);
    this.outline = outline && new Rings([outline]);
    this.holes = new Rings(holes.map((hole) => hole.points));
    this.box = boxOf([outline ?? [], ...this.obstacles.map((shape) => shape.points)].flat());
  }

  /** An index into `obstacles`, or -1 for the outline. */
  obstacleOf(edge: number): number {
    return this.owners[edge];
  }

  /** Whether a point lies within a hole in plan, with no tolerance. */
  holeHolds(hole: number, x: number, y: number): boolean {
    return this.holes.find(x, y, (other) => other === hole) >= 0;
  }

  distanceToEdge(edge: number, x: number, y: number): number {
    const e = this.edges;
    return distanceToSegment(x, y, e[4 * edge], e[4 * edge + 1], e[4 * edge + 2], e[4 * edge + 3]);
  }

  /** Whether an edge that rises above height z comes nearer than `reach`. */
  isNearEdge(x: number, y: number, z: number, reach: number): boolean {
    return this.index.near(x, y, reach).some((e) => this.rises(e, z) && this.distanceToEdge(e, x, y) < reach);
  }

  /** Inside the outline and in no hole, with no tolerance. */
  isFree(x: number, y: number, z = 0): boolean {
    return this.outline?.contains(x, y) !== false && this.holeAt(x, y, z) < 0;
  }

  /** Whether sight lines from this spot ignore the edge, because the spot is on it. */
  standsOn(spot: Spot, edge: number): boolean {
    if (spot.standing === Standing.Free) return false;
    return this.distanceToEdge(edge, spot.x, spot.y) <= (this.isThin(edge) ? this.onEdge : this.hair);
  }

  locate(x: number, y: number, z = 0): Spot {
    const spot = freeSpot(x, y, z);
    const boxed = this.index.near(x, y, this.onEdge);
    if (boxed.length === 0 && this.isFree(x, y, z)) return spot;
    const near = boxed.filter((e) => this.rises(e, z) && this.distanceToEdge(e, x, y) <= this.onEdge);
    // Two moves bring a point out of a corner where two solids meet.
    for (let moves = 0; ; moves++) {
      const solid = this.solidAround(spot, near);
      if (solid === undefined) break;
      const faces = near.filter((e) => this.owners[e] === solid);
      if (faces.length === 0 || moves === 2) {
        return { ...spot, standing: solid === OUTLINE ? Standing.Outside : Standing.InHole };
      }
      this.moveOnto(spot, faces);
    }
    for (const edge of near) {
      if (this.isThin(edge)) spot.standing |= Standing.OnWall;
      else if (this.distanceToEdge(edge, spot.x, spot.y) <= this.hair) {
        spot.standing |= Standing.OnFace;
        spot.faceTop = Math.min(spot.faceTop, this.heights[edge]);
      }
    }
    return spot;
  }

  private isThin(edge: number): boolean {
    return this.owners[edge] >= this.shapes.holes.length;
  }

  private rises(edge: number, z: number): boolean {
    return z < this.heights[edge] - this.hair;
  }

  private holeAt(x: number, y: number, z: number, accept?: (hole: number) => boolean): number {
    return this.holes.find(x, y, (hole) => z < this.shapes.holes[hole].height - this.hair && accept?.(hole) !== false);
  }

  /** The owner of a solid that holds the spot by more than a hair. */
  private solidAround({ x, y, z }: Spot, near: number[]): number | undefined {
    const offFace = (owner: number): boolean =>
      !near.some((e) => this.owners[e] === owner && this.distanceToEdge(e, x, y) <= this.hair);
    if (this.outline?.contains(x, y) === false && offFace(OUTLINE)) return OUTLINE;
    const hole = this.holeAt(x, y, z, offFace);
    return hole < 0 ? undefined : hole;
  }

  private moveOnto(spot: Spot, faces: number[]): void {
    const away = (edge: number): number => this.distanceToEdge(edge, spot.x, spot.y);
    const edge = faces.reduce((best, face) => (away(face) < away(best) ? face : best));
    const [ax, ay, bx, by] = this.edges.subarray(4 * edge, 4 * edge + 4);
    const t = nearestAlong(spot.x, spot.y, ax, ay, bx, by);
    spot.x = ax + t * (bx - ax);
    spot.y = ay + t * (by - ay);
  }
}
