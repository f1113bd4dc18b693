// What a map implies and does not draw: the tracks between platforms, and the outer walls of buildings that stand apart.
import type { Shape, ShapeKind } from '../drawing';
import * as R from '../floor/region';
import { METRE, type Path, type Region } from '../floor/region';

/** Platforms this close face each other across tracks. */
const WIDEST_TRACKS = 25 * METRE;
const SEAM = 0.1 * METRE;

/** Shapes here are in metres. */
const regionOf = (shapes: Shape[]): Region =>
  R.union(
    ...shapes.map(({ paths }) => R.fill(paths.map((path) => R.pathOf(path.map(([x, y]) => [x * METRE, y * METRE]))))),
  );

const shapeOf = (kind: ShapeKind, layer: string, lines: Path[]): Shape[] =>
  lines.length > 0 ? [{ kind, layer, paths: lines.map((line) => line.map(({ x, y }) => [x / METRE, y / METRE])) }] : [];

/** Tracks are within the outline, or its edge would stand as a wall along each platform. They are not floor. */
export function tracksBetween(floors: Shape[]): Shape[] {
  const platforms = floors.filter(({ kind, layer }) => kind === 'area' && layer.toLowerCase() === 'platform');
  if (platforms.length === 0) return [];
  const between = R.subtract(R.fillGaps(regionOf(platforms), WIDEST_TRACKS), regionOf(floors));
  const tracks = R.edgesOf(R.dropSlivers(between, SEAM));
  return (['area', 'void'] as const).flatMap((kind) => shapeOf(kind, platforms[0].layer, tracks));
}

/** One outline goes round all the buildings, so each needs a wall of its own, except where floor runs out of it. */
export function outerWalls(outlines: Shape[], floors: Shape[]): Shape[] {
  const buildings = R.enclosedBy(R.fillGaps(regionOf(outlines), SEAM));
  if (buildings.length < 2) return [];
  return shapeOf('line', outlines[0].layer, R.linesOutside(R.edgesOf(buildings), R.grow(regionOf(floors), -SEAM)));
}
