import { DEGREE } from '../../geometry/point';
import { VIEW_SLACK, type View } from './view';

/** The view of a type with no `verticalFieldOfView`: a wedge in plan, at any height. */
export class Cone implements View {
  /** The unit direction of its axis. */
  private readonly x: number;
  private readonly y: number;
  /** Of half its width. */
  private readonly sine: number;
  private readonly cosine: number;

  constructor(fieldOfView: number, heading: number) {
    const half = Math.min(Math.PI, (fieldOfView / 2 + VIEW_SLACK) * DEGREE);
    this.x = Math.cos(heading * DEGREE);
    this.y = Math.sin(heading * DEGREE);
    this.sine = half === Math.PI ? 0 : Math.sin(half);
    this.cosine = Math.cos(half);
  }

  holds(dx: number, dy: number): boolean {
    return Math.abs(dx * this.y - dy * this.x) * this.cosine <= -(dx * this.x + dy * this.y) * this.sine;
  }

  depth(dx: number, dy: number): number {
    const ahead = -(dx * this.x + dy * this.y);
    const aside = Math.abs(dx * this.y - dy * this.x);
    const fromEdge = ahead * this.sine - aside * this.cosine;
    const isBehindEdge = ahead * this.cosine + aside * this.sine < 0;
    return isBehindEdge ? (fromEdge < 0 ? -1 : 1) * Math.sqrt(dx * dx + dy * dy) : fromEdge;
  }
}
