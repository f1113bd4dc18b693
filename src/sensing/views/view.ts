// Angles are in degrees. An offset (dx, dy, dz) runs from the target to the sensor.
import { DEGREE, wrap } from '../../geometry/point';
import { ANGLE_SLACK } from '../../geometry/tolerance';

/** The directions in which a sensor serves. */
export interface View {
  holds(dx: number, dy: number, dz: number): boolean;
  /** Positive inside and negative outside. The target can move this far, or farther, and stay on its side of the edge. */
  depth(dx: number, dy: number, dz: number): number;
}

export interface Aim {
  heading: number;
  /** Below the horizontal. */
  tilt: number;
}

/** How far outside its edge a view still holds a target. */
export const VIEW_SLACK = ANGLE_SLACK / DEGREE;

/** The heading that points a sensor at a target. */
export const headingTo = (dx: number, dy: number): number => Math.atan2(-dy, -dx) / DEGREE;

/** The tilt that does. */
export const tiltTo = (dx: number, dy: number, dz: number): number =>
  Math.atan2(dz, Math.sqrt(dx * dx + dy * dy)) / DEGREE;

/** How far anticlockwise of `heading` another one is, from -180 to 180. */
export const turnFrom = (heading: number, other: number): number => wrap(other - heading + 180, 360) - 180;

/** The distance from a target to a ray that is `angle` radians from it, with the angle's sign. */
export const acrossAngle = (angle: number, dx: number, dy: number, dz: number): number =>
  Math.sqrt(dx * dx + dy * dy + dz * dz) * Math.sin(Math.max(-Math.PI / 2, Math.min(Math.PI / 2, angle)));

/** A camera's own axes. Each gives how far along it a target lies. */
export class Axes {
  private readonly cosH: number;
  private readonly sinH: number;
  private readonly cosT: number;
  private readonly sinT: number;

  constructor({ heading, tilt }: Aim) {
    this.cosH = Math.cos(heading * DEGREE);
    this.sinH = Math.sin(heading * DEGREE);
    this.cosT = Math.cos(tilt * DEGREE);
    this.sinT = Math.sin(tilt * DEGREE);
  }

  ahead(dx: number, dy: number, dz: number): number {
    return dz * this.sinT - (dx * this.cosH + dy * this.sinH) * this.cosT;
  }

  right(dx: number, dy: number): number {
    return dy * this.cosH - dx * this.sinH;
  }

  up(dx: number, dy: number, dz: number): number {
    return -dz * this.cosT - (dx * this.cosH + dy * this.sinH) * this.sinT;
  }
}
