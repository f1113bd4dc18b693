import { DEGREE } from '../../geometry/point';
import { acrossAngle, VIEW_SLACK, type View } from './view';

/** `seenFrom`: the direction from the target to the sensor, in space, is near a level heading. */
export class SeenFrom implements View {
  private readonly x: number;
  private readonly y: number;
  private readonly within: number;

  constructor({ heading, within }: { heading: number; within: number }) {
    this.x = Math.cos(heading * DEGREE);
    this.y = Math.sin(heading * DEGREE);
    this.within = (within + VIEW_SLACK) * DEGREE;
  }

  /** How many radians the sensor is off the heading. */
  angle(dx: number, dy: number, dz: number): number {
    return Math.atan2(Math.sqrt((dx * this.y - dy * this.x) ** 2 + dz * dz), dx * this.x + dy * this.y + 0);
  }

  holds(dx: number, dy: number, dz: number): boolean {
    return this.angle(dx, dy, dz) <= this.within;
  }

  depth(dx: number, dy: number, dz: number): number {
    return acrossAngle(this.within - this.angle(dx, dy, dz), dx, dy, dz);
  }
}
