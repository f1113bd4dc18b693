// How a sensor is aimed when it is put up by hand.
import { DEGREE, wrap } from '../../geometry/point';
import type { Scene, Sensor } from '../../plan/scene';
import { Sensing } from '../../sensing/sensing';
import { lensOfType } from '../../sensing/views';
import type { Aim } from '../../sensing/views/view';
import { sampleOf } from '../typical';

/** In degrees. */
export const AIM_STEP = 5;
const MOST_WEIGHED = 600;

export const roundHeading = (degrees: number, step: number): number => wrap(step * Math.round(degrees / step), 360);

/** Towards the middle of what it could see, and at the middle one of the tilts that hold the most of that. */
export function firstAim(scene: Scene, sensor: Sensor): Aim {
  const { targets, types } = scene;
  const type = types[sensor.type];
  const inSight = new Sensing(scene).targetsOf({ ...sensor, heading: undefined });
  let [dx, dy] = [0, 0];
  for (const target of inSight) {
    dx += targets.x[target] - sensor.x;
    dy += targets.y[target] - sensor.y;
  }
  const heading = roundHeading(Math.atan2(dy, dx) / DEGREE, AIM_STEP);
  const lens = lensOfType(type);
  if (!lens || type.tilt !== undefined) return { heading, tilt: type.tilt ?? 0 };

  const weighed = sampleOf(inSight.length, MOST_WEIGHED).map((i) => inSight[i]);
  const tilts = Array.from({ length: 181 }, (_, i) => i - 90);
  const held = tilts.map((tilt) => {
    const view = lens.viewAt({ heading, tilt });
    return weighed.filter((t) => view.holds(sensor.x - targets.x[t], sensor.y - targets.y[t], sensor.z - targets.z[t]))
      .length;
  });
  const most = Math.max(...held);
  // With nothing to see, the top of the image is put on the horizon.
  if (most === 0)
    return { heading, tilt: sensor.z > 0 ? Math.min(90, Math.round((type.verticalFieldOfView ?? 0) / 2)) : 0 };
  const best = tilts.filter((_, i) => held[i] === most);
  return { heading, tilt: best[best.length >> 1] };
}
