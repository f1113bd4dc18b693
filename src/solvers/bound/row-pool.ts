import { groupBy, rootOf } from '../../geometry/groups';
import type { Columns } from '../covering/columns';
import { commonStep } from '../covering/costs';
import { implies, type Row } from '../covering/constraints';

/** Rows that share no site with any others, so that their bound adds to the rest. */
export interface Part {
  /** One of its columns. */
  name: number;
  rows: Row[];
  entries: number;
}

const stepOfPart = (costs: Float64Array | number[]): number =>
  commonStep(costs) || (costs.every((cost) => cost === 0) ? 0 : NaN);

/** Every row known to the bound, but for those that another implies. */
export class RowPool {
  readonly rows: Row[] = [];
  /** For each column, the indices of its rows, but for those with weights. */
  readonly rowsOf: number[][];
  entries = 0;
  /** A union-find forest. Parts only ever merge, so what is proven for one stays within one. */
  private readonly parent: Int32Array;
  /** By the root of a part: what divides all its costs, 0 when they are all 0, and NaN when nothing does. */
  private readonly costSteps: Float64Array;
  /** Each row, under the one of its columns that had the fewest when it came. */
  private readonly filed: Row[][];

  constructor({ count, lockedCount, site, firstOf, cost }: Columns) {
    this.rowsOf = Array.from({ length: count }, () => []);
    this.filed = Array.from({ length: count }, () => []);
    // The options at a site exclude one another, so they start in one part.
    this.parent = site.map((own, column) => (column < lockedCount ? column : firstOf[own]));
    this.costSteps = cost.map((_, column) =>
      column >= lockedCount && column === firstOf[site[column]]
        ? stepOfPart(cost.subarray(column, firstOf[site[column] + 1]))
        : 0,
    );
  }

  /** Returns the rows that were new. */
  add(rows: Row[]): Row[] {
    return rows.toSorted((a, b) => a.columns.length - b.columns.length).filter((row) => this.addOne(row));
  }

  readonly partOf = (column: number): number => rootOf(this.parent, column);

  /** Every cost that the part can have is a multiple of this, unless it is 0. */
  costStepOf(column: number): number {
    return this.costSteps[this.partOf(column)] || 0;
  }

  /** The smallest first. */
  parts(): Part[] {
    return [...groupBy(this.rows, (row) => this.partOf(row.columns[0]))]
      .map(([name, rows]) => ({ name, rows, entries: rows.reduce((sum, row) => sum + row.columns.length, 0) }))
      .sort((a, b) => a.entries - b.entries);
  }

  private addOne(row: Row): boolean {
    const { columns } = row;
    const { filed } = this;
    if (row.weights) return this.admit(row);
    if (columns.length === 0 || columns.some((column) => filed[column].some((other) => implies(other, row))))
      return false;
    filed[columns.reduce((few, column) => (this.rowsOf[column].length < this.rowsOf[few].length ? column : few))].push(
      row,
    );
    for (const column of columns) this.rowsOf[column].push(this.rows.length);
    return this.admit(row);
  }

  private admit(row: Row): true {
    const { columns } = row;
    this.rows.push(row);
    this.entries += columns.length;
    for (const column of columns) this.merge(this.partOf(column), this.partOf(columns[0]));
    return true;
  }

  private merge(part: number, into: number): void {
    const { costSteps } = this;
    this.parent[part] = into;
    if (costSteps[part] !== costSteps[into]) costSteps[into] = stepOfPart([costSteps[part], costSteps[into]]);
  }
}
