// The part of a footprint that a camera's view holds.
import { bitsBetween, isEmptyTile, TILE } from '../geometry/bitmap';
import type { Area } from '../plan/scene';
import type { View } from './views/view';

/** Points of one tile that a sensor serves through walls that add the same variance. */
export interface Piece {
  tile: number;
  variance: number;
  /** The tile's rows start at `words[at]`. */
  words: Int32Array;
  at: number;
}

/** Steps are this share of the distance to the view's edge, which leaves room for rounding. */
const CAUTION = 0.999;

export function withinView(
  pieces: Piece[],
  area: Area,
  { x, y, z }: Record<'x' | 'y' | 'z', number>,
  view: View | undefined,
): Piece[] {
  if (!view) return pieces;
  const { xs, ys, spacing, points } = area;
  const half = ((TILE - 1) * spacing) / 2;
  const dz = z - area.z;
  const kept: Piece[] = [];
  for (const piece of pieces) {
    const [left, bottom] = points.cornerOf(piece.tile);
    const [dx, dy] = [x - xs[left] - half, y - ys[bottom] - half];
    if (CAUTION * Math.abs(view.depth(dx, dy, dz)) > Math.SQRT2 * half) {
      if (view.holds(dx, dy, dz)) kept.push(piece);
      continue;
    }
    const words = piece.words.slice(piece.at, piece.at + TILE);
    for (let row = 0; row < TILE; row++) {
      const end = 32 - Math.clz32(words[row]);
      // All the points that are nearer to this one than the edge is are on its side.
      for (let column = 0; column < end;) {
        const across = x - xs[left + column];
        const up = y - ys[bottom + row];
        const last = Math.min(31, column + Math.floor((CAUTION * Math.abs(view.depth(across, up, dz))) / spacing));
        if (!view.holds(across, up, dz)) words[row] &= ~bitsBetween(column, last);
        column = last + 1;
      }
    }
    if (!isEmptyTile(words)) kept.push({ ...piece, words, at: 0 });
  }
  return kept;
}
