import { MOST_SIGHTINGS } from '../plan/limits';
import { Refusal } from '../plan/problem';
import type { Scene, Sensor } from '../plan/scene';
import { formatNumber } from '../plan/words';
import { siteNumber, type Sightings } from './sightings';
import type { Sensing, Served } from './sensing';

/** The sensors that serve target t are `sensor[start[t]]` up to `sensor[start[t + 1]]`, in rising order. */
export interface Serving {
  start: Int32Array;
  sensor: Int32Array;
  /** Beside `sensor`, where any material adds to the error of a distance. */
  variance?: Float64Array;
}

/** A stride that is prime to any realistic count, so that the first sensors tried are a fair sample. */
const SCATTER = 2_147_483_647;
const FAIR_SAMPLE = 32;

/** Every sighting of the given sensors. Throws a `Refusal` as soon as it is plain that there are too many. */
export function whoServesWhom(sensing: Sensing, sensors: Sensor[]): Serving {
  const { count } = sensing.scene.targets;
  const start = new Int32Array(count + 2);
  const served = new Array<Served>(sensors.length);
  let total = 0;
  for (let done = 1; done <= sensors.length; done++) {
    const s = (done * (SCATTER % sensors.length)) % sensors.length;
    served[s] = sensing.servedBy(sensors[s]);
    for (const target of served[s].targets) start[target + 2]++;
    total += served[s].targets.length;
    if (total > MOST_SIGHTINGS || (done >= FAIR_SAMPLE && (total / done) * sensors.length > 1.5 * MOST_SIGHTINGS)) {
      const message = `This needs more than ${formatNumber(MOST_SIGHTINGS)} sightings in memory. Set a shorter "range", or use fewer targets or sensors.`;
      throw new Refusal('too-many-sightings', message, ['coverage']);
    }
  }
  for (let t = 2; t < count + 2; t++) start[t] += start[t - 1];
  const sensor = new Int32Array(total);
  const variance = sensing.wallsAddError ? new Float64Array(total) : undefined;
  served.forEach(({ targets, variances }, s) => {
    for (let i = 0; i < targets.length; i++) {
      const at = start[targets[i] + 1]++;
      sensor[at] = s;
      if (variance && variances) variance[at] = variances[i];
    }
  });
  return { start: start.slice(0, count + 1), sensor, variance };
}

/** Adds a sensor that serves a target. The item's `ref` is `index`. */
export function addSensor(
  seen: Sightings,
  { targets }: Scene,
  target: number,
  sensor: Sensor,
  index: number,
  variance = 0,
): void {
  const { x, y, z, type } = sensor;
  const site = siteNumber(sensor, index);
  seen.add(x - targets.x[target], y - targets.y[target], z - targets.z[target], variance, type, site, index);
}

/** Refills `seen` with the sensors that serve a target. An item's `ref` is its index in `sensors`. */
export function seenBy(seen: Sightings, scene: Scene, sensors: Sensor[], serving: Serving, target: number): Sightings {
  seen.clear();
  for (let i = serving.start[target]; i < serving.start[target + 1]; i++) {
    addSensor(seen, scene, target, sensors[serving.sensor[i]], serving.sensor[i], serving.variance?.[i]);
  }
  return seen;
}
