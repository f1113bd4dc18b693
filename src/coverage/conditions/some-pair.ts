// Some two of the serving sensors are a good pair: they meet the angle, and every other test that the rule puts on a pair.
import type { Sightings } from '../../sensing/sightings';
import { heaviestFirst, Requirement, totalWeight, type WeightOf } from '../requirement';
import type { PairAngle } from './pair-angle';
import type { PairTest } from './pair-test';

export type Pair = [number, number];

/** Past this many, sorting by bearing beats trying every pair. */
const MANY = 24;
/** Sorting takes about as long as trying this many items against all the others. */
const FEW_NEW = 8;
/** Pair tests to spend on growing one failing set. Stopping early leaves its row valid, only weaker. */
const MOST_TESTS = 400_000;

export class SomePair extends Requirement {
  readonly kind = 'pair';
  override readonly fewest = 2;
  /** Whether every failing set fits in an arc. It does up to 60°, when the angle is all that a pair needs. */
  private readonly arcsSuffice: boolean;

  constructor(
    readonly angle: PairAngle,
    readonly tests: PairTest[],
  ) {
    super();
    this.arcsSuffice = tests.length === 0 && angle.degrees <= 60;
  }

  /** Whether any two sensors will do. */
  get isTrivial(): boolean {
    return this.tests.length === 0 && this.angle.radians === 0;
  }

  isGood(seen: Sightings, i: number, j: number): boolean {
    if (seen.site[i] === seen.site[j] || !this.angle.passes(seen, i, j)) return false;
    for (let test = 0; test < this.tests.length; test++) if (!this.tests[test].passes(seen, i, j)) return false;
    return true;
  }

  holds(seen: Sightings): boolean {
    return this.find(seen) >= 0;
  }

  /** `known` of the first items are known to hold no good pair among themselves. */
  override core(seen: Sightings, known = 0): Pair | undefined {
    const found = this.find(seen, known);
    return found < 0 ? undefined : [Math.floor(found / seen.count), found % seen.count];
  }

  /** The good pair nearest a right angle or, if there is no good pair, the pair nearest one. */
  best(seen: Sightings): Pair | undefined {
    const widest = seen.widestPair();
    if (!widest || this.tests.length === 0 || this.isGood(seen, ...widest)) return widest;
    let best = this.core(seen);
    for (let i = 0; best && i < seen.count && seen.count <= MANY; i++) {
      for (let j = i + 1; j < seen.count; j++) {
        if (this.isGood(seen, i, j) && seen.angle(i, j) > seen.angle(...best)) best = [i, j];
      }
    }
    return best ?? widest;
  }

  override fatalLoss(seen: Sightings, failures: number): number[] | undefined {
    if (failures < 2 || !this.arcsSuffice || this.isTrivial) return super.fatalLoss(seen, failures);
    const arc = this.angle.heaviestArc(seen, (item) => Number(seen.isFirstOfSite(item)));
    const left = new Set(arc?.map((item) => seen.site[item]));
    const lost = seen.items().filter((item) => seen.isFirstOfSite(item) && !left.has(seen.site[item]));
    return lost.length <= failures ? lost.map((item) => seen.site[item]) : undefined;
  }

  override failingAround(options: Sightings, seeds: number[]): number[] {
    const arc = this.angle.heaviestArc(options, () => 1, seeds);
    if (arc && this.arcsSuffice) return arc;
    // Far sensors have the fewest good partners, so taking them first makes the largest set.
    return this.growFailing(options, arc ?? [...seeds], options.farthestFirst());
  }

  override heaviestFailing(seen: Sightings, weightOf: WeightOf): number[] {
    const arc = this.angle.heaviestArc(seen, weightOf) ?? [];
    if (this.arcsSuffice) return arc;
    const items = heaviestFirst(seen, weightOf);
    const [fromArc, fromNothing] = [arc, []].map((start) => this.growFailing(seen, start, items));
    return totalWeight(fromArc, weightOf) > totalWeight(fromNothing, weightOf) ? fromArc : fromNothing;
  }

  override coreAround(seen: Sightings, radius: number): Pair | undefined {
    if (seen.count > MANY) {
      return [seen.widestPair(), this.core(seen)].find((pair) => pair && this.isGoodAround(seen, ...pair, radius));
    }
    for (let i = 0; i < seen.count; i++) {
      for (let j = i + 1; j < seen.count; j++) if (this.isGoodAround(seen, i, j, radius)) return [i, j];
    }
    return undefined;
  }

  override failsAround(seen: Sightings, radius: number): boolean {
    if (seen.count > MANY && (this.holds(seen) || seen.count ** 2 > MOST_TESTS)) return false;
    for (let i = 0; i < seen.count; i++) {
      for (let j = i + 1; j < seen.count; j++) if (this.isGoodAround(seen, i, j, radius) !== false) return false;
    }
    return true;
  }

  protected override growFailing(seen: Sightings, failing: number[], candidates: number[]): number[] {
    const held = new Set(failing);
    const strong = failing.filter((item) => this.isStrong(seen, item));
    let tests = 0;
    for (const item of candidates) {
      if (held.has(item)) continue;
      const isStrong = this.isStrong(seen, item);
      const partners = isStrong ? failing : strong;
      // The nearest came last, and are the likeliest partners.
      let other = 0;
      while (other < partners.length && !this.isGood(seen, item, partners[partners.length - 1 - other])) other++;
      if (other === partners.length) {
        failing.push(item);
        if (isStrong) strong.push(item);
      }
      if ((tests += other) > MOST_TESTS) break;
    }
    return failing;
  }

  private isGoodAround(seen: Sightings, i: number, j: number, radius: number): boolean | undefined {
    let good = seen.site[i] !== seen.site[j] && this.angle.passesAround(seen, i, j, radius);
    for (let test = 0; test < this.tests.length && good !== false; test++) {
      const own = this.tests[test].passesAround(seen, i, j, radius);
      if (own !== true) good = own;
    }
    return good;
  }

  /** The one of a pair that is strong for one test need not be so for another, so only the first is asked. */
  private isStrong(seen: Sightings, item: number): boolean {
    return this.tests[0]?.isStrong(seen, item) ?? true;
  }

  /** A good pair as i · count + j, which spares an allocation where most time is spent, or -1. */
  private find(seen: Sightings, known = 0): number {
    const { count } = seen;
    if (count - known <= (count > MANY ? FEW_NEW : MANY)) {
      for (let j = Math.max(1, known); j < count; j++)
        for (let i = 0; i < j; i++) if (this.isGood(seen, i, j)) return i * count + j;
      return -1;
    }
    for (let i = 0, tried = 0; i < count; i++) {
      if (!this.isStrong(seen, i)) continue;
      if (tried++ === FEW_NEW && this.angle.radians > 0) {
        const widest = seen.widestPair();
        if (!widest || !this.angle.passes(seen, ...widest)) return -1;
        if (this.isGood(seen, ...widest)) return widest[0] * count + widest[1];
      }
      for (let j = 0; j < count; j++) if (this.isGood(seen, i, j)) return i * count + j;
    }
    return -1;
  }
}
