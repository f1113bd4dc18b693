// Row-weighting local search (Gao, Yao, Weise and Li, 2015) on lazily generated rows. It swaps sensors within a cost
// limit and raises the weight of each row left broken. When no known row is broken, the real targets are checked, and
// either the layout is valid or they yield more rows.
import type { Random } from '../../geometry/random';
import type { Columns } from './columns';
import type { Layout } from './layout';
import type { Row } from './model';
import { RowTable } from './row-table';
import { implies } from './rows';

/** The rows' size in all, past which some are forgotten. */
const MOST_ENTRIES = 20_000_000;
const ROWS_PER_CHECK = 20;
const ENTRIES_PER_CHECK = 50_000;
/** The clock is read after this much work. */
const WORK_PER_POLL = 10_000;
/** A dropped column stays out for up to this many steps. */
const MOST_TABU_STEPS = 3;
/** With unequal prices the best-value column can lead in circles, so this share of steps takes any. */
const WANDERING = 0.02;

export class Search {
  readonly table: RowTable;
  /** The chosen columns that may be dropped. The rest of the layout is held still. */
  movable: number[] = [];
  /** The cost of the movable columns. */
  cost = 0;
  step = 0;
  private pollAt = 0;
  private readonly columns: Columns;
  /** For each site, its chosen column or -1. */
  private readonly holder: Int32Array;
  private readonly movedAt: Float64Array;
  private readonly gain: Int32Array;
  /** What a column's worth is divided by: its cost, but never 0. */
  private readonly price: Float64Array;
  private readonly pricesDiffer: boolean;
  /** The columns that may differ between `table` and `layout`. */
  private readonly touched: number[] = [];
  private readonly isTouched: Uint8Array;

  constructor(
    readonly layout: Layout,
    readonly random: Random,
    readonly outOfTime: () => boolean,
  ) {
    const { columns, scene } = layout.model;
    this.columns = columns;
    this.table = new RowTable(columns.count);
    this.holder = new Int32Array(scene.sites.count).fill(-1);
    this.movedAt = new Float64Array(columns.count).fill(-Infinity);
    this.gain = new Int32Array(columns.count);
    this.isTouched = new Uint8Array(columns.count);
    const least = columns.cost.reduce((min, cost) => (cost > 0 ? Math.min(min, cost) : min), 1e12);
    this.price = columns.cost.map((cost) => cost || least / 100);
    this.pricesDiffer = columns.cost.some((cost) => cost > least);
    for (const column of layout.chosen) this.choose(column);
    this.release([]);
  }

  /** Holds the layout still, but for these chosen columns. */
  release(columns: number[]): void {
    this.movable = [...columns];
    this.cost = this.columns.costOf(columns);
  }

  /** Replaces the movable columns. */
  moveTo(columns: number[]): void {
    const wanted = new Set(columns);
    for (const column of [...this.movable]) if (!wanted.has(column)) this.drop(column);
    for (const column of columns) if (!this.table.isChosen[column]) this.choose(column);
    this.release(columns);
    this.updateLayout();
  }

  /** Replaces the whole layout. */
  resetTo(columns: number[]): void {
    this.updateLayout();
    this.release([...this.layout.chosen]);
    this.moveTo(columns);
  }

  /** Looks for a valid layout whose movable columns cost at most `limit`. If it finds one, `layout` holds it. */
  seek(limit: number, steps: number): boolean {
    const { table, random } = this;
    if (limit < 0) return false;
    while (this.cost > limit) this.drop(this.leastMissed());
    for (let left = steps; ; left--) {
      if (table.broken.length === 0 && this.check()) return true;
      if (left <= 0 || this.mustStop()) return false;
      this.step++;
      if (table.broken.length === 0) continue;
      const { columns } = table.rows[random.pick(table.broken)];
      const any = this.pricesDiffer && random.next() < WANDERING ? random.below(columns.length) : -1;
      const column = this.mostHelpful(any < 0 ? columns : columns.subarray(any, any + 1), limit);
      if (column >= 0) {
        const rival = this.holder[this.columns.site[column]];
        if (rival >= 0) this.drop(rival);
        this.choose(column);
        while (this.cost > limit) this.drop(this.leastMissed());
      }
      table.raiseWeights();
    }
  }

  private mustStop(): boolean {
    if (this.table.work < this.pollAt) return false;
    if (this.outOfTime()) return true;
    this.pollAt = this.table.work + WORK_PER_POLL;
    return false;
  }

  private choose(column: number): void {
    this.table.choose(column);
    this.holder[this.columns.site[column]] = column;
    this.movable.push(column);
    this.cost += this.columns.cost[column];
    this.touch(column);
  }

  private drop(column: number): void {
    const { movable } = this;
    this.table.drop(column);
    this.holder[this.columns.site[column]] = -1;
    movable[movable.indexOf(column)] = movable[movable.length - 1];
    movable.pop();
    // Taking a huge price off again would leave its rounding behind.
    this.cost = this.columns.costOf(movable);
    this.touch(column);
  }

  private touch(column: number): void {
    this.movedAt[column] = this.step;
    if (!this.isTouched[column]) this.touched.push(column);
    this.isTouched[column] = 1;
  }

  /** The movable column whose loss is least for its cost. One just chosen is the last resort. */
  private leastMissed(): number {
    const { movable, movedAt, price } = this;
    const { loss } = this.table;
    let best = movable[0];
    let bestLoss = Infinity;
    for (let i = 0; i < movable.length; i++) {
      const column = movable[i];
      const own = movedAt[column] === this.step ? Number.MAX_VALUE : loss[column] / price[column];
      if (own > bestLoss || (own === bestLoss && movedAt[column] >= movedAt[best])) continue;
      best = column;
      bestLoss = own;
    }
    this.table.work += movable.length;
    return best;
  }

  /** The column of a broken row that helps most for its cost, or -1. One just dropped is the last resort. */
  private mostHelpful(candidates: Int32Array, limit: number): number {
    const { table, gain, movedAt, price, holder } = this;
    const { site, cost } = this.columns;
    table.measureGains(candidates, gain);
    const recent = this.step - 1 - this.random.below(MOST_TABU_STEPS);
    let best = -1;
    let bestGain = -Infinity;
    for (let i = 0; i < candidates.length; i++) {
      const column = candidates[i];
      const rival = holder[site[column]];
      if (rival === column || cost[column] > limit) continue;
      let own = (gain[column] - (rival < 0 ? 0 : table.loss[rival])) / price[column];
      if (movedAt[column] >= recent) own = -Number.MAX_VALUE;
      if (own < bestGain || (own === bestGain && movedAt[column] >= movedAt[best])) continue;
      if (rival >= 0 && !this.movable.includes(rival)) continue;
      best = column;
      bestGain = own;
    }
    return best;
  }

  private updateLayout(): void {
    const { layout, table, columns } = this;
    for (const column of this.touched.splice(0)) {
      this.isTouched[column] = 0;
      if (layout.chosen.has(column) === (table.isChosen[column] === 1)) continue;
      if (table.isChosen[column]) layout.add(column);
      else layout.remove(column);
      table.work += 8 * columns.targetsOf(column).length;
    }
  }

  /** Whether every target is covered. If not, a few of those left yield rows, and the strongest are kept. */
  private check(): boolean {
    const { layout, table } = this;
    this.updateLayout();
    const uncovered = layout.uncovered();
    if (uncovered.length === 0) return true;
    // Rows that were never left broken go first. Any come back if they are needed.
    if (table.entries > MOST_ENTRIES) table.keep((row) => this.random.next() * (table.weightOf(row) > 1 ? 1 : 3) < 0.6);
    const sample = new Set(Array.from({ length: ROWS_PER_CHECK }, () => this.random.pick(uncovered)));
    const rows: Row[] = [];
    let entries = 0;
    for (const target of sample) {
      rows.push(layout.model.brokenRow(target, layout.seenBy(target)));
      if ((entries += rows[rows.length - 1].columns.length) > ENTRIES_PER_CHECK) break;
    }
    const kept: Row[] = [];
    for (const row of rows.sort((a, b) => a.columns.length - b.columns.length)) {
      table.work += 2000 + 100 * row.columns.length;
      if (kept.some((other) => implies(other, row))) continue;
      kept.push(row);
      table.addRow(row);
    }
    return false;
  }
}
