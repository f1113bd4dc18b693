// The walls and corners around a sensor, as far as a tape can reach them.
import { longerSide } from '../../../geometry/box';
import type { Floor } from '../../../geometry/floor';
import { boxOf, DEGREE, distance, lineAngle, type Box, type Point } from '../../../geometry/point';

// Lengths are in metres.
const LONGEST_TAPE = 50;
/** Anything lower than both this and the sensor is furniture, which a tape passes over. */
const HEAD_HEIGHT = 2;
const WIDEST_COLUMN = 1.2;
/** Ends nearer than this meet. */
export const TOUCHING = 0.005;
/** A wall that turns by less has a bend, and no corner that one could find. */
const LEAST_TURN = 20 * DEGREE;
const MOST_FACES = 150;

export interface Face {
  edge: number;
  ends: [Point, Point];
  length: number;
  /** The point of its line that is nearest to the sensor. */
  foot: Point;
  /** Whether `foot` is on the face itself. */
  square: boolean;
}

export const minus = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1]];
export const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1];
const cross = (a: Point, b: Point): number => a[0] * b[1] - a[1] * b[0];
export const moved = (from: Point, way: Point, by: number): Point => [from[0] + by * way[0], from[1] + by * way[1]];

export class Surroundings {
  readonly faces: Face[];
  private readonly slack: number;

  constructor(
    readonly floor: Floor,
    readonly at: Point,
    private readonly z: number,
  ) {
    this.slack = TOUCHING * floor.metre;
    this.faces = floor.index
      .nearest(...at, MOST_FACES, LONGEST_TAPE * floor.metre, (edge) => this.stands(edge))
      .map((edge) => this.faceOf(edge))
      .filter(({ length }) => length > 0);
  }

  /** What someone on site would call the thing that a face belongs to. */
  nameOf({ edge }: Face): string {
    const { obstacles, shapes, metre } = this.floor;
    const owner = this.floor.obstacleOf(edge);
    if (owner < 0) return 'wall';
    const { points, height } = obstacles[owner];
    if (owner >= shapes.holes.length) return height < Infinity ? 'partition' : 'wall';
    if (height < Infinity) return 'obstacle';
    return longerSide(boxOf(points) as Box) <= WIDEST_COLUMN * metre ? 'column' : 'wall';
  }

  /** How far from `from` the first face across the way to `to` is, or Infinity. One that `from` is on does not count. */
  firstHit(from: Point, to: Point, exceptEdge?: number): number {
    const [way, length] = [minus(to, from), distance(from, to)];
    let first = Infinity;
    for (const edge of this.floor.index.nearSegment(...from, ...to, this.slack)) {
      if (edge === exceptEdge || !this.stands(edge)) continue;
      const [a, b] = this.endsOf(edge);
      const turn = cross(way, minus(b, a));
      const along = (length * cross(minus(a, from), minus(b, a))) / turn;
      const share = cross(minus(a, from), way) / turn;
      if (share >= 0 && share <= 1 && along > this.slack && along <= length) first = Math.min(first, along);
    }
    return first;
  }

  reaches(point: Point): boolean {
    return this.firstHit(this.at, point) >= distance(this.at, point) - this.slack;
  }

  /** The face that carries on from one end of another with no corner between them. */
  continuation(face: Face, end: Point): { face: Face; end: Point } | undefined {
    const way = minus(end, face.ends[face.ends[0] === end ? 1 : 0]);
    for (const edge of this.floor.index.near(...end, this.slack)) {
      if (edge === face.edge || !this.stands(edge)) continue;
      const next = this.faceOf(edge);
      const joint = next.ends.findIndex((point) => distance(point, end) <= this.slack);
      if (joint < 0) continue;
      const onward = minus(next.ends[1 - joint], end);
      if (dot(way, onward) > 0 && lineAngle(...way, ...onward) < LEAST_TURN) {
        return { face: next, end: next.ends[1 - joint] };
      }
    }
    return undefined;
  }

  private stands(edge: number): boolean {
    return this.floor.heights[edge] >= Math.min(this.z, HEAD_HEIGHT * this.floor.metre);
  }

  private endsOf(edge: number): [Point, Point] {
    const [ax, ay, bx, by] = this.floor.edges.subarray(4 * edge, 4 * edge + 4);
    return [
      [ax, ay],
      [bx, by],
    ];
  }

  private faceOf(edge: number): Face {
    const ends = this.endsOf(edge);
    const [way, length] = [minus(ends[1], ends[0]), distance(...ends)];
    const along = dot(minus(this.at, ends[0]), way) / length;
    const square = along >= -this.slack && along <= length + this.slack;
    return { edge, ends, length, foot: moved(ends[0], way, along / length), square };
  }
}
