// `accuracy`: the predicted RMS error of a fix from all the serving sensors.
import { LENGTH_SLACK } from '../../geometry/tolerance';
import type { RuleSpec, SensorType } from '../../plan/scene';
import type { Sightings } from '../../sensing/sightings';
import { asForm, covarianceOf, dot, sensitivityOf, varianceAlong, X, Y, Z } from '../covariance';
import { Information, XX, YY } from '../information';
import { PositionError } from '../measure';
import { Requirement, type WeightOf } from '../requirement';

/** Every set of sensors that meets the limit has `weights` that add up to 1 or more. */
export interface Tangent {
  weightOf(seen: Sightings, item: number): number;
}

/** Where there is no fix yet, tangents are taken as if the place were known to this many times the limit. */
const WEAK_PRIOR = 100;
/** What a tangent gives back, to outweigh its rounding. */
const ROUNDING = 1e-9;

/** Over a cell of an area, a sensor within this many of its radii may be better left out. */
const STEADY_RADII = 6;

export class Accuracy extends Requirement {
  readonly kind = 'accuracy';
  override readonly fewest: number;
  readonly information: Information;
  /** The error as a share of its limit, so it holds up to 1. */
  readonly measure: PositionError;
  private readonly limits: { axes: number[]; limit: number }[];
  private readonly sum: Float64Array;
  private readonly rest: Float64Array;
  private parts = new Float64Array(0);

  constructor({ horizontal, vertical }: NonNullable<RuleSpec['accuracy']>, types: SensorType[], metre: number) {
    super();
    const [across, up] = [horizontal, vertical].map((limit) => (limit ?? Infinity) + LENGTH_SLACK * metre);
    this.information = new Information(types, metre, vertical !== undefined);
    this.measure = new PositionError(this.information, 1 / across, 1 / up);
    this.limits = [
      { axes: [X, Y], limit: across },
      { axes: [Z], limit: up },
    ].filter(({ limit }) => limit < Infinity);
    this.sum = new Float64Array(this.information.size);
    this.rest = new Float64Array(this.information.size);
    // A bearing tells of two unknowns and a distance of one. Times of arrival bring the clock as one more.
    const told = (type: SensorType): number =>
      (type.bearingError ? 2 : 0) + (type.rangeError || type.arrivalError ? 1 : 0);
    const onlyTimes = types.every((type) => !type.bearingError && !type.rangeError);
    const unknowns = (vertical === undefined ? 2 : 3) + Number(onlyTimes);
    this.fewest = Math.ceil(unknowns / Math.max(1, ...types.map(told)));
  }

  holds(seen: Sightings): boolean {
    return this.measure.square(this.information.sumOf(seen, this.sum)) <= 1;
  }

  override fatalLoss(seen: Sightings, failures: number): number[] | undefined {
    if (!this.holds(seen)) return [];
    if (failures === 0) return undefined;
    const { size } = this.information;
    if (this.parts.length < seen.count * size) this.parts = new Float64Array(2 * seen.count * size);
    const parts = this.parts.fill(0, 0, seen.count * size);
    const firsts: number[] = [];
    for (let i = 0; i < seen.count; i++) {
      if (seen.isFirstOfSite(i)) firsts.push(i);
      this.information.add(seen, i, parts, firsts[firsts.length - 1] * size);
    }
    return this.lossAmong(this.sum, parts, firsts, failures)?.map((item) => seen.site[item]);
  }

  /**
   * Squared error is convex in fractional sensors, so its tangent at any of them holds for every layout. Gives one for
   * each limit that the weighted sightings break.
   */
  tangents(seen: Sightings, weightOf: WeightOf): Tangent[] {
    const { information } = this;
    const { size } = information;
    const [sum, part] = [new Float64Array(size), new Float64Array(size)];
    for (let i = 0; i < seen.count; i++) {
      information.add(seen, i, part.fill(0), 0);
      for (let k = 0; k < size; k++) sum[k] += weightOf(i) * part[k];
    }
    const hasFix = this.measure.square(sum) < WEAK_PRIOR ** 2;
    const prior = hasFix ? 0 : (WEAK_PRIOR * this.limits[0].limit) ** -2 + ROUNDING * (sum[XX] + sum[YY]);
    const covariance = covarianceOf(sum, prior);
    return this.limits.flatMap(({ axes, limit }) => {
      const variance = covariance ? varianceAlong(covariance, axes) : 0;
      if (!covariance || !(variance > limit * limit)) return [];
      const form = sensitivityOf(covariance, axes, size).map((entry) => entry * (limit / variance) ** 2);
      return {
        weightOf(options: Sightings, item: number): number {
          information.add(options, item, part.fill(0), 0);
          return Math.max(0, dot(form, part, 0)) * (1 + ROUNDING) + ROUNDING;
        },
      };
    });
  }

  override coreAround(seen: Sightings, radius: number): number[] | undefined {
    if (this.holdsAround(seen, radius)) return seen.items();
    // A sensor inside the cell may lie in any direction, but the others may be enough.
    const far = seen.items().filter((item) => Math.hypot(seen.distance(item), seen.dz[item]) > STEADY_RADII * radius);
    return far.length < seen.count && this.holdsAround(seen.only(far), radius) ? far : undefined;
  }

  override survivesOneAround(seen: Sightings, radius: number): boolean {
    const { information, measure, rest } = this;
    const sum = this.sum.fill(0);
    let change = 0;
    const steady = seen.items().filter((item) => information.mostChange(seen, item, radius) < Infinity);
    for (const item of steady) {
      information.add(seen, item, sum, 0);
      change += information.mostChange(seen, item, radius);
    }
    return (
      steady.length > 0 &&
      steady.every((item) => {
        information.add(seen, item, rest.fill(0), 0);
        for (let k = 0; k < rest.length; k++) rest[k] = sum[k] - rest[k];
        const left = Math.max(0, change - information.mostChange(seen, item, radius));
        return information.isWithinAround(rest, left, measure.horizontal ** 2, measure.vertical ** 2);
      })
    );
  }

  override failsAround(seen: Sightings, radius: number): boolean {
    return this.holdsAround(seen, radius) === false;
  }

  protected override growFailing(seen: Sightings, failing: number[], candidates: number[]): number[] {
    const { information, sum: trial } = this;
    const held = new Set(failing);
    const sum = information.sumOf(seen.only(failing));
    for (const item of candidates) {
      trial.set(sum);
      information.add(seen, item, trial, 0);
      if (held.has(item) || this.measure.square(trial) <= 1) continue;
      sum.set(trial);
      held.add(item);
    }
    return [...held];
  }

  private holdsAround(seen: Sightings, radius: number): boolean | undefined {
    const { information, measure } = this;
    let change = 0;
    for (let i = 0; i < seen.count; i++) change += information.mostChange(seen, i, radius);
    return information.isWithinAround(
      information.sumOf(seen, this.sum),
      change,
      measure.horizontal ** 2,
      measure.vertical ** 2,
    );
  }

  /** Up to `failures` of `items` without whose parts `sum` fails. It holds with them all. */
  private lossAmong(sum: Float64Array, parts: Float64Array, items: number[], failures: number): number[] | undefined {
    const { size } = this.information;
    const rest = failures > 1 ? new Float64Array(size) : this.rest;
    const { order, isSafeFrom } = failures > 1 ? this.weigh(sum, parts, items, failures) : { order: items };
    for (let first = 0; first < order.length && !isSafeFrom?.(first); first++) {
      const item = order[first];
      for (let k = 0; k < size; k++) rest[k] = sum[k] - parts[item * size + k];
      if (this.measure.square(rest) > 1) return [item];
      const others = failures > 1 ? this.lossAmong(rest, parts, order.slice(first + 1), failures - 1) : undefined;
      if (others) return [item, ...others];
    }
    return undefined;
  }

  /**
   * Puts the sensors that matter most first. Losing some raises a variance by at most the sum of their sensitivities
   * over one less the sum of their leverages, which shows when no loss among the rest can be fatal.
   */
  private weigh(
    sum: Float64Array,
    parts: Float64Array,
    items: number[],
    failures: number,
  ): { order: number[]; isSafeFrom?: (first: number) => boolean } {
    const { size } = this.information;
    const covariance = covarianceOf(sum);
    if (!covariance) return { order: items };
    const leverage = asForm((row, column) => covariance[4 * row + column], size);
    // The bound holds when, for each limit, the lost sensors' shares of the room left add up to less than 1.
    const shares = this.limits.map(({ axes, limit }) => {
      const room = limit * limit - varianceAlong(covariance, axes);
      const form = sensitivityOf(covariance, axes, size).map((entry, k) => entry / room + leverage[k]);
      return items.map((item) => (room > 0 ? dot(form, parts, item * size) : 1));
    });
    const weighed = items
      .map((item, i) => ({ item, share: Math.max(...shares.map((own) => own[i])) }))
      .sort((a, b) => b.share - a.share);
    return {
      order: weighed.map(({ item }) => item),
      isSafeFrom: (first) =>
        weighed.slice(first, first + failures).reduce((all, { share }) => all + share, 0) < 1 - 1e-6,
    };
  }
}
