// Where a tilted camera's view meets the targets' height.
import { overlap } from '../../geometry/box';
import { boxOf, DEGREE, type Box, type Point } from '../../geometry/point';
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
const CELLS = { forAll: 160_000, least: 1200, most: 16_000, blind: 900 };
/** Past this many cameras, footprints would hide one another and be slow to find. */
const MOST_FOOTPRINTS = 200;
const EDGE_SAMPLES = 96;

/** Where the rays round the image's edge meet a height: undefined for one that never does. */
function edgeOnPlane(lens: Lens, sensor: Sensor, z: number): { at?: Point; up: number }[] {
  const inSpace = directionsOf(sensor);
  return Array.from({ length: EDGE_SAMPLES }, (_, i) => {
    const edge = lens.edgeAt(i / EDGE_SAMPLES);
    const [dx, dy, dz] = inSpace(edge);
    const along = (z - sensor.z) / dz;
    return {
      up: edge[2],
      at: along > 0 && along < Infinity ? [sensor.x + along * dx, sensor.y + along * dy] : undefined,
    };
  });
}

function blindSpot(scene: Scene, sensor: Sensor, lens: Lens, within: Box): Point[][] {
  const { floor, types } = scene;
  const z = typicalHeight(scene.targets);
  const dz = sensor.z - z;
  const view = lens.viewAt(sensor);
  if (dz === 0 || view.holds(0, 0, dz)) return [];
  const nearEdge = edgeOnPlane(lens, sensor, z).flatMap(({ at, up }) => (at && up * dz <= 0 ? [at] : []));
  const step = Math.min(5, (types[sensor.type].verticalFieldOfView ?? 0) / 4) * DEGREE;
  const isShortOfView = (dx: number, dy: number): boolean => {
    const flat = Math.hypot(dx, dy);
    if (view.holds(dx, dy, dz)) return false;
    for (let drop = Math.atan2(Math.abs(dz), flat) - step; drop > -step; drop -= step) {
      if (view.holds(dx, dy, Math.sign(dz) * flat * Math.tan(Math.max(0, drop)))) return true;
    }
    return false;
  };
  const [medium, eye] = [mediumOf(scene, sensor.type), floor.locate(sensor.x, sensor.y, sensor.z)];
  const isInSight = (x: number, y: number): boolean =>
    !typicalRule(scene).lineOfSight || medium.between(eye, floor.locate(x, y, z)) !== undefined;
  return regionWhere(
    overlap(within, boxOf([[sensor.x, sensor.y], ...nearEdge]) as Box),
    ({ x, y }) =>
      Uint8Array.from(x, (_, i) => Number(isShortOfView(sensor.x - x[i], sensor.y - y[i]) && isInSight(x[i], y[i]))),
    CELLS.blind,
  );
}

function find(scene: Scene, sensor: Sensor, lens: Lens, cells: number): Footprint {
  const reach = new Limits(typicalRule(scene), scene.types, scene.floor.metre).reach(sensor.type);
  const { x, y } = sensor;
  const inReach = overlap(extentOf(scene), { minX: x - reach, minY: y - reach, maxX: x + reach, maxY: y + reach });
  if (!inReach) return { seen: [], blind: [] };
  return { seen: regionSeenBy(scene, sensor, inReach, cells), blind: blindSpot(scene, sensor, lens, inReach) };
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
