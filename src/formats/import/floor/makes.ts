// Gives each hole and wall the material and the height of what it was drawn from.
import type { Floorplan, Hole, Polygon } from '../../../plan/format';
import { neaten, type Canvas } from './canvas';
import type { Make } from './parts';
import * as R from './region';
import { MM, type Path, type Region } from './region';
import { WALL_GAP } from './solids';

/** Where two meet, the one that stops more has the joint. What has no material stops everything. */
const BY_STRENGTH = [undefined, 'metal', 'concrete', 'brick', 'wood', 'drywall', 'glass'];
const OVERLAP = 2 * MM;

const strongerFirst = (a: Make, b: Make): number =>
  (b.height ?? Number.MAX_VALUE) - (a.height ?? Number.MAX_VALUE) ||
  BY_STRENGTH.indexOf(a.material) - BY_STRENGTH.indexOf(b.material);

/** Each make's share of the solids. Together they leave no crack. */
export function shareSolids(solids: Region, makes: Make[], inkOf: (make: Make) => Region): Region[] {
  if (makes.length < 2) return [solids];
  const order = makes.toSorted(strongerFirst);
  const shares = new Map<Make, Region>();
  let left = solids;
  for (const make of order) {
    const ink = inkOf(make);
    const claim = neaten(R.grow(R.union(ink, R.fillGaps(ink, WALL_GAP)), OVERLAP));
    // A lone line along another's face is no part of that wall.
    const body = neaten(R.dropSlivers(claim, 10 * OVERLAP));
    shares.set(make, R.intersect(left, body));
    left = R.subtract(left, body);
  }
  // What lies between them, or was filled as a shaft, goes to the strongest that it touches.
  let pieces = R.partsOf(left);
  for (const make of order) {
    const share = shares.get(make) ?? [];
    const touching = new Set(R.touching(pieces, R.grow(share, OVERLAP)));
    shares.set(make, R.add(share, [...touching].flat()));
    pieces = pieces.filter((piece) => !touching.has(piece));
  }
  shares.set(order[0], R.add(shares.get(order[0]) ?? [], pieces.flat()));
  return makes.map((make) => shares.get(make) ?? []);
}

export const withMake = (points: Polygon, { material, height }: Pick<Make, 'material' | 'height'> = {}): Hole =>
  material === undefined && height === undefined
    ? points
    : { points, ...(height !== undefined && { height }), ...(material !== undefined && { material }) };

export function obstaclesOf(canvas: Canvas, makes: Make[], shares: Region[], lines: Path[][]): Floorplan {
  const holes = shares.flatMap((share, i) => canvas.polygons(share).map((ring) => withMake(ring, makes[i])));
  const walls = lines.flatMap((group, i) => group.map((wall) => withMake(canvas.line(wall), makes[i])));
  return { ...(holes.length > 0 && { holes }), ...(walls.length > 0 && { walls }) };
}
