// Whether an aimed sensor has a target in view. Angles are in degrees, and (dx, dy) runs from the target to the sensor.
import { DEGREE, wrap } from '../geometry/point';
import { ANGLE_SLACK } from '../geometry/tolerance';
import type { SensorType } from '../plan/scene';

/** How far outside its edge a cone still holds a target. */
export const CONE_SLACK = ANGLE_SLACK / DEGREE;

/** The heading that points a sensor at a target. */
export const headingTo = (dx: number, dy: number): number => Math.atan2(-dy, -dx) / DEGREE;

/** How far anticlockwise of `heading` another one is, from -180 to 180. */
export const turnFrom = (heading: number, other: number): number => wrap(other - heading + 180, 360) - 180;

/** How far the direction `towards` lies outside a cone, or 0. */
export function outsideCone(fieldOfView: number, heading: number, towards: number): number {
  const off = Math.abs(turnFrom(heading, towards)) - fieldOfView / 2;
  return off > CONE_SLACK ? off : 0;
}

/** How far a target lies outside a sensor's view, or 0. */
export function outsideView(type: SensorType, heading: number, dx: number, dy: number): number {
  if (type.fieldOfView >= 360 || (dx === 0 && dy === 0)) return 0;
  return outsideCone(type.fieldOfView, heading, headingTo(dx, dy));
}
