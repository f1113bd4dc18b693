// A standing person, 1.75 m tall, who shows how large people are in a camera's image.
import { boxAround, cornersOf } from '../../geometry/box';
import { BURIED, type Floor } from '../../geometry/floor';
import { DEGREE, type Point } from '../../geometry/point';
import type { Scene, Sensor } from '../../plan/scene';
import { Limits } from '../../sensing/limits';
import { mediumOf } from '../../sensing/medium';
import { viewOf } from '../../sensing/views';
import { typicalRule } from '../typical';
import type { Vector } from './projection';

/** In metres. */
export const FACE_HEIGHT = 1.63;
const HEIGHTS_SHOWN = [0.05, 0.9, FACE_HEIGHT, 1.75];
const ELBOW_ROOM = 0.3;
const NEAREST = 1.2;
const FARTHEST = 200;
const GROWTH = 1.08;
/** Shares of the field of view, from the heading. */
const TURNS = [0, 0.15, -0.15, 0.3, -0.3];

/** An ellipsoid, in metres: how far aside and up its centre is, and its radii in depth, width and height. */
interface Part {
  aside: number;
  up: number;
  radii: Vector;
  colour: 'skin' | 'shirt' | 'trousers';
}

const WHOLE: Omit<Part, 'colour'> = { aside: 0, up: 0.88, radii: [0.4, 0.5, 1.1] };
const PARTS: Part[] = [
  { aside: 0, up: FACE_HEIGHT, radii: [0.1, 0.09, 0.12], colour: 'skin' },
  { aside: 0, up: 1.17, radii: [0.12, 0.19, 0.36], colour: 'shirt' },
  { aside: 0, up: 1.4, radii: [0.1, 0.24, 0.09], colour: 'shirt' },
  ...[-1, 1].flatMap((side): Part[] => [
    { aside: 0.24 * side, up: 1.1, radii: [0.05, 0.05, 0.35], colour: 'shirt' },
    { aside: 0.09 * side, up: 0.52, radii: [0.09, 0.085, 0.52], colour: 'trousers' },
    { aside: 0.1 * side, up: 0.04, radii: [0.13, 0.055, 0.05], colour: 'trousers' },
  ]),
];

const hasRoom = (floor: Floor, x: number, y: number): boolean =>
  [[x, y], ...cornersOf(boxAround(x, y, ELBOW_ROOM * floor.metre))].every(
    ([px, py]) => !(floor.locate(px, py).standing & BURIED),
  );

/** Where a camera shows the most of a person, as near as can be to where its axis is at waist height. */
export function placeForFigure(scene: Scene, sensor: Sensor): Point | undefined {
  const { floor, types } = scene;
  const { metre } = floor;
  const [view, medium] = [viewOf(types[sensor.type], sensor), mediumOf(scene, sensor.type)];
  const eye = floor.locate(sensor.x, sensor.y, sensor.z);
  const reach = new Limits(typicalRule(scene), types, metre).reach(sensor.type);
  const onAxis = (sensor.z - HEIGHTS_SHOWN[1] * metre) / Math.tan(sensor.tilt * DEGREE);
  const ideal = Math.max(2 * NEAREST * metre, Math.min(onAxis > 0 ? onAxis : Infinity, 0.6 * reach, 12 * metre));
  let best: { at: Point; merit: number } | undefined;
  for (const share of TURNS) {
    const bearing = (sensor.heading + share * types[sensor.type].fieldOfView) * DEGREE;
    for (let away = NEAREST * metre; away < FARTHEST * metre; away *= GROWTH) {
      const [x, y] = [sensor.x + away * Math.cos(bearing), sensor.y + away * Math.sin(bearing)];
      if (!hasRoom(floor, x, y)) continue;
      const shown = HEIGHTS_SHOWN.map((z) => z * metre).filter(
        (z) => view?.holds(sensor.x - x, sensor.y - y, sensor.z - z) && medium.between(eye, floor.locate(x, y, z)),
      ).length;
      const merit = shown - Math.abs(share) - Math.abs(Math.log(away / ideal)) / 2;
      if (shown > 0 && merit > (best?.merit ?? -Infinity)) best = { at: [x, y], merit };
    }
  }
  return best?.at;
}

export interface FigureHit {
  /** In lengths of the ray. */
  along: number;
  colour: Part['colour'];
  /** 1 where the surface faces the ray, and 0 at its rim. */
  light: number;
}

/** Meets rays from a camera with a figure that faces it. */
export function figureAt([x, y]: Point, eye: Sensor, metre: number): (ray: Vector) => FigureHit | undefined {
  const away = Math.hypot(x - eye.x, y - eye.y);
  const [cos, sin] = [(x - eye.x) / away, (y - eye.y) / away];
  const meet = ({ aside, up, radii }: typeof WHOLE, ray: Vector): Omit<FigureHit, 'colour'> | undefined => {
    const [cx, cy, cz] = [away / metre / radii[0], aside / radii[1], (up - eye.z / metre) / radii[2]];
    const [dx, dy, dz] = [
      (ray[0] * cos + ray[1] * sin) / radii[0],
      (ray[1] * cos - ray[0] * sin) / radii[1],
      ray[2] / radii[2],
    ];
    const square = dx * dx + dy * dy + dz * dz;
    const nearest = (cx * dx + cy * dy + cz * dz) / square;
    const depth = 1 - (cx * cx + cy * cy + cz * cz - nearest * nearest * square);
    if (depth < 0 || nearest < 0) return undefined;
    return { along: (nearest - Math.sqrt(depth / square)) * metre, light: Math.sqrt(depth) };
  };
  return (ray) => {
    if (!meet(WHOLE, ray)) return undefined;
    let first: FigureHit | undefined;
    for (const part of PARTS) {
      const hit = meet(part, ray);
      if (hit && hit.along < (first?.along ?? Infinity)) first = { ...hit, colour: part.colour };
    }
    return first;
  };
}
