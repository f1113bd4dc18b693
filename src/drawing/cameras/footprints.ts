// Where a tilted camera's view meets the targets' height.
import { boxAround, cornersOf, longerSide, overlap, padded } from '../../geometry/box';
import { boxOf, distance, type Box, type Point } from '../../geometry/point';
import type { Scene, Sensor } from '../../plan/scene';
import { Limits } from '../../sensing/limits';
import { mediumOf } from '../../sensing/medium';
import { lensOfType } from '../../sensing/views';
import type { Lens } from '../../sensing/views/lens';
import { extentOf } from '../extent';
import { memo } from '../memo';
import { keyOf } from '../probe';
import { regionSeenBy, regionWhere } from '../regions';
import { typicalHeight, typicalRule } from '../typical';
import { directionsOf } from './projection';

/** As rings by the even-odd rule, cut by walls. */
export interface Footprint {
  /** What it serves. */
  seen: Point[][];
  /** The floor between its foot and the near edge of its view. */
  blind: Point[][];
}

/** Raster cells to find a footprint with. */
const CELLS = { forAll: 160_000, least: 1200, most: 16_000, blind: 2500 };
/** Past this many cameras, footprints would hide one another and be slow to find. */
const MOST_FOOTPRINTS = 200;
const EDGE_SAMPLES = 48;

/** Where the half of the image's edge that is nearer to a height meets it, from the camera's foot. Some rays never do. */
function nearEdge(lens: Lens, sensor: Sensor, z: number): (Point | undefined)[] {
  const inSpace = directionsOf(sensor);
  return Array.from({ length: EDGE_SAMPLES + 1 }, (_, i) => {
    const [dx, dy, dz] = inSpace(lens.edgeAt((i / EDGE_SAMPLES + Number(z < sensor.z)) / 2));
    const along = (z - sensor.z) / dz;
    return along > 0 && along < Infinity ? [along * dx, along * dy] : undefined;
  });
}

/** Whether (x, y) lies in the triangle of the origin, `a` and `b`. */
function isInFan(x: number, y: number, a?: Point, b?: Point): boolean {
  if (!a || !b) return false;
  const area = a[0] * b[1] - a[1] * b[0];
  const [ofA, ofB] = [(x * b[1] - y * b[0]) / area, (a[0] * y - a[1] * x) / area];
  return ofA >= 0 && ofB >= 0 && ofA + ofB <= 1;
}

function blindSpot(scene: Scene, sensor: Sensor, lens: Lens, within: Box): Point[][] {
  const { floor } = scene;
  const z = typicalHeight(scene.targets);
  const dz = sensor.z - z;
  const view = lens.viewAt(sensor);
  if (dz === 0 || view.holds(0, 0, dz)) return [];
  const edge = nearEdge(lens, sensor, z);
  const corners = edge.flatMap((at): Point[] => (at ? [[sensor.x + at[0], sensor.y + at[1]]] : []));
  const isShortOfView = (dx: number, dy: number): boolean =>
    !view.holds(dx, dy, dz) && edge.some((at, i) => isInFan(-dx, -dy, at, edge[i + 1]));
  const [medium, eye] = [mediumOf(scene, sensor.type), floor.locate(sensor.x, sensor.y, sensor.z)];
  const isInSight = (x: number, y: number): boolean =>
    !typicalRule(scene).lineOfSight || medium.between(eye, floor.locate(x, y, z)) !== undefined;
  return regionWhere(
    overlap(within, boxOf([[sensor.x, sensor.y], ...corners]) as Box),
    ({ x, y }) =>
      Uint8Array.from(x, (_, i) => Number(isShortOfView(sensor.x - x[i], sensor.y - y[i]) && isInSight(x[i], y[i]))),
    CELLS.blind,
  );
}

/** Holds what a view takes in within `reach` of the camera's foot, so that the raster's cells are spent there. */
function boxInView(scene: Scene, sensor: Sensor, lens: Lens, reach: number): Box {
  const { fieldOfView, verticalFieldOfView = 0 } = scene.types[sensor.type];
  // The edge of a view of half the sphere or more does not go round it.
  if (Math.max(fieldOfView, verticalFieldOfView) >= 180) return boxAround(sensor.x, sensor.y, reach);
  const [inSpace, z] = [directionsOf(sensor), typicalHeight(scene.targets)];
  const ends = Array.from({ length: 2 * EDGE_SAMPLES }, (_, i): Point => {
    const [dx, dy, dz] = inSpace(lens.edgeAt(i / (2 * EDGE_SAMPLES)));
    const toPlane = (z - sensor.z) / dz;
    const along = Math.min(toPlane > 0 ? toPlane : Infinity, reach / (Math.hypot(dx, dy) || 1));
    return [sensor.x + along * dx, sensor.y + along * dy];
  });
  const box = boxOf([[sensor.x, sensor.y], ...ends]) as Box;
  return padded(box, longerSide(box) / EDGE_SAMPLES);
}

function find(scene: Scene, sensor: Sensor, lens: Lens, cells: number): Footprint {
  const reach = new Limits(typicalRule(scene), scene.types, scene.floor.metre).reach(sensor.type);
  const extent = extentOf(scene);
  // In the open, a view runs on past all that the plan holds.
  const ground = scene.floor.shapes.outline ? extent : padded(extent, longerSide(extent));
  const inReach = overlap(ground, boxAround(sensor.x, sensor.y, reach));
  if (!inReach) return { seen: [], blind: [] };
  const farthest = Math.max(...cornersOf(inReach).map((corner) => distance(corner, [sensor.x, sensor.y])));
  const inView = overlap(inReach, boxInView(scene, sensor, lens, Math.min(reach, farthest)));
  return {
    seen: inView ? regionSeenBy(scene, sensor, inView, cells) : [],
    blind: blindSpot(scene, sensor, lens, inReach),
  };
}

/** By pose, for as long as only the placement changes. */
const remembered = memo<Scene['targets'], Map<string, Footprint>>(() => new Map());

/** Undefined for a type with no lens. */
export function footprintOnFloor(scene: Scene, sensor: Sensor, cells = CELLS.most): Footprint | undefined {
  const lens = lensOfType(scene.types[sensor.type]);
  if (!lens) return undefined;
  const known = remembered(scene.targets);
  const footprint = known.get(keyOf(sensor)) ?? find(scene, sensor, lens, cells);
  // The least recently used comes first, and goes first.
  known.delete(keyOf(sensor));
  known.set(keyOf(sensor), footprint);
  if (known.size > 2 * MOST_FOOTPRINTS) known.delete(known.keys().next().value as string);
  return footprint;
}

export function footprintsOf(scene: Scene, sensors: Sensor[]): Footprint[] {
  const cameras = sensors.filter(({ type }) => lensOfType(scene.types[type]));
  if (cameras.length > MOST_FOOTPRINTS) return [];
  const cells = Math.min(CELLS.most, Math.max(CELLS.least, CELLS.forAll / cameras.length));
  return cameras.flatMap((camera) => footprintOnFloor(scene, camera, cells) ?? []);
}
