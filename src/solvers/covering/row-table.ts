import type { Row } from './model';

// A row's state is four consecutive integers.
const SLACK = 0;
const WEIGHT = 1;
/** The XOR of its chosen columns, which is the column itself when there is just one. */
const HOLDERS = 2;
/** Its place in `broken`. */
const PLACE = 3;
const STRIDE = 4;

const NO_ROWS = new Int32Array(0);

/** The rows found so far, with their weights, and how a changing choice of columns stands against them. */
export class RowTable {
  rows: Row[] = [];
  /** The rows that the choice breaks, as indices into `rows`. */
  readonly broken: number[] = [];
  readonly isChosen: Uint8Array;
  /** For a chosen column, the weight of the rows that would be broken, or more broken, without it. */
  readonly loss: Float64Array;
  entries = 0;
  /** Entries visited: a measure of time that is the same on every machine. */
  work = 0;
  private state = new Int32Array(1024 * STRIDE);
  /** For each column, the positions in `state` of its rows. */
  private readonly rowsOf: Int32Array[];
  private readonly rowCounts: Int32Array;

  constructor(columnCount: number) {
    this.isChosen = new Uint8Array(columnCount);
    this.loss = new Float64Array(columnCount);
    this.rowsOf = new Array<Int32Array>(columnCount).fill(NO_ROWS);
    this.rowCounts = new Int32Array(columnCount);
  }

  weightOf(row: number): number {
    return this.state[row * STRIDE + WEIGHT];
  }

  addRow(row: Row, weight = 1): void {
    const at = (this.rows.push(row) - 1) * STRIDE;
    if (at === this.state.length) this.state = doubled(this.state);
    let slack = -row.need;
    let holders = 0;
    for (const column of row.columns) {
      if (this.rowCounts[column] === this.rowsOf[column].length) this.rowsOf[column] = doubled(this.rowsOf[column]);
      this.rowsOf[column][this.rowCounts[column]++] = at;
      if (!this.isChosen[column]) continue;
      slack++;
      holders ^= column;
    }
    this.entries += row.columns.length;
    this.state.set([slack, weight, holders], at);
    if (slack <= 0) this.shiftLosses(at, weight, -1);
    if (slack < 0) this.markBroken(at);
  }

  /** Keeps only the rows that pass, with their weights. */
  keep(passes: (row: number) => boolean): void {
    const kept = this.rows.flatMap((row, index) => (passes(index) ? [{ row, weight: this.weightOf(index) }] : []));
    this.rows = [];
    this.broken.length = 0;
    this.entries = 0;
    this.rowCounts.fill(0);
    this.loss.fill(0);
    for (const { row, weight } of kept) this.addRow(row, weight);
  }

  choose(column: number): void {
    const { state } = this;
    const rows = this.rowsOf[column];
    const count = this.rowCounts[column];
    let loss = 0;
    for (let i = 0; i < count; i++) {
      const at = rows[i];
      const slack = ++state[at + SLACK];
      if (slack === 1) this.shiftLosses(at, -state[at + WEIGHT], column);
      else if (slack <= 0) {
        loss += state[at + WEIGHT];
        if (slack === 0) this.markMended(at);
      }
      state[at + HOLDERS] ^= column;
    }
    this.isChosen[column] = 1;
    this.loss[column] = loss;
    this.work += count;
  }

  drop(column: number): void {
    const { state } = this;
    const rows = this.rowsOf[column];
    const count = this.rowCounts[column];
    this.isChosen[column] = 0;
    for (let i = 0; i < count; i++) {
      const at = rows[i];
      state[at + HOLDERS] ^= column;
      const slack = --state[at + SLACK];
      if (slack === 0) this.shiftLosses(at, state[at + WEIGHT], column);
      else if (slack === -1) this.markBroken(at);
    }
    this.work += count;
  }

  /** Makes every broken row count for more. */
  raiseWeights(): void {
    for (const row of this.broken) {
      this.state[row * STRIDE + WEIGHT]++;
      if (this.rows[row].need > 1) this.shiftLosses(row * STRIDE, 1, -1);
    }
  }

  /** Sets `gain`, for the columns of one row, to the weight of the broken rows that each would help. */
  measureGains(candidates: Int32Array, gain: Int32Array): void {
    for (let i = 0; i < candidates.length; i++) gain[candidates[i]] = 0;
    const first = candidates[0];
    const last = candidates[candidates.length - 1];
    for (const row of this.broken) {
      const { columns } = this.rows[row];
      if (columns[0] > last || columns[columns.length - 1] < first) continue;
      const weight = this.state[row * STRIDE + WEIGHT];
      for (let i = 0; i < columns.length; i++) gain[columns[i]] += weight;
      this.work += columns.length;
    }
  }

  /** Adds to the loss of a row's chosen columns, but for `except`. */
  private shiftLosses(at: number, change: number, except: number): void {
    const { columns, need } = this.rows[at / STRIDE];
    if (need === 1 && this.state[at + SLACK] >= 0) {
      this.loss[this.state[at + HOLDERS]] += change;
      return;
    }
    for (let i = 0; i < columns.length; i++) {
      if (this.isChosen[columns[i]] && columns[i] !== except) this.loss[columns[i]] += change;
    }
    this.work += columns.length;
  }

  private markBroken(at: number): void {
    this.state[at + PLACE] = this.broken.push(at / STRIDE) - 1;
  }

  private markMended(at: number): void {
    const last = this.broken.pop() as number;
    if (last * STRIDE === at) return;
    this.broken[this.state[at + PLACE]] = last;
    this.state[last * STRIDE + PLACE] = this.state[at + PLACE];
  }
}

function doubled(items: Int32Array): Int32Array<ArrayBuffer> {
  const longer = new Int32Array(Math.max(8, 2 * items.length));
  longer.set(items);
  return longer;
}
