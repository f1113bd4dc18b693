import { exactSum, roundCost } from '../../plan/sensors';
import type { RowPool } from './row-pool';

/** What is proven for each part, and so for the whole. */
export class Ledger {
  /** Keyed by a column of the part. When parts merge, what was proven for them adds up. */
  private proven = new Map<number, number>();

  constructor(private readonly pool: RowPool) {}

  /** The least cost that a part can have which is at least `bound`. */
  roundUp(part: number, bound: number): number {
    const step = this.pool.costStepOf(part);
    return step > 0 ? step * Math.ceil((bound / step) * (1 - 1e-13) - 1e-9) : bound;
  }

  /** Takes bounds by part, and returns the bound for the whole. */
  record(bounds: Iterable<[number, number]>): number {
    const merged = new Map<number, number>();
    for (const [column, bound] of this.proven) {
      const part = this.pool.partOf(column);
      merged.set(part, (merged.get(part) ?? 0) + bound);
    }
    for (const [column, bound] of bounds) {
      const part = this.pool.partOf(column);
      if (this.roundUp(part, bound) > (merged.get(part) ?? 0)) merged.set(part, this.roundUp(part, bound));
    }
    this.proven = merged;
    return roundCost(exactSum(merged.values(), (bound) => bound));
  }

  /** As of the last `record`. */
  of(part: number): number {
    return this.proven.get(part) ?? 0;
  }
}
