// `maxGap`: seen from the target, in plan, no turn between neighbouring sensors is wider than this.
import { LEEWAY_ROUNDING, mostTurn } from '../leeway';
import { DEGREE } from '../../geometry/point';
import { ANGLE_SLACK, LENGTH_SLACK } from '../../geometry/tolerance';
import type { Sightings } from '../../sensing/sightings';
import { Requirement, type WeightOf } from '../requirement';

const TURN = 2 * Math.PI;
/** Over a cell of an area, a sensor whose bearing may turn by more radians than this is not counted on. */
const STEADY = 0.3;

export class Gap extends Requirement {
  readonly kind = 'gap';
  override readonly fewest: number;
  private readonly limit: number;
  private readonly overhead: number;
  private bearings = new Float64Array(32);

  constructor(degrees: number, metre: number) {
    super();
    this.limit = degrees * DEGREE + ANGLE_SLACK;
    this.overhead = LENGTH_SLACK * metre;
    this.fewest = Math.ceil(TURN / this.limit);
  }

  /** The widest turn between neighbours and the bearing at which it starts, anticlockwise, in radians. */
  widest(seen: Sightings): { width: number; from: number } {
    if (this.bearings.length < seen.count) this.bearings = new Float64Array(2 * seen.count);
    let count = 0;
    for (let i = 0; i < seen.count; i++) {
      if (seen.distance(i) > this.overhead) this.bearings[count++] = Math.atan2(seen.dy[i], seen.dx[i]);
    }
    if (count === 0) return { width: TURN, from: 0 };
    const bearings = this.bearings.subarray(0, count).sort();
    let [width, from] = [bearings[0] + TURN - bearings[count - 1], bearings[count - 1]];
    for (let i = 1; i < count; i++) {
      if (bearings[i] - bearings[i - 1] <= width) continue;
      width = bearings[i] - bearings[i - 1];
      from = bearings[i - 1];
    }
    return { width, from };
  }

  holds(seen: Sightings): boolean {
    return this.widest(seen).width <= this.limit;
  }

  override fatalLoss(seen: Sightings, failures: number): number[] | undefined {
    if (failures === 0) return super.fatalLoss(seen, failures);
    const arc = this.lightestArc(seen, (item) => Number(seen.isFirstOfSite(item)));
    const sites = [...new Set(arc.map((item) => seen.site[item]))];
    return sites.length <= failures ? sites : undefined;
  }

  override failingAround(options: Sightings, seeds: number[]): number[] {
    const isSeed = new Set(seeds);
    return this.heaviestFailing(options, (item) => (isSeed.has(item) ? options.count + 1 : 1));
  }

  override heaviestFailing(seen: Sightings, weightOf: WeightOf): number[] {
    const inArc = new Set(this.lightestArc(seen, weightOf));
    return seen.items().filter((item) => !inArc.has(item));
  }

  override coreAround(seen: Sightings, radius: number): number[] | undefined {
    const steady = seen.items().filter((item) => mostTurn(seen, item, radius) < STEADY);
    const turn = steady.reduce((most, item) => Math.max(most, mostTurn(seen, item, radius)), LEEWAY_ROUNDING);
    return this.widest(steady.length < seen.count ? seen.only(steady) : seen).width + 2 * turn <= this.limit
      ? steady
      : undefined;
  }

  override failsAround(seen: Sightings, radius: number): boolean {
    const turn = seen.items().reduce((most, item) => Math.max(most, mostTurn(seen, item, radius)), LEEWAY_ROUNDING);
    return this.widest(seen).width - 2 * turn > this.limit;
  }

  /** Of the arcs as wide as the limit, each of which must hold a sensor, the items of the one that weighs least. */
  private lightestArc(seen: Sightings, weightOf: WeightOf): number[] {
    const around = seen
      .items()
      .filter((item) => seen.distance(item) > this.overhead)
      .map((item) => ({ item, bearing: Math.atan2(seen.dy[item], seen.dx[item]) }))
      .sort((a, b) => a.bearing - b.bearing);
    const count = around.length;
    const at = (i: number): number => (i < count ? around[i].bearing : around[i - count].bearing + TURN);
    let best = { start: 0, end: 0, weight: Infinity };
    // Each arc starts just past one item.
    for (let start = 1, end = 1, weight = 0; start <= count; start++) {
      for (; end < start + count && at(end) - at(start - 1) <= this.limit; end++)
        weight += weightOf(around[end % count].item);
      if (weight < best.weight) best = { start, end, weight };
      if (end > start) weight -= weightOf(around[start % count].item);
      else end++;
    }
    return Array.from({ length: best.end - best.start }, (_, i) => around[(best.start + i) % count].item);
  }
}
