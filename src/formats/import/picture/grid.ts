// Rasters, with rows from the top, and the morphology that is done on them.
import type { Point } from '../../../geometry/point';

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

export const blank = ({ width, height }: Omit<Grid, 'data'>): Grid => ({
  width,
  height,
  data: new Uint8Array(width * height),
});

export function withinRim({ width, height }: Grid): Grid {
  const mask = blank({ width, height });
  for (let y = 1; y < height - 1; y++) mask.data.fill(1, y * width + 1, (y + 1) * width - 1);
  return mask;
}

export const pointOf = ({ width }: Grid, cell: number): Point => [(cell % width) + 0.5, Math.floor(cell / width) + 0.5];

/** Off the grid it is the first cell, which lies in the clear rim. */
export const cellAt = ({ width, height }: Grid, x: number, y: number): number =>
  x >= 0 && y >= 0 && x < width && y < height ? (y | 0) * width + (x | 0) : 0;

export const isSet = (mask: Grid, [x, y]: Point): boolean => mask.data[cellAt(mask, x, y)] === 1;

export function darkerThan({ width, height, data: shades }: Grid, limit: number): Grid {
  const data = new Uint8Array(shades.length);
  for (let cell = 0; cell < data.length; cell++) data[cell] = shades[cell] < limit ? 1 : 0;
  return { width, height, data };
}

/** Works on four cells at a time. `table` has a bit for each of: neither, only b, only a, both. */
function combine(a: Grid, b: Grid, table: number): Grid {
  const out = blank(a);
  const [x, y, z] = [a, b, out].map(({ data }) => new Uint32Array(data.buffer, data.byteOffset, data.length >> 2));
  const [neither, onlyB, onlyA, each] = [0, 1, 2, 3].map((bit) => ((table >> bit) & 1) * 0x01010101);
  for (let i = 0; i < z.length; i++)
    z[i] = (x[i] & ((y[i] & each) | (~y[i] & onlyA))) | (~x[i] & ((y[i] & onlyB) | (~y[i] & neither)));
  for (let cell = 4 * z.length; cell < out.data.length; cell++)
    out.data[cell] = (table >> (2 * a.data[cell] + b.data[cell])) & 1;
  return out;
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
    const back = -way;
    const up = -way * width;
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

/** Cells. Up to this reach it is quicker to widen each stretch of a row than to measure every cell. */
const NEAR = 12;

/** Gives the value to every cell within reach of one that has it, but for those on the grid's rim. */
function within(mask: Grid, value: 0 | 1, reach: number): Grid {
  const { width, height } = mask;
  const data = mask.data.slice();
  if (reach > NEAR) {
    const far = distancesTo(mask, value);
    for (let cell = 0; cell < far.length; cell++) if (far[cell] <= reach * STEP) data[cell] = value;
    return { width, height, data };
  }
  const rows = Math.floor(reach);
  const spans = Array.from({ length: rows + 1 }, (_, dy) => Math.floor(Math.sqrt(reach * reach - dy * dy)));
  for (let y = 0; y < height; y++) {
    const row = mask.data.subarray(y * width, (y + 1) * width);
    for (let from = row.indexOf(value), to; from >= 0; from = row.indexOf(value, to)) {
      to = row.indexOf(1 - value, from);
      if (to < 0) to = width;
      for (let other = Math.max(1, y - rows); other <= Math.min(height - 2, y + rows); other++) {
        const span = spans[Math.abs(other - y)];
        data.fill(value, other * width + Math.max(1, from - span), other * width + Math.min(width - 1, to + span));
      }
    }
  }
  return { width, height, data };
}

export const grow = (mask: Grid, by: number): Grid => within(mask, 1, by);
export const shrink = (mask: Grid, by: number): Grid => within(mask, 0, by);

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
        data[cell] = lightest
          ? Math.max(from[cell - shift], from[cell], from[cell + shift])
          : Math.min(from[cell - shift], from[cell], from[cell + shift]);
      }
      done += step;
    }
  }
  return { ...grid, data };
}

export interface Ridge {
  cell: number;
  width: number;
}

/** The cells along the middle of each stroke, and the stroke's width there. */
export function ridgesOf(mask: Grid, far = distancesTo(mask, 0)): Ridge[] {
  const ridges: Ridge[] = [];
  for (let cell = mask.data.indexOf(1); cell >= 0; cell = mask.data.indexOf(1, cell + 1)) {
    for (let way = 0, step = 1; way < 2; way++, step = mask.width) {
      const before = far[cell - step];
      const here = far[cell];
      const after = far[cell + step];
      if (!(here > before + 2 && here >= after && here > far[cell + 2 * step])) continue;
      ridges.push({ cell, width: (here + Math.max(before, after)) / STEP });
      break;
    }
  }
  return ridges;
}

export const quantile = (values: number[], share: number): number =>
  Float32Array.from(values).sort()[Math.floor(share * values.length)] ?? 0;
