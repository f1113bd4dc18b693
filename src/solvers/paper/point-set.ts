import { BoxIndex } from '../../geometry/box-index';
import type { Points } from '../../plan/scene';

/** A point in any dimension. */
export type Vector = number[];

export const vectorsOf = ({ x, y, z }: Points, items: number[]): Vector[] => items.map((i) => [x[i], y[i], z[i]]);

export function distanceBetween(a: Vector, b: Vector): number {
  let square = 0;
  for (let axis = 0; axis < a.length; axis++) square += (a[axis] - b[axis]) ** 2;
  return Math.sqrt(square);
}

/** Points in any dimension, indexed by their first two coordinates. */
export class PointSet {
  private readonly index: BoxIndex;

  constructor(readonly points: Vector[]) {
    this.index = new BoxIndex(points.length, (i) => {
      const [x, y = 0] = points[i];
      return [x, y, x, y];
    });
  }

  within(centre: Vector, radius: number): number[] {
    const [x, y = 0] = centre;
    // The box is a little wide, so that rounding its corners loses no point at exactly the radius.
    const near = this.index.near(x, y, radius * (1 + 1e-9));
    return near.filter((i) => distanceBetween(this.points[i], centre) <= radius);
  }

  /** A maximal set of points that are more than `gap` apart, so every point is within `gap` of one of them. */
  separated(gap: number): number[] {
    const near = new Uint8Array(this.points.length);
    const chosen: number[] = [];
    this.points.forEach((point, i) => {
      if (near[i]) return;
      chosen.push(i);
      for (const neighbour of this.within(point, gap)) near[neighbour] = 1;
    });
    return chosen;
  }
}
