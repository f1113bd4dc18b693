import { roundCost } from '../../plan/sensors';
import type { Columns } from '../covering/columns';
import type { RowPool } from './row-pool';

/** What is proven for each part, and so for the whole. */
export class Ledger {
  /** Keyed by a column of the part. When parts merge, what was proven for them adds up. */
  private proven = new Map<number, number>();

  constructor(
    private readonly columns: Columns,
    private readonly pool: RowPool,
  ) {}

  /** The least cost that is at least `bound`, given that every cost is a multiple of the grain. */
  roundUp(bound: number): number {
    const { costStep } = this.columns;
    return costStep > 0 ? costStep * Math.ceil((bound / costStep) * (1 - 1e-9) - 1e-9) : bound;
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
      if (this.roundUp(bound) > (merged.get(part) ?? 0)) merged.set(part, this.roundUp(bound));
    }
    this.proven = merged;
    return roundCost([...merged.values()].reduce((sum, bound) => sum + bound, 0));
  }

  /** As of the last `record`. */
  of(part: number): number {
    return this.proven.get(part) ?? 0;
  }
}
