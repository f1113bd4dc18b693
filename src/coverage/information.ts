// The Fisher information that measurements give about a target's place. Its inverse is the Cramér–Rao bound.
import { LEEWAY_ROUNDING } from './leeway';
import { DEGREE } from '../geometry/point';
import { LENGTH_SLACK } from '../geometry/tolerance';
import type { SensorType } from '../plan/scene';
import type { Sightings } from '../sensing/sightings';

// A symmetric matrix over x, y, the tag's clock c and z is packed in this order, so that a fix with fewer unknowns
// uses only the first 3 or 6 entries.
export const [XX, XY, YY, XC, YC, CC, XZ, YZ, CZ, ZZ] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];

/** A pivot below this share of the matrix is rounding, and the fix is singular. */
const SINGULAR = 1e-13;

export class Information {
  /** The number of entries in use. */
  readonly size: 3 | 6 | 10;
  /** For each type, the variance of each measurement, or 0 for one that it does not make. */
  private readonly ofRange: Float64Array;
  private readonly ofArrival: Float64Array;
  private readonly ofBearing: Float64Array;
  private readonly nearest: number;

  constructor(
    types: SensorType[],
    metre: number,
    readonly solvesHeight = false,
  ) {
    this.size = solvesHeight ? 10 : types.some(({ arrivalError }) => arrivalError) ? 6 : 3;
    this.ofRange = Float64Array.from(types, ({ rangeError = 0 }) => rangeError ** 2);
    this.ofArrival = Float64Array.from(types, ({ arrivalError = 0 }) => arrivalError ** 2);
    this.ofBearing = Float64Array.from(types, ({ bearingError = 0 }) => (bearingError * DEGREE) ** 2);
    this.nearest = LENGTH_SLACK * metre;
  }

  /** Adds what one sighting tells to the matrix that starts at `sum[at]`. */
  add(seen: Sightings, i: number, sum: Float64Array, at: number): void {
    const dx = seen.dx[i];
    const dy = seen.dy[i];
    const dz = seen.dz[i];
    const square = dx * dx + dy * dy + dz * dz;
    if (square <= this.nearest * this.nearest) return;
    const type = seen.type[i];
    const ranged = this.ofRange[type] && 1 / (this.ofRange[type] + seen.variance[i]);
    const timed = this.ofArrival[type] && 1 / (this.ofArrival[type] + seen.variance[i]);
    const across = this.ofBearing[type] && 1 / (this.ofBearing[type] * square);
    const along = (ranged + timed - across) / square;
    sum[at + XX] += along * dx * dx + across;
    sum[at + XY] += along * dx * dy;
    sum[at + YY] += along * dy * dy + across;
    if (this.size === 3) return;
    const withClock = timed / Math.sqrt(square);
    sum[at + XC] += withClock * dx;
    sum[at + YC] += withClock * dy;
    sum[at + CC] += timed;
    if (this.size === 6) return;
    sum[at + XZ] += along * dx * dz;
    sum[at + YZ] += along * dy * dz;
    sum[at + CZ] += withClock * dz;
    sum[at + ZZ] += along * dz * dz + across;
  }

  sumOf(seen: Sightings, sum: Float64Array = new Float64Array(this.size)): Float64Array {
    for (let k = 0; k < this.size; k++) sum[k] = 0;
    for (let i = 0; i < seen.count; i++) this.add(seen, i, sum, 0);
    return sum;
  }

  /** The greater of the horizontal and the vertical variance, each times its weight. Infinity where there is no fix. */
  variance(sum: Float64Array, horizontal: number, vertical: number): number {
    const { size } = this;
    let xx = sum[XX];
    let xy = sum[XY];
    let yy = sum[YY];
    const least = SINGULAR * (xx + yy + (size === 10 ? sum[ZZ] : 0));
    // The clock is solved for and forgotten.
    const clock = size > 3 && sum[CC] > least ? 1 / sum[CC] : 0;
    if (clock > 0) {
      xx -= sum[XC] * sum[XC] * clock;
      xy -= sum[XC] * sum[YC] * clock;
      yy -= sum[YC] * sum[YC] * clock;
    }
    const level = xx * yy - xy * xy;
    if (!(level > least * (xx + yy) && xx + yy > least)) return Infinity;
    if (size < 10) return (horizontal * (xx + yy)) / level;

    const xz = sum[XZ] - sum[XC] * sum[CZ] * clock;
    const yz = sum[YZ] - sum[YC] * sum[CZ] * clock;
    const zz = sum[ZZ] - sum[CZ] * sum[CZ] * clock;
    const whole = zz * level - (xz * xz * yy - 2 * xz * yz * xy + yz * yz * xx);
    if (!(whole > least * level)) return Infinity;
    return Math.max(horizontal * ((xx + yy) * zz - xz * xz - yz * yz), vertical * level) / whole;
  }

  /**
   * The most that one sighting's part of the square root of the information can change, squared, when the target moves
   * by up to `radius`.
   */
  mostChange(seen: Sightings, i: number, radius: number): number {
    const distance = Math.sqrt(seen.dx[i] ** 2 + seen.dy[i] ** 2 + seen.dz[i] ** 2);
    if (distance <= radius + this.nearest) return Infinity;
    const type = seen.type[i];
    const ranged = this.ofRange[type] && 1 / (this.ofRange[type] + seen.variance[i]);
    const timed = this.ofArrival[type] && 1 / (this.ofArrival[type] + seen.variance[i]);
    const across = this.ofBearing[type] && 4 / (this.ofBearing[type] * distance * distance);
    return (ranged + timed + across) * (radius / (distance - radius)) ** 2;
  }

  /**
   * Whether the weighted variance is at most 1 wherever the target moves, if that is surely the same everywhere. `change`
   * is the sum of `mostChange`. Errors then move by a share of at most √(change × the variance of the whole position).
   */
  isWithinAround(sum: Float64Array, change: number, horizontal: number, vertical: number): boolean | undefined {
    if (change === Infinity) return undefined;
    const error = Math.sqrt(this.variance(sum, horizontal, vertical));
    const share = Math.sqrt(change * (this.variance(sum, 1, 0) + this.variance(sum, 0, 1))) + LEEWAY_ROUNDING;
    if (error <= 1) return error <= 1 - share || undefined;
    if (error > 1 + share) return false;
    // With no fix there is no share. But the information nearby is at most twice this, and twice the change.
    const most = sum.map((entry, k) => 2 * (entry + (k === XX || k === YY || k === ZZ ? change : 0)));
    return this.variance(most, horizontal, vertical) > 1 + LEEWAY_ROUNDING ? false : undefined;
  }

  /** The RMS errors of a fix from all the sightings. `vertical` is 0 when the height is known. */
  errors(seen: Sightings): { horizontal: number; vertical: number } {
    const sum = this.sumOf(seen);
    return { horizontal: Math.sqrt(this.variance(sum, 1, 0)), vertical: Math.sqrt(this.variance(sum, 0, 1)) };
  }
}
