// Shapes of cells that are given as runs: a row, a first column and a last column for each, from the lowest row.
import { addTo } from './groups';
import type { Point } from './point';

/**
 * The rings round the cells, where cell (c, r) spans from (c, r) to (c + 1, r + 1). Outer rings turn anticlockwise, and
 * the first ring is one. Cells that meet at a corner share a ring.
 */
export function ringsOfRuns(runs: ArrayLike<number>): Point[][] {
  // Side 2i is the left of run i, and leads down. Side 2i + 1 is its right, and leads up.
  const sides = (2 * runs.length) / 3;
  const rowOf = (side: number): number => runs[3 * (side >> 1)];
  const xOf = (side: number): number => (side & 1 ? runs[3 * (side >> 1) + 2] + 1 : runs[3 * (side >> 1) + 1]);
  const onLine = new Map<number, number[]>();
  for (let side = 0; side < sides; side++) {
    for (const y of [rowOf(side), rowOf(side) + 1]) addTo(onLine, y, side);
  }
  // Along a line between two rows, the sides that end on it are joined two by two.
  const next = new Int32Array(sides);
  for (const [y, own] of onLine) {
    own.sort((a, b) => xOf(a) - xOf(b) || (a & 1) - (b & 1));
    for (let i = 0; i < own.length; i += 2) {
      const [from, to] = rowOf(own[i]) + (own[i] & 1) === y ? [own[i], own[i + 1]] : [own[i + 1], own[i]];
      next[from] = to;
    }
  }
  const rings: Point[][] = [];
  const traced = new Uint8Array(sides);
  for (let first = 0; first < sides; first++) {
    const ring: Point[] = [];
    for (let side = first; !traced[side]; side = next[side]) {
      traced[side] = 1;
      const [x, onward, y] = [xOf(side), xOf(next[side]), rowOf(side) + (side & 1)];
      if (x !== onward) ring.push([x, y], [onward, y]);
    }
    if (ring.length > 0) rings.push(ring);
  }
  return rings;
}

export function runsHold(runs: ArrayLike<number>, column: number, row: number): boolean {
  if (row < runs[0] || row > runs[runs.length - 3]) return false;
  for (let i = 0; i < runs.length && runs[i] <= row; i += 3) {
    if (runs[i] === row && runs[i + 1] <= column && column <= runs[i + 2]) return true;
  }
  return false;
}
