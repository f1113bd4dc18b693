// Appendix A, after Kulkarni and Govindarajan: the slices and hull edges that both geometric nets are made of.
import type { Point } from '../../../geometry/point';
import { indices } from '../instance';
import { totalOf } from './range-space';

/** The points, turned and perhaps mirrored, so that one kind of wedge has its lower side along +u and opens to +v. */
export class Slicing {
  readonly u: Float64Array;
  /** The points from the top down. Ties in v go by u, as if the slices were tilted a hair. */
  readonly order: number[];
  /** Each point's slice, as of the last `cut`. */
  readonly slice: Int32Array;
  private readonly v: Float64Array;

  /** The wedge's side points along `direction`, and the wedge lies to its left (1) or right (-1). */
  constructor(points: Point[], direction: number, side: 1 | -1) {
    const [cos, sin] = [Math.cos(direction), Math.sin(direction)];
    const [x0, y0] = points[0] ?? [0, 0];
    const u = (this.u = Float64Array.from(points, ([x, y]) => (x - x0) * cos + (y - y0) * sin));
    const v = (this.v = Float64Array.from(points, ([x, y]) => side * ((y - y0) * cos - (x - x0) * sin)));
    this.order = indices(points.length).sort((a, b) => v[b] - v[a] || u[b] - u[a]);
    this.slice = new Int32Array(points.length);
  }

  /** Cuts at most 2 · grain + 1 slices. Each is one point, or holds less than 1 / grain of the weight. */
  cut(weights: Float64Array, grain: number): void {
    const most = totalOf(weights) / grain;
    let [slice, held] = [0, 0];
    for (const point of this.order) {
      held += weights[point];
      if (held >= most) [slice, held] = [slice + 1, weights[point]];
      this.slice[point] = slice;
    }
  }

  /** Calls `visit` with each slice's share of `points`, which are in `order`. */
  eachSlice(points: number[], visit: (from: number, to: number) => void): void {
    for (let from = 0, to = 0; from < points.length; from = to) {
      while (to < points.length && this.slice[points[to]] === this.slice[points[from]]) to++;
      visit(from, to);
    }
  }

  /**
   * For each slice, takes the hull of the points in or above it, and adds the edge on its right that leaves the slice:
   * the paper's p and N(p). A half-plane that is open to +u and has points in the slice and above it holds one of them.
   */
  addHullEdges(points: number[], net: Set<number>): void {
    const hull: number[] = [];
    this.eachSlice(points, (from, to) => {
      let above = hull.length;
      for (let i = from; i < to; i++) {
        while (hull.length > 1 && !this.bulges(hull[hull.length - 2], hull[hull.length - 1], points[i])) hull.pop();
        above = Math.min(above, hull.length);
        hull.push(points[i]);
      }
      net.add(hull[above]);
      if (above > 0) net.add(hull[above - 1]);
    });
  }

  /** Whether `middle` is to the right of the chord from `top` down to `bottom`. */
  private bulges(top: number, middle: number, bottom: number): boolean {
    const { u, v } = this;
    return (u[middle] - u[bottom]) * (v[top] - v[bottom]) > (v[middle] - v[bottom]) * (u[top] - u[bottom]);
  }
}

/** A slicing for each side of each of `count` evenly spread directions. */
export const slicingsAround = (points: Point[], count: number, turn = 0): Slicing[] =>
  indices(count).flatMap((i) =>
    ([1, -1] as const).map((side) => new Slicing(points, turn + (2 * Math.PI * i) / count, side)),
  );
