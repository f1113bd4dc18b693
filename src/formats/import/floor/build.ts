// From the shapes of a drawing to a floorplan that can be solved.
import type { Box } from '../../../geometry/point';
import type { Floorplan, Polygon } from '../../../plan/format';
import { capitalised, formatList, plural } from '../../../plan/words';
import type { Shape } from '../drawing';
import type { Doubt, Progress } from '../options';
import { Canvas, neaten } from './canvas';
import { doubtSolids } from './doubts';
import { inkAlong } from './ink';
import { obstaclesOf, shareSolids } from './makes';
import { inferOutline, outlineAround, type Outline } from './outline';
import { sortShapes, type Parts } from './parts';
import * as R from './region';
import { METRE, MM, type Region } from './region';
import { findTiling, findVoids, WALL_GAP } from './solids';
import { DOUBLED, thinWalls } from './thin-walls';

/** Lines are given this width while they are worked on as areas. */
const INK = 4 * MM;

const NO_OUTLINE: Outline = {
  ring: [],
  outdoors: [],
  note: 'No floor lies between the walls, so they stand on the open plane, with no outline.',
};

/** In metres. */
export interface BuiltFloor {
  floorplan: Floorplan;
  /** Within the outline, but not to be covered. */
  outdoors: Polygon[];
  /** The outline is drawn round walls or buildings that stand apart, so it does not follow them. */
  isOutlineLoose?: boolean;
  notes: string[];
  doubts?: Doubt[];
}

const inkOf = ({ lines, solids }: Pick<Parts, 'lines' | 'solids'>): Region =>
  R.union(inkAlong(lines, INK), R.grow(solids, INK / 2));

function outlineOf({ outline, floors, voids, doors, solids, lines }: Parts, mass: Region): Outline {
  if (outline.length > 0) return outlineAround(outline, 'Took the outline from the file.');
  const doorways = doors.length > 0 ? R.intersect(doors, R.fillGaps(mass, 2 * METRE)) : [];
  const found = inferOutline(R.add(mass, [...R.grow(floors, INK / 2), ...R.grow(voids, INK / 2), ...doorways]), [
    ...lines,
    ...R.edgesOf([...solids, ...floors]),
  ]);
  const [[ring] = [found.ring]] = R.partsOf(R.grow([found.ring], -INK / 2));
  return { ...found, ring };
}

/** The floorplan and its notes, from regions that are ready. */
export function finishFloor(canvas: Canvas, outline: Outline, solids: Region, notes: string[]): BuiltFloor {
  const holes = canvas.polygons(solids);
  const [ring] = canvas.polygons([outline.ring]);
  return {
    floorplan: {
      ...(ring && { outline: ring }),
      ...(holes.length > 0 && { holes }),
    },
    outdoors: canvas.polygons(outline.outdoors),
    notes: [outline.note, ...notes],
  };
}

/** `box` holds the shapes, in the drawing's units. */
export function buildFloor(
  shapes: Shape[],
  box: Box,
  metresPerUnit: number,
  grain: number,
  progress?: Progress,
): BuiltFloor {
  progress?.('Joining the lines');
  const canvas = new Canvas([box.minX * metresPerUnit, box.minY * metresPerUnit], grain);
  const drawn = sortShapes(
    shapes,
    ([x, y]) => canvas.place([x * metresPerUnit, y * metresPerUnit]),
    metresPerUnit * canvas.scale,
  );
  const allInk = inkOf(drawn);
  const tiling = drawn.floors.length > 0 ? [] : findTiling(allInk);
  const parts = { ...drawn, lines: R.linesOutside(drawn.lines, tiling) };
  const ink = tiling.length > 0 ? inkOf(parts) : allInk;
  const closedMass = R.union(ink, R.fillGaps(ink, WALL_GAP));
  progress?.('Finding the outline');
  const outline = outlineOf(parts, closedMass);

  progress?.('Telling walls from rooms');
  // A given outline is the outer face of the wall that lies along it.
  const rim = parts.outline.length > 0 ? R.stroke(R.edgesOf(parts.outline), INK) : [];
  const rimmed = rim.length > 0 ? R.union(closedMass, R.fillGaps(R.union(ink, rim), WALL_GAP)) : closedMass;
  const voids = findVoids(R.subtract(rimmed, parts.doors), outline.ring).map((space) =>
    R.subtract(space, parts.floors),
  );
  const filled = R.add(rimmed, R.grow(voids.flat(), MM));
  const thick = R.grow(R.grow(filled, -(DOUBLED + INK) / 2), DOUBLED / 2);
  const solids = neaten(R.subtract(thick, parts.doors));
  const [ring = outline.ring] = neaten([outline.ring]).sort((a, b) => R.areaOf([b]) - R.areaOf([a]));
  const isOpenPlane = R.isNarrowerThan(R.subtract([ring], [...solids, ...outline.outdoors]), WALL_GAP);
  const lines = parts.makes.map((make) => R.linesOutside(R.linesOutside(make.lines, tiling), parts.doors));
  const walls = thinWalls(lines, solids, isOpenPlane ? [] : [ring]);
  const shares = shareSolids(solids, parts.makes, inkOf);

  const sealed = voids.filter((space) => R.areaOf(space) > 0);
  const done = [
    ...(tiling.length > 0 ? ['rubbed out a pattern of small cells as floor tiles'] : []),
    ...(R.areaOf(solids) > 1.01 * R.areaOf(parts.solids) ? ['made the inside of thick walls solid'] : []),
    ...(sealed.length > 0 ? [`filled ${plural(sealed.length, 'sealed space')} too small for a room`] : []),
    ...(parts.doorCount > 0 ? [`left ${plural(parts.doorCount, 'door')} open`] : []),
  ];
  const notes = done.length > 0 ? [`${capitalised(formatList(done))}.`] : [];
  const edge = isOpenPlane ? NO_OUTLINE : { ...outline, ring, outdoors: R.add(outline.outdoors, parts.voids) };
  const bare = finishFloor(canvas, edge, [], notes);
  return {
    ...bare,
    floorplan: { ...bare.floorplan, ...obstaclesOf(canvas, parts.makes, shares, walls) },
    doubts: doubtSolids({ ring, solids, drawn: parts.solids, tiling, isHull: edge.isHull }),
    isOutlineLoose: edge.isHull ?? edge.outdoors.length > 0,
  };
}
