import { Bitmap } from '../../geometry/bitmap';
import { groupBy, rootOf, singletons } from '../../geometry/groups';

/** Missed points of an area that touch one another, by a side or a corner. */
export interface Patch {
  points: number;
  /** The column and the row of one of them, near the middle of the patch. */
  middle: [number, number];
  /** For each unbroken run of them: its row, its first column and its last. */
  runs: Int32Array;
}

function patchOf(runs: Int32Array): Patch {
  let [points, sumX, sumY] = [0, 0, 0];
  for (let i = 0; i < runs.length; i += 3) {
    const length = runs[i + 2] - runs[i + 1] + 1;
    points += length;
    sumX += (length * (runs[i + 1] + runs[i + 2])) / 2;
    sumY += length * runs[i];
  }
  let middle: [number, number] = [0, 0];
  for (let i = 0, least = Infinity; i < runs.length; i += 3) {
    const column = Math.min(runs[i + 2], Math.max(runs[i + 1], Math.round(sumX / points)));
    const away = Math.hypot(column - sumX / points, runs[i] - sumY / points);
    if (away < least) [middle, least] = [[column, runs[i]], away];
  }
  return { points, middle, runs };
}

/** The largest first. */
export function patchesOf(bitmap: Bitmap): Patch[] {
  const runs = bitmap.runs();
  const parent = singletons(runs.length / 3);
  for (let run = 0, below = 0; run < parent.length; run++) {
    const [row, from, to] = [runs[3 * run], runs[3 * run + 1], runs[3 * run + 2]];
    while (runs[3 * below] < row - 1 || (runs[3 * below] === row - 1 && runs[3 * below + 2] < from - 1)) below++;
    for (let other = below; runs[3 * other] === row - 1 && runs[3 * other + 1] <= to + 1; other++)
      parent[rootOf(parent, other)] = rootOf(parent, run);
  }
  return [...groupBy(parent.keys(), (run) => rootOf(parent, run)).values()]
    .map((own) => patchOf(new Int32Array(3 * own.length).map((_, i) => runs[3 * own[Math.floor(i / 3)] + (i % 3)])))
    .sort((a, b) => b.points - a.points);
}

/** The points of some patches, on a lattice of the size of `like`. */
export function bitmapOf(patches: Patch[], like: Bitmap): Bitmap {
  const bitmap = new Bitmap(like.columns, like.rows);
  for (const { runs } of patches)
    for (let i = 0; i < runs.length; i += 3) bitmap.fill(runs[i], runs[i + 1], runs[i + 2]);
  return bitmap;
}
