// An area stands for every point of a fine grid. They are held as bits, and only a sample of them become targets.
import { freeSpot } from '../../geometry/floor';
import { Bitmap, bitCount, lowestBit } from '../../geometry/bitmap';
import { round, type Box, type Point } from '../../geometry/point';
import { fillCapsule, fillPolygon } from '../../geometry/rasterise';
import { Rings } from '../../geometry/rings';
import { LENGTH_SLACK } from '../../geometry/tolerance';
import type { AreaGenerator } from '../format';
import { MOST_SAMPLES } from '../limits';
import type { Lattice } from '../scene';
import { decimalsFor } from '../units';
import type { Generation } from './generator';
import { cellsAcross, gridSpots } from './grid';

export const DEFAULT_RESOLUTION_METRES = 0.05;
const SAMPLE_SPACING_METRES = 0.6;
/** A small area is sampled more closely, so that a budget can tell its parts apart. */
const FEWEST_SAMPLES = 400;
/** A point this near an edge of the area, in hairs, is put to the grid's own test. It is more than any rounding. */
const DOUBT = 8;

/** Scan lines settle nearly every point, and the few on an edge are tested as a grid tests them. */
function freePoints(
  area: AreaGenerator,
  excluded: Point[][],
  lattice: Omit<Lattice, 'points' | 'count' | 'stride'>,
  generation: Generation,
): Bitmap {
  const { floor, z } = generation;
  const { xs, ys, spacing } = lattice;
  const [points, out, inner, near] = [0, 1, 2, 3].map(() => new Bitmap(xs.length, ys.length));
  const inSteps = (ring: Point[]): Point[] => ring.map(([x, y]) => [(x - xs[0]) / spacing, (y - ys[0]) / spacing]);
  const doubt = DOUBT * floor.hair;
  const trace = (bitmap: Bitmap, line: Point[], closed: boolean, radius: number): void =>
    inSteps(line).forEach((a, i, all) => {
      if (radius > 0 && (closed || i + 1 < all.length))
        fillCapsule(bitmap, a, all[(i + 1) % all.length], radius / spacing);
    });

  for (let row = 0; row < ys.length; row++) points.fill(row, 0, xs.length);
  for (const ring of [floor.shapes.outline, area.within].filter((ring) => ring !== undefined)) {
    const inside = new Bitmap(xs.length, ys.length);
    fillPolygon(inside, inSteps(ring));
    inside.words.forEach((word, at) => (points.words[at] &= word));
  }
  const rises = ({ height }: { height: number }): boolean => z < height - floor.hair;
  const holes = floor.shapes.holes.filter(rises).map((hole) => hole.points);
  for (const ring of [...holes, ...excluded]) fillPolygon(out, inSteps(ring));
  for (const ring of [...(area.within ? [area.within] : []), ...excluded]) trace(near, ring, true, doubt);
  const clearance = area.clearance ?? 0;
  const keepClear = (line: Point[], closed: boolean): void => {
    trace(inner, line, closed, clearance - doubt);
    trace(near, line, closed, Math.max(clearance, floor.onEdge) + doubt);
  };
  for (const ring of [floor.shapes.outline ?? [], ...holes]) keepClear(ring, true);
  for (const wall of floor.shapes.walls.filter(rises)) keepClear(wall.points, false);

  for (const bitmap of [out, near]) points.subtract(bitmap);
  near.subtract(inner);
  const [spotAt, exclusions] = [gridSpots(area, generation), new Rings(excluded)];
  near.forEach((column, row) => {
    if (spotAt(xs[column], ys[row]) && !exclusions.contains(xs[column], ys[row])) points.fill(row, column, column);
  });
  return points;
}

/** Emits the samples, and gives the whole. `excluded` are the entry's polygons and the generator's. */
export function generateArea(
  area: AreaGenerator,
  box: Box,
  excluded: Point[][],
  generation: Generation,
): Lattice | undefined {
  const { metre } = generation.floor;
  const spacing = area.resolution ?? DEFAULT_RESOLUTION_METRES * metre;
  const decimals = decimalsFor(LENGTH_SLACK, generation.units);
  const [columns, rows] = [box.maxX - box.minX, box.maxY - box.minY].map((length) => cellsAcross(length, spacing));
  if (columns <= 0 || rows <= 0) return undefined;
  generation.reserveBits(columns, rows);
  const centres = (from: number, count: number): Float64Array =>
    new Float64Array(count).map((_, i) => round(from + (i + 0.5) * spacing, decimals));
  const [xs, ys] = [centres(box.minX, columns), centres(box.minY, rows)];
  const points = freePoints(area, excluded, { xs, ys, spacing }, generation);
  const count = points.words.reduce((sum, word) => (word === 0 ? sum : sum + bitCount(word)), 0);
  if (count === 0) return undefined;

  const wanted = Math.min((SAMPLE_SPACING_METRES * metre) / spacing, Math.sqrt(count / FEWEST_SAMPLES));
  const stride = Math.max(1, Math.round(wanted), Math.ceil(Math.sqrt(count / MOST_SAMPLES)));
  // Starting from a point that is known to be there means that even a sliver has a sample.
  const first = points.words.findIndex((word) => word !== 0);
  const [left, bottom] = points.cornerOf(first >> 5);
  for (let row = (bottom + (first & 31)) % stride; row < rows; row += stride) {
    for (let column = (left + lowestBit(points.words[first])) % stride; column < columns; column += stride) {
      if (points.has(column, row)) generation.emit(xs[column], ys[row], freeSpot(xs[column], ys[row], generation.z));
    }
  }
  return { xs, ys, spacing, points, count, stride };
}
