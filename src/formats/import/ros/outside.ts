// A map that was drawn, not scanned, is white outside the building too, and an open door joins that white to the floor.
import { MOST_PIXELS } from '../limits';
import { eachPatch, erode, spread, type Cells } from './cells';

/** Metres. The widths of opening to shut, from the likeliest. */
const OPENINGS = [2.6, 4, 1.3];
/** The walls are a building's if the rooms behind them fill this share of their box. */
const LEAST_ENCLOSED = 0.25;

function hasFreeMargin({ width, height, free }: Cells): boolean {
  let count = 0;
  for (let column = 0; column < width; column++) count += free[column] + free[(height - 1) * width + column];
  for (let row = 0; row < height; row++) count += free[row * width] + free[row * width + width - 1];
  return count > width + height;
}

/** The cells in the box round all that is not free. */
function wallsBox({ width, free }: Cells): number {
  let [left, right] = [width, 0];
  for (let cell = free.indexOf(0); cell >= 0; cell = free.indexOf(0, cell + 1))
    [left, right] = [Math.min(left, cell % width), Math.max(right, cell % width)];
  const rows = Math.floor(free.lastIndexOf(0) / width) - Math.floor(free.indexOf(0) / width) + 1;
  return Math.max(0, right - left + 1) * rows;
}

function padded({ width, height, free }: Cells, by: number): Cells {
  const wide = width + 2 * by;
  const cells = new Uint8Array(wide * (height + 2 * by)).fill(1);
  for (let row = 0; row < height; row++)
    cells.set(free.subarray(row * width, (row + 1) * width), (row + by) * wide + by);
  return { width: wide, height: height + 2 * by, free: cells };
}

/** Where a square of this side can slide to from beyond the map's edge, and the cells of the rooms that it cannot enter. */
function slide(cells: Cells, side: number): { outside: Cells; enclosed: number } {
  const rooms = padded(cells, side);
  erode(rooms, side);
  const outside = { ...rooms, free: new Uint8Array(rooms.free.length) };
  let isFirst = true;
  eachPatch(rooms, 1, (patch) => {
    if (isFirst) for (const cell of patch.cells) outside.free[cell] = 1;
    isFirst = false;
  });
  for (let cell = 0; cell < rooms.free.length; cell++) rooms.free[cell] -= outside.free[cell];
  for (const part of [rooms, outside]) spread(part, side);
  return { outside, enclosed: rooms.free.reduce((sum, free) => sum + free, 0) };
}

/** Makes the free ground round a building solid. False if the map shows none. */
export function dropOutside(cells: Cells, resolution: number): boolean {
  if (!hasFreeMargin(cells)) return false;
  const { width, height, free } = cells;
  const least = LEAST_ENCLOSED * wallsBox(cells);
  for (const opening of OPENINGS) {
    const side = Math.ceil(opening / resolution);
    if (side > Math.min(width, height) || (width + 2 * side) * (height + 2 * side) > 2 * MOST_PIXELS) continue;
    const { outside, enclosed } = slide(cells, side);
    if (enclosed <= least) continue;
    for (let row = 0; row < height; row++) {
      for (let column = 0; column < width; column++)
        if (outside.free[(row + side) * outside.width + column + side]) free[row * width + column] = 0;
    }
    return true;
  }
  return false;
}
