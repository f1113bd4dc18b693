// Figures that follow from a sum over the serving sensors. A search can update such a sum one sensor at a time.
import { measuresPosition, type RuleSpec, type SensorType } from '../plan/scene';
import type { Sightings } from '../sensing/sightings';
import { Information } from './information';

/** Lower is better, and one more sensor never raises it. */
export interface Measure {
  /** How many numbers a sum holds. */
  readonly size: number;
  /** Adds one sighting's part to the sum that starts at `sum[at]`. */
  add(seen: Sightings, i: number, sum: Float64Array, at: number): void;
  /** The figure squared, or Infinity. */
  square(sum: Float64Array): number;
}

export function valueOf(measure: Measure, seen: Sightings, sum: Float64Array = new Float64Array(measure.size)): number {
  for (let k = 0; k < measure.size; k++) sum[k] = 0;
  for (let i = 0; i < seen.count; i++) measure.add(seen, i, sum, 0);
  return Math.sqrt(measure.square(sum));
}

/** The greater of the horizontal and the vertical error, each times its scale. */
export class PositionError implements Measure {
  readonly size: number;

  constructor(
    readonly information: Information,
    readonly horizontal = 1,
    readonly vertical = 0,
  ) {
    this.size = information.size;
  }

  add(seen: Sightings, i: number, sum: Float64Array, at: number): void {
    this.information.add(seen, i, sum, at);
  }

  square(sum: Float64Array): number {
    return this.information.variance(sum, this.horizontal * this.horizontal, this.vertical * this.vertical);
  }
}

/** Dilution of precision: √trace((GᵀG)⁻¹) for the unit sight lines G in plan. For one pair that is √2 / sin θ. */
export const DILUTION: Measure = {
  size: 3,
  add({ dx, dy }, i, sum, at) {
    const square = dx[i] * dx[i] + dy[i] * dy[i] || Infinity;
    sum[at] += (dx[i] * dx[i]) / square;
    sum[at + 1] += (dx[i] * dy[i]) / square;
    sum[at + 2] += (dy[i] * dy[i]) / square;
  },
  square: (sum) => (sum[0] + sum[2]) / Math.max(0, sum[0] * sum[2] - sum[1] * sum[1]) || Infinity,
};

/** How nearly the sensors stand in one direction, where one body could hide them all. For two it is 1 / (√2 sin ½θ). */
const BUNCHING: Measure = {
  size: 3,
  add(seen, i, sum, at) {
    const distance = seen.distance(i) || Infinity;
    sum[at] += seen.dx[i] / distance;
    sum[at + 1] += seen.dy[i] / distance;
    sum[at + 2] += 1;
  },
  square: (sum) => sum[2] / Math.max(0, sum[2] * sum[2] - sum[0] * sum[0] - sum[1] * sum[1]) || Infinity,
};

/** The error that a rule limits, on the scale of its horizontal limit if it has one, or else the horizontal error. */
export function errorUnder({ accuracy }: RuleSpec, types: SensorType[], metre: number): PositionError {
  const { horizontal, vertical } = accuracy ?? {};
  const information = new Information(types, metre, vertical !== undefined);
  if (vertical === undefined) return new PositionError(information);
  return horizontal === undefined
    ? new PositionError(information, 0, 1)
    : new PositionError(information, 1, horizontal / vertical);
}

/** What makes one layout better than another of the same cost, for a target under this rule. */
export function preferenceUnder(spec: RuleSpec, types: SensorType[], metre: number): Measure | undefined {
  if (spec.pairs) return undefined;
  if (spec.accuracy) return errorUnder(spec, types, metre);
  const oneIsEnough = spec.minSensors === 1 && spec.maxGap === undefined && spec.minSpread === undefined;
  if (oneIsEnough) return spec.survive > 0 ? BUNCHING : undefined;
  // Two times of arrival give no fix, so their error would tell no layout from another.
  const fixes = (type: SensorType): boolean =>
    measuresPosition(type) && (spec.minSensors + spec.survive > 2 || Boolean(type.rangeError ?? type.bearingError));
  return types.every(fixes) || spec.maxError < Infinity ? errorUnder(spec, types, metre) : DILUTION;
}
