// A ROS occupancy map as a floorplan, in the map's own frame.
import { compose, scaling, transform } from '../../../geometry/affine';
import type { Box, Point } from '../../../geometry/point';
import { formatNumber, plural } from '../../../plan/words';
import { Skipped } from '../drawing';
import { finishFloor, type BuiltFloor } from '../floor/build';
import { Canvas } from '../floor/canvas';
import { outlineAround } from '../floor/outline';
import * as R from '../floor/region';
import { ImportError } from '../import-error';
import { MOST_EDGES, tooMuch } from '../limits';
import type { Doubt } from '../options';
import { eachPatch, keepWiderThan, type Cells } from './cells';
import { occupancyOf, placeOf, type MapDescription } from './description';
import type { Image } from '../raster/image';
import { dropOutside } from './outside';
import { simplifyRings, traceRings } from '../raster/rings';

// In metres, and square metres.
const SPECK = 0.15;
const NARROWEST_FLOOR = 0.25;
const TRACING_SLACK = 0.05;
const THICKEST_WALL = 1;
const LEAST_ROOM = 6;
/** Free space that cannot be reached from the main floor is kept if it is at least this share of it. */
const LEAST_SHARE = 0.1;

/** The occupancy of the grey, 205, in which map savers write unexplored cells, and how far a re-saved one strays. */
const UNEXPLORED = { occupancy: 50 / 255, slack: 1.5 / 255 };

/**
 * With rows from the bottom, so that y points up. ROS 2 saves a "free_thresh" that takes in its own unexplored grey,
 * and that grey is floor only on a map that has nothing lighter.
 */
function freeCells(map: MapDescription, { width, height, shade }: Image): { cells: Cells; overruled: boolean } {
  const [light, grey] = [1, 2];
  const free = new Uint8Array(width * height);
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const occupancy = occupancyOf(map, shade(column, height - 1 - row));
      const isGrey = !map.raw && Math.abs(occupancy - UNEXPLORED.occupancy) < UNEXPLORED.slack;
      if (occupancy < map.free && occupancy <= map.occupied) free[row * width + column] = isGrey ? grey : light;
    }
  }
  const overruled = map.free > UNEXPLORED.occupancy && free.includes(grey) && free.includes(light);
  for (let cell = 0; cell < free.length; cell++) if (free[cell] === grey) free[cell] = overruled ? 0 : 1;
  return { cells: { width, height, free }, overruled };
}

/** Drops the small pockets of free space. Gives the size of each in cells, and one of its cells. */
function keepFloor(cells: Cells): { count: number; cell: number }[] {
  let largest = 0;
  const pockets: ReturnType<typeof keepFloor> = [];
  eachPatch(cells, 1, (patch) => (largest = Math.max(largest, patch.cells.length)));
  eachPatch(cells, 1, (patch) => {
    if (patch.cells.length >= LEAST_SHARE * largest) return;
    pockets.push({ count: patch.cells.length, cell: patch.cells[patch.cells.length >> 1] });
    for (const cell of patch.cells) cells.free[cell] = 0;
  });
  return pockets;
}

const middleOf = (cell: number, width: number): Point => [(cell % width) + 0.5, Math.floor(cell / width) + 0.5];

function keepWithin({ width, free }: Cells, map: MapDescription, { minX, minY, maxX, maxY }: Box): void {
  const place = placeOf(map);
  for (let cell = free.indexOf(1); cell >= 0; cell = free.indexOf(1, cell + 1)) {
    const [x, y] = transform(place, middleOf(cell, width));
    if (x < minX || x > maxX || y < minY || y > maxY) free[cell] = 0;
  }
}

/** `crop` is in the map's own frame. `stretch` scales that frame, for a map whose resolution is wrong. */
export function traceMap(map: MapDescription, image: Image, crop?: Box, stretch = 1): BuiltFloor {
  const resolution = map.resolution * stretch;
  const { cells, overruled } = freeCells(map, image);
  const skipped = new Skipped();
  eachPatch(cells, 0, (patch) => {
    if (patch.edges > 0 || patch.span * resolution > SPECK + 1e-9) return;
    skipped.add(`speck of ${SPECK * 100} cm or less`, `specks of ${SPECK * 100} cm or less`);
    for (const cell of patch.cells) cells.free[cell] = 1;
  });
  const hadOutside = dropOutside(cells, resolution);
  if (crop) keepWithin(cells, map, crop);
  keepWiderThan(cells, Math.max(1, Math.round(NARROWEST_FLOOR / resolution)));
  const pockets = keepFloor(cells);
  const dropped = pockets.reduce((sum, { count }) => sum + count, 0) * resolution ** 2;
  const rings = simplifyRings(traceRings(cells), Math.max(0.99, TRACING_SLACK / resolution));
  if (rings.length === 0 && crop) throw new ImportError('The map has no free floor within the crop.');
  if (rings.length === 0)
    throw new ImportError('The map has no free floor. Check "negate", "free_thresh" and "resolution".');
  if (rings.flat().length > MOST_EDGES) throw tooMuch('edges', MOST_EDGES);

  const toMap = compose(scaling(stretch), placeOf(map));
  const canvas = new Canvas(transform(toMap, [0, 0]));
  const floor = R.fill(
    rings.map((ring) => R.toMillimetres(R.pathOf(ring.map((corner) => canvas.place(transform(toMap, corner)))))),
    true,
  );
  const joined = R.enclosedBy(floor).length > 1 ? R.union(floor, R.fillGaps(floor, THICKEST_WALL * R.METRE)) : floor;
  const outline = outlineAround(joined, 'Traced the free cells. What is occupied or unknown is solid.');
  const notes = [
    ...(overruled
      ? [`Took the grey of unexplored cells for unknown, though a "free_thresh" of ${map.free} calls it free.`]
      : []),
    ...(hadOutside ? ['Left out the free ground round the building.'] : []),
    ...(dropped >= 0.05
      ? [`Left out ${formatNumber(dropped, 1)} m² of free cells that are cut off from the floor.`]
      : []),
  ];
  const rooms = pockets.filter(({ count }) => count * resolution ** 2 > LEAST_ROOM);
  const lost: Doubt = {
    message: `Left out ${plural(rooms.length, 'space')} of a room's size that no door joins to the floor. To keep one, paint its door white in the map's image.`,
    at: rooms.map(({ cell }) => transform(toMap, middleOf(cell, cells.width))),
  };
  const solids = R.subtract([outline.ring], floor);
  return {
    ...finishFloor(canvas, { ...outline, outdoors: [] }, solids, [...notes, ...skipped.notes()]),
    doubts: rooms.length > 0 ? [lost] : [],
  };
}
