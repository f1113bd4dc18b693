// Whether an aimed sensor has a target in view. Angles are in degrees, and (dx, dy) runs from the target to the sensor.
import { DEGREE, wrap } from '../geometry/point';
import { ANGLE_SLACK } from '../geometry/tolerance';
import { isDirectional, type SensorType } from '../plan/scene';

/** How far outside its edge a cone still holds a target. */
export const CONE_SLACK = ANGLE_SLACK / DEGREE;

/** The heading that points a sensor at a target. */
export const headingTo = (dx: number, dy: number): number => Math.atan2(-dy, -dx) / DEGREE;

/** How far anticlockwise of `heading` another one is, from -180 to 180. */
export const turnFrom = (heading: number, other: number): number => wrap(other - heading + 180, 360) - 180;

export class Cone {
  /** The unit direction of its axis. */
  readonly x: number;
  readonly y: number;
  /** Of half its width. */
  readonly sine: number;
  readonly cosine: number;

  constructor(
    readonly fieldOfView: number,
    readonly heading: number,
  ) {
    const half = Math.min(Math.PI, (fieldOfView / 2 + CONE_SLACK) * DEGREE);
    this.x = Math.cos(heading * DEGREE);
    this.y = Math.sin(heading * DEGREE);
    this.sine = half === Math.PI ? 0 : Math.sin(half);
    this.cosine = Math.cos(half);
  }

  holds(dx: number, dy: number): boolean {
    return Math.abs(dx * this.y - dy * this.x) * this.cosine <= -(dx * this.x + dy * this.y) * this.sine;
  }

  /** No edge of the cone is nearer than this to a target. */
  distanceToEdge(dx: number, dy: number): number {
    const [ahead, aside] = [-(dx * this.x + dy * this.y), Math.abs(dx * this.y - dy * this.x)];
    const isBehindEdge = ahead * this.cosine + aside * this.sine < 0;
    return isBehindEdge ? Math.sqrt(dx * dx + dy * dy) : Math.abs(ahead * this.sine - aside * this.cosine);
  }
}

/** Undefined for a sensor that sees all round, or has yet to be aimed. */
export const coneOf = (type: SensorType, heading: number | undefined): Cone | undefined =>
  heading !== undefined && isDirectional(type) ? new Cone(type.fieldOfView, heading) : undefined;

/** How far a target lies outside a sensor's view, or 0. */
export function outsideView(type: SensorType, heading: number, dx: number, dy: number): number {
  if (coneOf(type, heading)?.holds(dx, dy) !== false) return 0;
  return Math.abs(turnFrom(heading, headingTo(dx, dy))) - type.fieldOfView / 2;
}
