// The places at one height whose lines to an eye cross an edge below its top: a convex region, cut a row at a time.
import type { Floor, Spot } from '../geometry/floor';

/** Some rows and columns of a lattice, relative to an eye. */
export interface Window {
  /** From the eye to the window's first point. */
  x: number;
  y: number;
  spacing: number;
  columns: number;
  rows: number;
  z: number;
}

/** Margins are this many hairs, which is more than the tolerance of a sight line and the rounding of a point together. */
export const DOUBT = 4;
/** An eye nearer than this many hairs to an edge's line leaves all of its shadow in doubt. */
const EDGE_ON = 100;

export class Shadow {
  /** The columns of the last row that was cut: those surely in shadow, and those that may be. */
  from = 0;
  to = 0;
  mayFrom = 0;
  mayTo = 0;
  firstRow = 0;
  lastRow: number;
  /** Whether the eye is on the left of the edge. */
  readonly eyeIsLeft: boolean;
  /** For each side: the column at which it meets row 0, its slope, and its margin, which is negative for a right side. */
  private readonly sides: number[] = [];

  constructor(
    floor: Floor,
    edge: number,
    eye: Spot,
    private readonly window: Window,
  ) {
    const { edges, hair } = floor;
    const [ax, ay] = [edges[4 * edge] - eye.x, edges[4 * edge + 1] - eye.y];
    const [bx, by] = [edges[4 * edge + 2] - eye.x, edges[4 * edge + 3] - eye.y];
    const { x, y, spacing, columns, rows, z } = window;
    const farthest = Math.hypot(Math.max(-x, x + columns * spacing), Math.max(-y, y + rows * spacing));
    const turn = ax * by - ay * bx;
    const sign = turn >= 0 ? 1 : -1;
    this.eyeIsLeft = turn >= 0;
    this.lastRow = rows - 1;

    // The shares of a line, from the eye, along which it is below the top.
    const top = floor.heights[edge] - hair;
    const level = (top - eye.z) / (z - eye.z);
    const [nearShare, farShare] = [eye.z < top ? 0 : level, z < top ? 1 : level];
    if (eye.z >= top && z >= top) this.lastRow = -1;
    this.bound(-sign * ay, sign * ax, 0, DOUBT * hair * (farthest + Math.hypot(ax, ay)));
    this.bound(sign * by, -sign * bx, 0, DOUBT * hair * (farthest + Math.hypot(bx, by)));

    const length = Math.hypot(bx - ax, by - ay);
    const away = Math.abs(turn) / length;
    if (away < EDGE_ON * hair) {
      this.sides.push(0, 0, Infinity);
      return;
    }
    const [nx, ny] = [(sign * (by - ay)) / length, (sign * (ax - bx)) / length];
    // A line that touches an end of the edge is taken to cross it there, which may be a little to one side.
    const margin = DOUBT * hair * (1 + (nearShare > 0 || farShare < 1 ? farthest / away : 0));
    this.bound(nx, ny, -away / farShare, margin);
    if (nearShare > 0) this.bound(-nx, -ny, away / nearShare, margin);
    // The shadow lies beyond its edge.
    const slack = (DOUBT * hair * farthest) / away;
    if (Math.min(ay, by) > 0) this.firstRow = Math.max(0, Math.floor((Math.min(ay, by) - slack - y) / spacing));
    if (Math.max(ay, by) < 0)
      this.lastRow = Math.min(this.lastRow, Math.ceil((Math.max(ay, by) + slack - y) / spacing));
  }

  /** Sets the columns for a row. False when it has none that may be in shadow. */
  cut(row: number): boolean {
    const { sides } = this;
    let from = 0;
    let mayFrom = 0;
    let to = this.window.columns - 1;
    let mayTo = to;
    for (let i = 0; i < sides.length; i += 3) {
      const column = sides[i] + row * sides[i + 1];
      const margin = sides[i + 2];
      if (margin > 0) {
        if (column + margin > from) from = column + margin;
        if (column - margin > mayFrom) mayFrom = column - margin;
      } else {
        if (column + margin < to) to = column + margin;
        if (column - margin < mayTo) mayTo = column - margin;
      }
    }
    this.from = Math.ceil(from);
    this.to = Math.floor(to);
    this.mayFrom = Math.ceil(mayFrom);
    this.mayTo = Math.floor(mayTo);
    return this.mayFrom <= this.mayTo;
  }

  /** Keeps to the places where a·x + b·y + c is positive, give or take `margin`. */
  private bound(a: number, b: number, c: number, margin: number): void {
    const { x, y, spacing } = this.window;
    // A side that runs along the rows is tilted by far less than its margin.
    const across = (Math.abs(a) > 1e-12 * Math.abs(b) ? a : 1e-12 * Math.abs(b) || 1e-30) * spacing;
    this.sides.push(-(a * x + b * y + c) / across, (-b * spacing) / across, margin / across);
  }
}
