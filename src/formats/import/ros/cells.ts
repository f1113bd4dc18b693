// Cleans a grid of free cells: a laser map has specks on the floor, and rays that shot out through windows.

export interface Cells {
  width: number;
  height: number;
  /** 1 for a free cell. */
  free: Uint8Array;
}

export interface Patch {
  /** Its cells. The array is used again for the next patch. */
  cells: Int32Array;
  /** The longer side of its box. */
  span: number;
  /** How many of the grid's four edges it reaches. */
  edges: number;
}

/** Visits the connected patches of free cells, or of the others, which also connect at corners. */
export function eachPatch({ width, height, free }: Cells, value: 0 | 1, visit: (patch: Patch) => void): void {
  const seen = new Uint8Array(free.length);
  const queue = new Int32Array(free.length);
  let count = 0;
  const reach = (cell: number): void => {
    if (free[cell] !== value || seen[cell]) return;
    seen[cell] = 1;
    queue[count++] = cell;
  };
  for (let first = 0; first < free.length; first++) {
    count = 0;
    reach(first);
    if (count === 0) continue;
    let [left, right, last] = [width, 0, first];
    for (let next = 0; next < count; next++) {
      const cell = queue[next];
      const column = cell % width;
      left = Math.min(left, column);
      right = Math.max(right, column);
      last = Math.max(last, cell);
      for (let step = column > 0 ? -1 : 0; step <= (column < width - 1 ? 1 : 0); step++) {
        reach(cell + step);
        if (value === 1 && step !== 0) continue;
        if (cell >= width) reach(cell + step - width);
        if (cell < free.length - width) reach(cell + step + width);
      }
    }
    const [bottom, top] = [Math.floor(first / width), Math.floor(last / width)];
    const edges = [left === 0, right === width - 1, bottom === 0, top === height - 1].filter(Boolean).length;
    visit({ cells: queue.subarray(0, count), span: Math.max(right - left, top - bottom) + 1, edges });
  }
}

/** Along rows and then columns, marks where a run of `side` free cells ends, or goes back the other way to undo that. */
function sweep({ width, height, free }: Cells, side: number, back: boolean): void {
  const along = (lines: number, length: number, between: number, step: number): void => {
    for (let line = 0; line < lines; line++) {
      for (let i = 0, run = 0; i < length; i++) {
        const cell = line * between + (back ? length - 1 - i : i) * step;
        run = back ? (free[cell] ? side : run - 1) : free[cell] ? run + 1 : 0;
        free[cell] = run >= (back ? 1 : side) ? 1 : 0;
      }
    }
  };
  along(height, width, width, 1);
  along(width, height, 1, width);
}

/** Leaves free only the last corner of each free square of this side. */
export const erode = (cells: Cells, side: number): void => sweep(cells, side, false);

/** Frees the square of this side whose last corner is each free cell. */
export const spread = (cells: Cells, side: number): void => sweep(cells, side, true);

/** Keeps only the free cells that lie in a free square of this side. */
export function keepWiderThan(cells: Cells, side: number): void {
  erode(cells, side);
  spread(cells, side);
}
