import { areaOfBox } from '../geometry/box';
import { DEGREE, type Point } from '../geometry/point';
import { isDirectional, type Scene, type Sensor, type SensorType } from '../plan/scene';
import { isMounted } from '../plan/sensors';
import { formatLength } from '../plan/words';
import type { Labels } from './labels';
import { MARKS, paintMarks } from './marks';
import { arcPoints, tracePixels, type Painter, type Trace } from './painter';
import { typicalHeight } from './typical';
import type { Viewport } from './viewport';

/** Sensors need this many pixels each before they are named. */
const ROOM_FOR_LABELS = 62;

/** The pixels between neighbouring sensors, were they spread evenly over the floor. */
function roomFor({ floor: { box } }: Scene, sensors: Sensor[], view: Viewport): number {
  const area = areaOfBox(box) * view.scale ** 2;
  const shown = (): number => sensors.filter(({ x, y }) => view.shows(view.px(x), view.py(y))).length;
  return Math.sqrt(area ? area / sensors.length : (view.width * view.height) / 2 / shown());
}

const radiusFor = (room: number): number => Math.min(MARKS.sensor.radius, 1 + room / 18);

/** `at` is a pixel. The angles are in degrees. */
interface Cone {
  at: Point;
  heading: number;
  width: number;
}

export const traceCones =
  (cones: Cone[], reach: number): Trace =>
  (pen) => {
    for (const { at, heading, width } of cones) {
      tracePixels(pen, [at, ...arcPoints(at, reach, (heading - width / 2) * DEGREE, width * DEGREE)], true);
    }
  };

export function paintCones(painter: Painter, cones: Cone[], reach: number): void {
  const trace = traceCones(cones, reach);
  painter.draw({ fill: painter.palette.sensor, opacity: 0.22 }, trace);
  painter.draw({ stroke: painter.palette.sensor, opacity: 0.7 }, trace);
}

/** A wedge would mislead for a camera that looks straight down or up. */
const looksAlongMast = ({ verticalFieldOfView }: SensorType, { tilt }: Sensor): boolean =>
  verticalFieldOfView !== undefined && Math.abs(tilt) === 90;

/** `labels` gains the room that the sensors take, and their names if `named`. */
export function paintSensors(painter: Painter, scene: Scene, sensors: Sensor[], labels: Labels, named: boolean): void {
  const { view } = painter;
  const room = roomFor(scene, sensors, view);
  const radius = radiusFor(room);
  const reach = Math.min(40, Math.max(9, room / 3.5));
  const shown = sensors
    .map((sensor) => ({ sensor, at: view.toPixels([sensor.x, sensor.y]), type: scene.types[sensor.type] }))
    .filter(({ at }) => view.shows(...at, reach));

  const cones = shown
    .filter(({ sensor, type }) => isDirectional(type) && !looksAlongMast(type, sensor))
    .map(({ sensor, at, type }) => ({ at, heading: sensor.heading, width: type.fieldOfView }));
  paintCones(painter, cones, reach);
  for (const name of ['sensor', 'pinned'] as const) {
    const pixels = shown.flatMap(({ sensor, at }) => (isMounted(scene, sensor) === (name === 'pinned') ? at : []));
    paintMarks(painter, name, pixels, (radius * MARKS[name].radius) / MARKS.sensor.radius);
  }

  if (!named || room < ROOM_FOR_LABELS) return;
  for (const { at } of shown) labels.claim(at, radius);
  const usual = typicalHeight(scene.sites);
  for (const { sensor, at } of shown) {
    const height = sensor.z !== usual || (sensor.z > 0 && room > 2.5 * ROOM_FOR_LABELS);
    labels.beside(height ? `${sensor.id} ↑${formatLength(sensor.z, scene.units)}` : sensor.id, at, radius);
  }
}
