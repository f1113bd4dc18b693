import { BURIED, Standing, type Spot } from '../../geometry/floor';
import { round, type Box } from '../../geometry/point';
import { Rings } from '../../geometry/rings';
import { LENGTH_SLACK } from '../../geometry/tolerance';
import type { Grid } from '../format';
import { decimalsFor } from '../units';
import type { Generation } from './generator';

/**
 * The square grid of the paper's introduction. With sensors on a cell's corners, its worst point is an edge's
 * midpoint, where d₁·d₂ / sin θ is 0.625·s². Rounded down, so that written coordinates still meet the limit.
 */
function spacingForUncertainty(maxUncertainty: number, decimals: number): number {
  return Math.floor(Math.sqrt(1.6 * maxUncertainty) * 10 ** decimals) / 10 ** decimals;
}

/** How many cells have their centres within a length. */
export const cellsAcross = (length: number, spacing: number): number => Math.ceil(length / spacing - 0.5 - 1e-9);

/** Gives the spot at a place, if a grid keeps a point there. One of `corners` may stand on a face. */
export function gridSpots(
  { within, clearance }: Grid,
  { floor, z }: Generation,
  corners = false,
): (x: number, y: number) => Spot | undefined {
  const ring = within && new Rings([within]);
  const { hair } = floor;
  const isWithin = (x: number, y: number): boolean =>
    !ring ||
    ring.contains(x, y) ||
    [-hair, hair].some((d) => ring.contains(x + d, y + d) || ring.contains(x + d, y - d));
  return (x, y) => {
    if (!isWithin(x, y) || (!corners && !floor.isFree(x, y, z))) return undefined;
    const spot = floor.locate(x, y, z);
    if (spot.standing & (BURIED | Standing.OnWall | (corners ? 0 : Standing.OnFace))) return undefined;
    return clearance && floor.isNearEdge(x, y, z, clearance - hair) ? undefined : spot;
  };
}

/**
 * Lays square cells over `box` from its lowest corner. A grid with a `spacing` takes their centres. One that follows
 * from `maxUncertainty` takes their corners, so that every point of the box lies in a whole cell.
 */
export function generateGrid(grid: Grid, box: Box, maxUncertainty: number, generation: Generation): void {
  const decimals = decimalsFor(LENGTH_SLACK, generation.units);
  const corners = grid.spacing === undefined;
  const spacing = grid.spacing ?? spacingForUncertainty(maxUncertainty, decimals);
  const steps = (length: number): number =>
    corners ? Math.max(1, Math.ceil(length / spacing - 1e-9)) + 1 : cellsAcross(length, spacing);
  const columns = steps(box.maxX - box.minX);
  const rows = steps(box.maxY - box.minY);
  if (columns <= 0 || rows <= 0) return;
  generation.reserve(columns * rows);

  const spotAt = gridSpots(grid, generation, corners);
  const shift = corners ? 0 : 0.5;
  for (let row = 0; row < rows; row++) {
    const y = round(box.minY + (row + shift) * spacing, decimals);
    for (let column = 0; column < columns; column++) {
      const x = round(box.minX + (column + shift) * spacing, decimals);
      const spot = spotAt(x, y);
      if (spot) generation.emit(x, y, spot);
    }
  }
}
