// Appendix A, after Kulkarni and Govindarajan: the slices and hull edges that both geometric nets are made of.
import type { Point } from '../../../geometry/point';
import { indices } from '../instance';
import { totalOf } from './range-space';

/** The points, turned and perhaps mirrored, so that one kind of wedge has its lower side along +u and opens to +v. */
export class Slicing {
  readonly u: Float64Array;
  /** The points from the top down. Ties in v go by u, as if the slices were tilted a hair. */
  readonly order: number[];
  private readonly v: Float64Array;

  /** The wedge's side points along `direction`, and the wedge lies to its left (1) or right (-1). */
  constructor(points: Point[], direction: number, side: 1 | -1) {
    const [cos, sin] = [Math.cos(direction), Math.sin(direction)];
    const [x0, y0] = points[0] ?? [0, 0];
    const u = (this.u = Float64Array.from(points, ([x, y]) => (x - x0) * cos + (y - y0) * sin));
    const v = (this.v = Float64Array.from(points, ([x, y]) => side * ((y - y0) * cos - (x - x0) * sin)));
    this.order = indices(points.length).sort((a, b) => v[b] - v[a] || u[b] - u[a]);
  }

  /** Each point's slice. A slice is one point, or lighter than one of `shares` equal shares, so 2 · shares + 1 suffice. */
  cut(weights: Float64Array, shares: number): Int32Array {
    const most = totalOf(weights) / shares;
    const sliceOf = new Int32Array(weights.length);
    let [slice, held] = [0, 0];
    for (const point of this.order) {
      held += weights[point];
      if (held >= most) [slice, held] = [slice + 1, weights[point]];
      sliceOf[point] = slice;
    }
    return sliceOf;
  }

  /**
   * For each slice, takes the hull of the points in or above it, and gives the edge on its right that leaves the slice:
   * the paper's p and N(p). A half-plane that is open to +u and has points in the slice and above it holds one of them.
   */
  hullEdges(slices: number[][]): number[] {
    const hull: number[] = [];
    return slices.flatMap((slice) => {
      let above = hull.length;
      for (const point of slice) {
        while (hull.length > 1 && !this.bulges(hull[hull.length - 2], hull[hull.length - 1], point)) hull.pop();
        above = Math.min(above, hull.length);
        hull.push(point);
      }
      return above > 0 ? [hull[above], hull[above - 1]] : [hull[above]];
    });
  }

  /** Whether `middle` is to the right of the chord from `top` down to `bottom`. */
  private bulges(top: number, middle: number, bottom: number): boolean {
    const { u, v } = this;
    return (u[middle] - u[bottom]) * (v[top] - v[bottom]) > (v[middle] - v[bottom]) * (u[top] - u[bottom]);
  }
}

/** Groups `points`, which run from the top down, by their slices. */
export function bySlice(points: number[], sliceOf: Int32Array): number[][] {
  const slices: number[][] = [];
  points.forEach((point, i) => {
    if (i > 0 && sliceOf[point] === sliceOf[points[i - 1]]) slices[slices.length - 1].push(point);
    else slices.push([point]);
  });
  return slices;
}

/** A slicing for each side of each of `count` evenly spread directions. */
export const slicingsAround = (points: Point[], count: number, turn = 0): Slicing[] =>
  indices(count).flatMap((i) =>
    ([1, -1] as const).map((side) => new Slicing(points, turn + (2 * Math.PI * i) / count, side)),
  );
