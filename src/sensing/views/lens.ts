// The view of a type with a `verticalFieldOfView`: a pinhole frustum up to 120° across, and a fisheye's ellipse beyond.
import { DEGREE } from '../../geometry/point';
import { WIDEST_PINHOLE } from '../../plan/scene';
import { acrossAngle, Axes, VIEW_SLACK, type Aim, type View } from './view';

/** Within this many radians of its edge, the stretch of a fisheye image is bounded. */
const NEAR_EDGE = 0.25;
const SEEDS = 24;
const BISECTIONS = 10;
const EDGE_SAMPLES = 1440;

export interface Lens {
  viewAt(aim: Aim): View;
  /**
   * The least and the most that the heading may differ from a target's bearing, either way, for a camera at `tilt` to
   * hold a target `depression` below the horizontal. It may leave some headings out. Undefined if it finds none.
   */
  turnsHolding(tilt: number, depression: number): [number, number] | undefined;
  /** The direction of a point of the image's edge, a share of the way round it: how far ahead, right and up. */
  edgeAt(share: number): [number, number, number];
}

class Frustum implements View {
  constructor(
    private readonly axes: Axes,
    private readonly lens: Pinhole,
  ) {}

  holds(dx: number, dy: number, dz: number): boolean {
    return this.depth(dx, dy, dz) >= 0;
  }

  depth(dx: number, dy: number, dz: number): number {
    const { axes, lens } = this;
    const ahead = axes.ahead(dx, dy, dz);
    const fromSide = ahead * lens.sinH - Math.abs(axes.right(dx, dy)) * lens.cosH;
    const fromTop = ahead * lens.sinV - Math.abs(axes.up(dx, dy, dz)) * lens.cosV;
    return fromSide < fromTop ? fromSide : fromTop;
  }
}

class Pinhole implements Lens {
  readonly sinH: number;
  readonly cosH: number;
  readonly sinV: number;
  readonly cosV: number;

  constructor(across: number, down: number) {
    [this.sinH, this.cosH, this.sinV, this.cosV] = [Math.sin(across), Math.cos(across), Math.sin(down), Math.cos(down)];
  }

  viewAt(aim: Aim): View {
    return new Frustum(new Axes(aim), this);
  }

  turnsHolding(tilt: number, depression: number): [number, number] | undefined {
    const { sinH, cosH, sinV, cosV } = this;
    const sinT = Math.sin(tilt * DEGREE);
    const cosT = Math.cos(tilt * DEGREE);
    const drop = Math.sin(depression * DEGREE);
    const flat = Math.max(1e-12, Math.cos(depression * DEGREE));
    // The top and the bottom each bound the cosine of the turn.
    let least = -1;
    let most = 1;
    for (let side = -1; side <= 1; side += 2) {
      const slope = flat * (cosT * sinV - side * sinT * cosV);
      const bound = (-drop * (sinT * sinV + side * cosT * cosV)) / slope;
      if (slope >= 0) least = Math.max(least, bound);
      else most = Math.min(most, bound);
    }
    const reach = (drop * sinT * sinH) / (flat * Math.hypot(cosH, cosT * sinH));
    if (!(least <= most) || reach < -1) return undefined;
    const widest = reach >= 1 ? Math.PI : Math.atan2(cosT * sinH, cosH) + Math.asin(reach);
    const [from, to] = [Math.acos(most) / DEGREE, Math.min(widest, Math.acos(least)) / DEGREE];
    return from <= to ? [from, to] : undefined;
  }

  edgeAt(share: number): [number, number, number] {
    const [across, up] = [Math.cos(2 * Math.PI * share), Math.sin(2 * Math.PI * share)];
    const scale = Math.max(Math.abs(across), Math.abs(up));
    return [1, ((across / scale) * this.sinH) / this.cosH, ((up / scale) * this.sinV) / this.cosV];
  }
}

class Ellipse implements View {
  constructor(
    private readonly axes: Axes,
    private readonly lens: Fisheye,
  ) {}

  holds(dx: number, dy: number, dz: number): boolean {
    return this.depth(dx, dy, dz) >= 0;
  }

  depth(dx: number, dy: number, dz: number): number {
    const { across, down, gain } = this.lens;
    const right = this.axes.right(dx, dy);
    const up = this.axes.up(dx, dy, dz);
    const aside = Math.sqrt(right * right + up * up);
    const offAxis = Math.atan2(aside, this.axes.ahead(dx, dy, dz));
    const widest = Math.max(across, down);
    if (offAxis > widest || across === down) return acrossAngle(widest - offAxis, dx, dy, dz);
    const radius =
      aside === 0 ? offAxis / across : (offAxis / aside) * Math.sqrt((right / across) ** 2 + (up / down) ** 2);
    const angle = Math.max(-NEAR_EDGE, Math.min(NEAR_EDGE, (1 - radius) * gain));
    return acrossAngle(Math.max(angle, Math.min(across, down) - offAxis), dx, dy, dz);
  }
}

class Fisheye implements Lens {
  /** The least angle that one radius of the ellipse spans, near its edge. */
  readonly gain: number;

  constructor(
    readonly across: number,
    readonly down: number,
  ) {
    const farthest = Math.min(Math.PI - 1e-6, Math.max(across, down) + NEAR_EDGE);
    this.gain = (Math.min(across, down) * Math.sin(farthest)) / farthest;
  }

  viewAt(aim: Aim): View {
    return new Ellipse(new Axes(aim), this);
  }

  turnsHolding(tilt: number, depression: number): [number, number] | undefined {
    const view = this.viewAt({ heading: 0, tilt });
    const [flat, drop] = [Math.cos(depression * DEGREE), Math.sin(depression * DEGREE)];
    const holds = (turn: number): boolean =>
      view.holds(-flat * Math.cos(turn * DEGREE), -flat * Math.sin(turn * DEGREE), drop);
    const step = 180 / SEEDS;
    let first = 0;
    while (first <= SEEDS && !holds(first * step)) first++;
    if (first > SEEDS) return undefined;
    let last = first;
    while (last < SEEDS && holds((last + 1) * step)) last++;
    const edge = (inside: number, towards: number): number => {
      let turn = inside;
      for (let half = 1; half <= BISECTIONS; half++) if (holds(turn + towards / 2 ** half)) turn += towards / 2 ** half;
      return turn;
    };
    return [first === 0 ? 0 : edge(first * step, -step), last === SEEDS ? 180 : edge(last * step, step)];
  }

  edgeAt(share: number): [number, number, number] {
    const [right, up] = [this.across * Math.cos(2 * Math.PI * share), this.down * Math.sin(2 * Math.PI * share)];
    const offAxis = Math.hypot(right, up);
    return [Math.cos(offAxis), (Math.sin(offAxis) * right) / offAxis, (Math.sin(offAxis) * up) / offAxis];
  }
}

export function lensOf(fieldOfView: number, verticalFieldOfView: number): Lens {
  const [across, down] = [fieldOfView, verticalFieldOfView].map((angle) => (angle / 2 + VIEW_SLACK) * DEGREE);
  return fieldOfView <= WIDEST_PINHOLE ? new Pinhole(across, down) : new Fisheye(across, down);
}

/** All that a camera of fixed tilt can be turned to see: the targets between two angles below the horizontal. */
export class Sweep implements View {
  private readonly least: number;
  private readonly most: number;

  constructor(lens: Lens, tilt: number) {
    const [sinT, cosT] = [Math.sin(tilt * DEGREE), Math.cos(tilt * DEGREE)];
    const drops = Array.from({ length: EDGE_SAMPLES }, (_, i) => {
      const [ahead, right, up] = lens.edgeAt(i / EDGE_SAMPLES);
      return Math.atan2(ahead * sinT - up * cosT, Math.hypot(right, ahead * cosT + up * sinT));
    });
    const view = lens.viewAt({ heading: 0, tilt });
    this.least = view.holds(0, 0, -1) ? -Math.PI : Math.min(...drops);
    this.most = view.holds(0, 0, 1) ? Math.PI : Math.max(...drops);
  }

  holds(dx: number, dy: number, dz: number): boolean {
    return this.depth(dx, dy, dz) >= 0;
  }

  depth(dx: number, dy: number, dz: number): number {
    const drop = Math.atan2(dz, Math.sqrt(dx * dx + dy * dy));
    return acrossAngle(Math.min(drop - this.least, this.most - drop), dx, dy, dz);
  }
}
