// Rasters, with rows from the top, and the morphology that is done on them.

/** Shades from 0, black, to 255, white; or a mask of 0 and 1. */
export interface Grid {
  width: number;
  height: number;
  data: Uint8Array;
}

export function gridOf({ width, height }: Omit<Grid, 'data'>, valueAt: (cell: number) => number | boolean): Grid {
  const data = new Uint8Array(width * height);
  for (let cell = 0; cell < data.length; cell++) data[cell] = Number(valueAt(cell));
  return { width, height, data };
}

function combine({ width, height, data: a }: Grid, { data: b }: Grid, table: number): Grid {
  const data = new Uint8Array(a.length);
  for (let cell = 0; cell < data.length; cell++) data[cell] = (table >> (2 * a[cell] + b[cell])) & 1;
  return { width, height, data };
}

export const both = (a: Grid, b: Grid): Grid => combine(a, b, 0b1000);
export const either = (a: Grid, b: Grid): Grid => combine(a, b, 0b1110);
export const without = (a: Grid, b: Grid): Grid => combine(a, b, 0b0100);
export const inverse = (mask: Grid): Grid => combine(mask, mask, 0b0001);

export function countOf({ data }: Grid): number {
  let count = 0;
  for (let cell = 0; cell < data.length; cell++) count += data[cell];
  return count;
}

/** The chamfer distance's units: a step along a row is 5, and a diagonal one 7. */
export const STEP = 5;
const DIAGONAL = 7;
const FAR = 60_000;

/** From each cell to the nearest that has this value. The cells on the grid's rim pass nothing on. */
export function distancesTo({ width, data }: Grid, value: 0 | 1): Uint16Array {
  const far = new Uint16Array(data.length);
  for (let cell = 0; cell < far.length; cell++) far[cell] = data[cell] === value ? 0 : FAR;
  for (const way of [1, -1]) {
    const [back, up] = [-way, -way * width];
    for (let row = 1; row < far.length / width - 1; row++) {
      let cell = way > 0 ? row * width + 1 : far.length - 2 - row * width;
      for (let column = 2; column < width; column++, cell += way) {
        if (far[cell] === 0) continue;
        const straight = Math.min(far[cell + back], far[cell + up]) + STEP;
        far[cell] = Math.min(far[cell], straight, Math.min(far[cell + up - 1], far[cell + up + 1]) + DIAGONAL);
      }
    }
  }
  return far;
}

function within(mask: Grid, value: 0 | 1, reach: number): Grid {
  const far = distancesTo(mask, value);
  const data = new Uint8Array(far.length);
  for (let cell = 0; cell < far.length; cell++) data[cell] = far[cell] <= reach * STEP ? value : 1 - value;
  return { ...mask, data };
}

export const grow = (mask: Grid, by: number): Grid => within(mask, 1, by);
const shrink = (mask: Grid, by: number): Grid => within(mask, 0, by);

/** The parts that are wider than this, with their corners. */
export const widerThan = (mask: Grid, width: number): Grid => both(mask, grow(shrink(mask, width / 2), width * 0.71));

/** The lightest or the darkest shade within a square round each cell. */
export function extreme(grid: Grid, reach: number, lightest: boolean): Grid {
  let { data } = grid;
  for (const stride of [1, grid.width]) {
    // Each pass may reach as far again as all those before it.
    for (let done = 0; done < reach;) {
      const step = Math.min(2 * done + 1, reach - done);
      const [from, shift] = [data, step * stride];
      data = from.slice();
      for (let cell = shift; cell < from.length - shift; cell++) {
        const [before, here, after] = [from[cell - shift], from[cell], from[cell + shift]];
        data[cell] = lightest ? Math.max(before, here, after) : Math.min(before, here, after);
      }
      done += step;
    }
  }
  return { ...grid, data };
}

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
      for (const step of steps) {
        const beside = cell + step;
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

export function maskOf({ width, height }: Grid, blobs: Blob[]): Grid {
  const data = new Uint8Array(width * height);
  for (const { cells } of blobs) for (const cell of cells) data[cell] = 1;
  return { width, height, data };
}

export function shareIn({ cells }: Blob, { data }: Grid): number {
  let count = 0;
  for (const cell of cells) count += data[cell];
  return count / cells.length;
}

/** The paper that the mask closes in. The mask has a clear rim, so the first blob of paper is the outside. */
export const pocketsOf = (mask: Grid): Blob[] => blobsOf(inverse(mask), false).slice(1);

/** The cells along the middle of each stroke, and the stroke's width there. */
export function ridgesOf(mask: Grid): { cell: number; width: number }[] {
  const far = distancesTo(mask, 0);
  const ridges: { cell: number; width: number }[] = [];
  for (let cell = mask.data.indexOf(1); cell >= 0; cell = mask.data.indexOf(1, cell + 1)) {
    for (const step of [1, mask.width]) {
      const [before, here, after] = [far[cell - step], far[cell], far[cell + step]];
      if (!(here > before + 2 && here >= after && here > far[cell + 2 * step])) continue;
      ridges.push({ cell, width: (here + Math.max(before, after)) / STEP });
      break;
    }
  }
  return ridges;
}

export const quantile = (values: number[], share: number): number =>
  Float32Array.from(values).sort()[Math.floor(share * values.length)] ?? 0;
