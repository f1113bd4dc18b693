import { MOST_SIGHTINGS } from '../plan/limits';
import { Refusal } from '../plan/problem';
import type { Scene, Sensor } from '../plan/scene';
import { formatNumber } from '../plan/words';
import type { Sightings } from './sightings';
import type { Sensing } from './sensing';

/** The sensors that serve target t are `sensor[start[t]]` up to `sensor[start[t + 1]]`, in rising order. */
export interface Serving {
  start: Int32Array;
  sensor: Int32Array;
}

/** A stride that is prime to any realistic count, so that the first sensors tried are a fair sample. */
const SCATTER = 2_147_483_647;
const FAIR_SAMPLE = 32;

/** Every sighting of the given sensors. Throws a `Refusal` as soon as it is plain that there are too many. */
export function whoServesWhom(sensing: Sensing, sensors: Sensor[]): Serving {
  const { count } = sensing.scene.targets;
  const start = new Int32Array(count + 2);
  const served = new Array<Int32Array>(sensors.length);
  let total = 0;
  for (let done = 1; done <= sensors.length; done++) {
    const s = (done * (SCATTER % sensors.length)) % sensors.length;
    served[s] = sensing.targetsOf(sensors[s]);
    for (const target of served[s]) start[target + 2]++;
    total += served[s].length;
    if (total > MOST_SIGHTINGS || (done >= FAIR_SAMPLE && (total / done) * sensors.length > 1.5 * MOST_SIGHTINGS)) {
      const message = `This needs more than ${formatNumber(MOST_SIGHTINGS)} sightings in memory. Set a shorter "range", or use fewer targets or sensors.`;
      throw new Refusal('too-many-sightings', message, ['coverage']);
    }
  }
  for (let t = 2; t < count + 2; t++) start[t] += start[t - 1];
  const sensor = new Int32Array(total);
  served.forEach((targets, s) => {
    for (const target of targets) sensor[start[target + 1]++] = s;
  });
  return { start: start.slice(0, count + 1), sensor };
}

/** Adds a sensor as a target sees it. The item's `ref` is `index`. */
export function addSensor(seen: Sightings, { targets }: Scene, target: number, sensor: Sensor, index: number): void {
  const site = sensor.site < 0 ? -1 - index : sensor.site;
  seen.add(sensor.x - targets.x[target], sensor.y - targets.y[target], sensor.type, site, index);
}

/** Refills `seen` with the sensors that serve a target. An item's `ref` is its index in `sensors`. */
export function seenBy(seen: Sightings, scene: Scene, sensors: Sensor[], serving: Serving, target: number): Sightings {
  seen.clear();
  for (let i = serving.start[target]; i < serving.start[target + 1]; i++) {
    addSensor(seen, scene, target, sensors[serving.sensor[i]], serving.sensor[i]);
  }
  return seen;
}
