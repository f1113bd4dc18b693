import { positionOf, type Row } from './constraints';
import type { OnWorth, Selection } from './selection';

// A row's state is four consecutive integers.
const SLACK = 0;
const WEIGHT = 1;
/** The XOR of its chosen columns, which is the column itself when there is just one. */
const HOLDERS = 2;
/** Its place in `broken`. */
const PLACE = 3;
const STRIDE = 4;

/** For each column, some positions in the table's state. */
class Lists {
  readonly items: Int32Array[];
  readonly counts: Int32Array;

  constructor(columnCount: number) {
    this.items = new Array<Int32Array>(columnCount).fill(new Int32Array(0));
    this.counts = new Int32Array(columnCount);
  }

  push(column: number, at: number): void {
    if (this.counts[column] === this.items[column].length) this.items[column] = doubled(this.items[column]);
    this.items[column][this.counts[column]++] = at;
  }
}

/** The rows found so far, with their weights, and how a changing selection stands against them. */
export class RowTable {
  rows: Row[] = [];
  /** The rows that the selection breaks, as indices into `rows`. */
  readonly broken: number[] = [];
  entries = 0;
  private state = new Int32Array(1024 * STRIDE);
  private readonly rowsOf: Lists;
  /** For a chosen camera, those of its rows that it faces. */
  private readonly faced: Lists;

  constructor(private readonly selection: Selection) {
    this.rowsOf = new Lists(selection.columns.count);
    this.faced = new Lists(selection.columns.anyAimable ? selection.columns.count : 0);
  }

  weightOf(row: number): number {
    return this.state[row * STRIDE + WEIGHT];
  }

  add(row: Row, weight = 1): void {
    const { selection } = this;
    const { columns, place } = row;
    const at = (this.rows.push(row) - 1) * STRIDE;
    if (at === this.state.length) this.state = doubled(this.state);
    let slack = -row.need;
    let holders = 0;
    for (let i = 0; i < columns.length; i++) {
      const column = columns[i];
      this.rowsOf.push(column, at);
      if (!selection.counts(column, place)) continue;
      if (selection.choices[column]?.view) this.faced.push(column, at);
      slack++;
      holders ^= column;
    }
    this.entries += columns.length;
    this.state[at + SLACK] = slack;
    this.state[at + WEIGHT] = weight;
    this.state[at + HOLDERS] = holders;
    if (slack <= 0) this.shiftLosses(at, weight, -1);
    if (slack < 0) this.markBroken(at);
  }

  /** Keeps only the rows that pass, with their weights. */
  keep(passes: (row: number) => boolean): void {
    const kept = this.rows.flatMap((row, index) => (passes(index) ? [{ row, weight: this.weightOf(index) }] : []));
    for (let at = 0; at < this.rows.length * STRIDE; at += STRIDE) {
      if (this.state[at + SLACK] <= 0) this.shiftLosses(at, -this.state[at + WEIGHT], -1);
    }
    this.rows = [];
    this.broken.length = 0;
    this.entries = 0;
    this.rowsOf.counts.fill(0);
    this.faced.counts.fill(0);
    for (const { row, weight } of kept) this.add(row, weight);
  }

  /** To be called once the selection holds the column. */
  choose(column: number): void {
    const { state, selection } = this;
    const lists = selection.choices[column]?.view ? this.listFaced(column) : this.rowsOf;
    const rows = lists.items[column];
    const count = lists.counts[column];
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
    selection.loss[column] += loss;
    selection.work += count;
  }

  /** To be called while the selection still holds the column. */
  drop(column: number): void {
    const { state, selection } = this;
    const lists = selection.choices[column]?.view ? this.faced : this.rowsOf;
    const rows = lists.items[column];
    const count = lists.counts[column];
    for (let i = 0; i < count; i++) {
      const at = rows[i];
      state[at + HOLDERS] ^= column;
      const slack = --state[at + SLACK];
      if (slack === 0) this.shiftLosses(at, state[at + WEIGHT], column);
      else if (slack === -1) this.markBroken(at);
    }
    selection.work += count;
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
      this.selection.work += columns.length;
    }
  }

  /** Tells what one column would be worth in each row, in place of the chosen `rival` on its site or of none (-1). */
  tellWorth(column: number, rival: number, tell: OnWorth): void {
    const { state, rows, selection } = this;
    for (const row of this.broken) {
      if (positionOf(rows[row].columns, column) >= 0) tell(rows[row].place, state[row * STRIDE + WEIGHT]);
    }
    selection.work += 8 * this.broken.length;
    if (rival < 0) return;
    const { items, counts } = selection.choices[rival]?.view ? this.faced : this.rowsOf;
    for (let i = 0; i < counts[rival]; i++) {
      const at = items[rival][i];
      if (state[at + SLACK] !== 0) continue;
      const row = rows[at / STRIDE];
      if (column === rival || positionOf(row.columns, column) >= 0) tell(row.place, state[at + WEIGHT]);
    }
    selection.work += counts[rival];
  }

  private listFaced(column: number): Lists {
    const { faced, rowsOf, selection, rows } = this;
    faced.counts[column] = 0;
    for (let i = 0; i < rowsOf.counts[column]; i++) {
      const at = rowsOf.items[column][i];
      if (selection.counts(column, rows[at / STRIDE].place)) faced.push(column, at);
    }
    selection.work += 2 * rowsOf.counts[column];
    return faced;
  }

  /** Adds to the loss of a row's chosen columns, but for `except`. */
  private shiftLosses(at: number, change: number, except: number): void {
    const { selection } = this;
    const { loss, isChosen } = selection;
    const { columns, need, place } = this.rows[at / STRIDE];
    const slack = this.state[at + SLACK];
    // A column that has just been chosen is in the slack, and not yet among the holders.
    const holders = need + (slack > 0 ? 0 : slack);
    if (holders === 1) loss[this.state[at + HOLDERS]] += change;
    if (holders <= 1) return;
    for (let i = 0; i < columns.length; i++) {
      const column = columns[i];
      if (isChosen[column] && column !== except && selection.counts(column, place)) loss[column] += change;
    }
    selection.work += columns.length;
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
  const longer = new Int32Array(Math.max(16, 2 * items.length));
  longer.set(items);
  return longer;
}
