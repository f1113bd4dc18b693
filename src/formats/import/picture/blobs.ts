// The connected parts of a mask.
import type { Point } from '../../../geometry/point';
import { either, inverse, type Grid } from './grid';

export interface Blob {
  cells: Int32Array;
  left: number;
  top: number;
  width: number;
  height: number;
}

export const spanOf = ({ width, height }: Blob): number => Math.max(width, height);

/** The connected parts of a mask. Ink also connects at corners, and the paper between it does not. */
export function blobsOf({ width, data }: Grid, atCorners = true): Blob[] {
  const left = data.slice();
  const queue = new Int32Array(data.length);
  const steps = [-1, 1, -width, width, ...(atCorners ? [-width - 1, -width + 1, width - 1, width + 1] : [])];
  const blobs: Blob[] = [];
  let count = 0;
  for (let first = left.indexOf(1); first >= 0; first = left.indexOf(1, first)) {
    const start = count;
    let [least, most, last] = [width, 0, first];
    left[first] = 0;
    queue[count++] = first;
    for (let next = start; next < count; next++) {
      const cell = queue[next];
      least = Math.min(least, cell % width);
      most = Math.max(most, cell % width);
      last = Math.max(last, cell);
      for (let i = 0; i < steps.length; i++) {
        const beside = cell + steps[i];
        if (beside < 0 || beside >= left.length || left[beside] === 0) continue;
        left[beside] = 0;
        queue[count++] = beside;
      }
    }
    const top = Math.floor(first / width);
    const height = Math.floor(last / width) - top + 1;
    blobs.push({ cells: queue.subarray(start, count), left: least, top, width: most - least + 1, height });
  }
  return blobs;
}

export const fullness = (blob: Blob): number => blob.cells.length / (blob.width * blob.height);

export const isSquarish = (blob: Blob): boolean => spanOf(blob) < 1.6 * Math.min(blob.width, blob.height);

export const middleOf = ({ left, top, width, height }: Blob): Point => [left + width / 2, top + height / 2];

export function maskOf({ width, height }: Grid, blobs: Blob[]): Grid {
  const data = new Uint8Array(width * height);
  for (const { cells } of blobs) for (let i = 0; i < cells.length; i++) data[cells[i]] = 1;
  return { width, height, data };
}

export const blobsWhere = (mask: Grid, test: (blob: Blob) => boolean): Grid => maskOf(mask, blobsOf(mask).filter(test));

export function shareIn({ cells }: Blob, { data }: Grid): number {
  let count = 0;
  for (const cell of cells) count += data[cell];
  return count / cells.length;
}

/** The paper that the mask closes in. The mask has a clear rim, so the first blob of paper is the outside. */
export const pocketsOf = (mask: Grid): Blob[] => blobsOf(inverse(mask), false).slice(1);

export const withPockets = (mask: Grid): Grid => either(mask, maskOf(mask, pocketsOf(mask)));
