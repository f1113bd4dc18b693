// Sorts a drawing's shapes by what they do to the floor.
import { Clipper } from 'clipper2-ts';
import simplify from 'simplify-js';
import type { Point } from '../../../geometry/point';
import type { Shape } from '../drawing';
import { checkCrowding } from './crowding';
import * as R from './region';
import { METRE, MM, type Path, type Region } from './region';

/** How far a flattened curve may stray from the true one. */
const CURVE_SLACK = 4 * MM;
const DOOR = { width: 0.9 * METRE, depth: 0.5 * METRE };
/** A filled shape that is this wide and this much of the drawing is a room, however it is painted. */
const ROOM = { meanWidth: 1.2 * METRE, share: 0.15 };

/** What is of one material and height. */
export interface Make extends Pick<Shape, 'material' | 'height'> {
  lines: Path[];
  solids: Region;
}

export interface Parts {
  lines: Path[];
  solids: Region;
  /** What the file itself calls floor. */
  floors: Region;
  outline: Region;
  doors: Region;
  doorCount: number;
  /** Open to below. */
  voids: Region;
  /** The lines and solids again, by what they are made of. */
  makes: Make[];
}

/** A door is drawn as its own shape, as a line along the wall, or as a point on it. */
function doorway(paths: Path[]): Region {
  const area = R.fill(paths);
  if (area.length > 0) return R.grow(area, 20 * MM);
  return paths.flatMap((path) =>
    R.lengthOf([path]) > 0 ? R.stroke([path], DOOR.depth) : [Clipper.ellipse(path[0], DOOR.width / 2, 0, 16)],
  );
}

/** `place` takes a point of the drawing to region units, of which `scale` make one of the drawing's. */
export function sortShapes(shapes: Shape[], place: (point: Point) => Point, scale: number): Parts {
  const placed = shapes.map((shape) => ({
    ...shape,
    paths: shape.paths.map((path) => R.toMillimetres(simplify(R.pathOf(path.map(place)), CURVE_SLACK, true))),
  }));
  const all = placed.flatMap((shape) => shape.paths);
  const { left, right, top, bottom } = Clipper.getBoundsPaths(all);
  checkCrowding(R.segmentsOf(all), Math.max(right - left, bottom - top));
  const isRoom = (area: Region): boolean =>
    R.meanWidth(area) > ROOM.meanWidth && R.areaOf(area) > ROOM.share * (right - left) * (bottom - top);

  const makes = new Map<string, Make>();
  const [floors, gaps, outlines, doors, voids]: Region[][] = [[], [], [], [], []];
  for (const { kind, paths, nonZero, thickness = 0, material, height } of placed) {
    const make = makes.get(`${material} ${height}`) ?? { material, height, lines: [], solids: [] };
    makes.set(`${material} ${height}`, make);
    const add = (list: 'lines' | 'solids', more: Path[]): void => {
      for (const path of more) if (R.lengthOf([path]) > 0) make[list].push(path);
    };
    if (kind === 'void') voids.push(R.fill(paths, nonZero));
    else if (kind === 'door') doors.push(doorway(paths));
    else if (thickness * scale > 20 * MM) add('solids', R.stroke(paths, Math.min(thickness * scale, 5 * METRE)));
    else if (kind === 'line') add('lines', paths);
    else {
      const area = R.fill(paths, nonZero);
      if (kind === 'solid' && !isRoom(area)) add('solids', area);
      if (kind === 'solid' || kind === 'room') add('lines', paths);
      if (kind === 'solid') continue;
      (kind === 'outline' ? outlines : floors).push(area);
      gaps.push(R.subtract(R.enclosedBy(area), area));
    }
  }
  // A gap in a room or in the outline is a pillar or a courtyard, unless another room fills it.
  const floor = R.union(floors.flat());
  const outline = R.union(outlines.flat());
  return {
    lines: [...makes.values()].flatMap(({ lines }) => lines),
    solids: R.union(
      [...makes.values()].flatMap(({ solids }) => solids),
      R.subtract(gaps.flat(), [...floor, ...voids.flat()]),
    ),
    floors: floor,
    outline,
    doors: R.union(doors.flat()),
    doorCount: doors.length,
    voids: R.union(voids.flat()),
    makes: [...makes.values()].filter(({ lines, solids }) => lines.length + solids.length > 0),
  };
}
