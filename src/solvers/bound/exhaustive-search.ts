// Can so few columns meet these rows? An exhaustive search on bit sets, which for a room's worth of sensors is far
// quicker than a general solver. A column may be taken twice, which can only make the answer yes more often.
import { bitCount, lowestBit } from '../../geometry/bitmap';
import type { Row } from '../covering/constraints';

export type Answer = { kind: 'yes'; columns: number[] } | { kind: 'no' } | { kind: 'unknown' };

const wordsFor = (bits: number): number => (bits + 31) >> 5;

/** How many of the shortest open rows are weighed for branching. */
const BRANCH_SAMPLE = 48;

export class ExhaustiveSearch {
  /** Words visited: a measure of time that is the same on every machine. */
  work = 0;
  private readonly names: number[] = [];
  private readonly rowWords: number;
  private readonly columnWords: number;
  private readonly rowsOf: Int32Array;
  private readonly columnsOf: Int32Array;
  private readonly needs: number[];
  /** For each number of columns left to take: layer l holds the rows that still need more than l. */
  private open: Int32Array[] = [];
  private allowed: Int32Array[] = [];
  private readonly scratch: Int32Array;
  private taken: number[] = [];
  private mostWork = 0;

  constructor(given: Row[]) {
    const rows = given.toSorted((a, b) => a.columns.length - b.columns.length);
    const first = rows.reduce((least, { columns }) => Math.min(least, columns[0] ?? least), 2 ** 30);
    const last = rows.reduce((most, { columns }) => Math.max(most, columns.at(-1) ?? most), first);
    // Where each column stands among those of these rows.
    const indexOf = new Int32Array(last - first + 1);
    for (const { columns } of rows) {
      for (let k = 0; k < columns.length; k++) {
        if (this.names[indexOf[columns[k] - first]] !== columns[k])
          indexOf[columns[k] - first] = this.names.push(columns[k]) - 1;
      }
      this.work += 8 * columns.length;
    }
    this.rowWords = wordsFor(rows.length);
    this.columnWords = wordsFor(this.names.length);
    this.rowsOf = new Int32Array(this.names.length * this.rowWords);
    this.columnsOf = new Int32Array(rows.length * this.columnWords);
    this.scratch = new Int32Array(this.columnWords);
    this.needs = rows.map((row) => row.need);
    rows.forEach(({ columns }, row) => {
      for (let k = 0; k < columns.length; k++) {
        const column = indexOf[columns[k] - first];
        this.rowsOf[column * this.rowWords + (row >> 5)] |= 1 << row;
        this.columnsOf[row * this.columnWords + (column >> 5)] |= 1 << column;
      }
    });
  }

  /** Whether `count` columns suffice. It gives up after `effort` more work. */
  suffice(count: number, effort: number): Answer {
    if (this.needs.some((need) => need > count)) return { kind: 'no' };
    const levels = Array.from({ length: count + 1 }, (_, left) => left);
    this.open = levels.map((left) => new Int32Array((left + 1) * this.rowWords));
    this.allowed = levels.map(() => new Int32Array(this.columnWords));
    this.names.forEach((_, column) => (this.allowed[count][column >> 5] |= 1 << column));
    this.needs.forEach((need, row) => {
      for (let layer = 0; layer < need; layer++) this.open[count][layer * this.rowWords + (row >> 5)] |= 1 << row;
    });
    this.taken = [];
    this.mostWork = this.work + effort;
    if (this.search(count)) return { kind: 'yes', columns: this.taken.map((column) => this.names[column]) };
    return { kind: this.work > this.mostWork ? 'unknown' : 'no' };
  }

  private search(left: number): boolean {
    if (left >= 2) this.narrowToFull(left);
    if (left >= 3 && !this.narrow(left)) return false;
    if (left >= 4) this.dropDominated(left, this.bitsOf(this.allowed[left], 0, this.allowed[left]));
    const row = this.tightestRow(left);
    if (row < 0) return true;
    const allowed = this.allowed[left];
    let candidates = this.bitsOf(this.columnsOf, row * this.columnWords, allowed);
    if (left >= 3) candidates = this.dropDominated(left, candidates);
    for (const column of candidates) {
      if (left === 2 ? this.finishes(column) : this.take(left, column) && this.search(left - 1)) {
        this.taken.push(column);
        return true;
      }
      if (this.work > this.mostWork) return false;
      allowed[column >> 5] &= ~(1 << column);
    }
    return false;
  }

  /** Fills the level below. False if a row then needs more columns than are left. */
  private take(left: number, column: number): boolean {
    const { rowWords, rowsOf } = this;
    const from = this.open[left];
    const to = this.open[left - 1];
    const own = column * rowWords;
    let last = 0;
    for (let layer = 0; layer < left; layer++) {
      last = 0;
      for (let w = 0, at = layer * rowWords; w < rowWords; w++, at++) {
        last |= to[at] = from[at + rowWords] | (from[at] & ~rowsOf[own + w]);
      }
    }
    this.allowed[left - 1].set(this.allowed[left]);
    this.work += left * rowWords + 20;
    return last === 0;
  }

  /** With two columns left: whether one more beside this one meets every row. Most of the time is spent here. */
  private finishes(column: number): boolean {
    const { rowWords, columnWords, rowsOf, columnsOf, scratch } = this;
    const open = this.open[2];
    const allowed = this.allowed[2];
    for (let v = 0; v < columnWords; v++) scratch[v] = allowed[v];
    for (let w = 0; w < rowWords; w++) {
      for (let rows = open[rowWords + w] | (open[w] & ~rowsOf[column * rowWords + w]); rows !== 0; rows &= rows - 1) {
        const at = ((w << 5) + lowestBit(rows)) * columnWords;
        let any = 0;
        for (let v = 0; v < columnWords; v++) any |= scratch[v] &= columnsOf[at + v];
        this.work += columnWords + 2;
        if (any === 0) return false;
      }
    }
    this.taken.push(this.bitsOf(scratch, 0, scratch)[0]);
    return true;
  }

  /**
   * Rows that share no column each need their own. False if they need more than are left. If they need exactly that
   * many, no column outside them can be taken.
   */
  private narrow(left: number): boolean {
    const { rowWords, columnWords, columnsOf, scratch: used } = this;
    const open = this.open[left];
    const allowed = this.allowed[left];
    for (let top = left - 1; top >= 0; top--) {
      let needed = 0;
      used.fill(0);
      for (let layer = top; layer >= 0 && (layer === top || needed > 0); layer--) {
        for (let w = 0; w < rowWords; w++) {
          for (let rows = open[layer * rowWords + w]; rows !== 0; rows &= rows - 1) {
            const at = ((w << 5) + lowestBit(rows)) * columnWords;
            let v = 0;
            while (v < columnWords && (columnsOf[at + v] & used[v]) === 0) v++;
            this.work += v + 2;
            if (v < columnWords) continue;
            if ((needed += layer + 1) > left) return false;
            for (v = 0; v < columnWords; v++) used[v] |= columnsOf[at + v] & allowed[v];
          }
        }
      }
      if (needed === left) for (let v = 0; v < columnWords; v++) allowed[v] &= used[v];
    }
    return true;
  }

  /** Every column still to be taken lies in each row that needs them all. */
  private narrowToFull(left: number): void {
    const allowed = this.allowed[left];
    for (const row of this.bitsOf(
      this.open[left],
      (left - 1) * this.rowWords,
      this.open[left].subarray(0, this.rowWords),
    )) {
      for (let v = 0; v < this.columnWords; v++) allowed[v] &= this.columnsOf[row * this.columnWords + v];
    }
  }

  /** An open row with few columns allowed, or -1 when no row is open. */
  private tightestRow(left: number): number {
    const { rowWords, columnWords, columnsOf } = this;
    const open = this.open[left];
    const allowed = this.allowed[left];
    let [best, fewest, tries] = [-1, Infinity, BRANCH_SAMPLE * Math.max(1, left - 1) ** 2];
    for (let w = 0; w < rowWords && tries > 0; w++) {
      for (let rows = open[w]; rows !== 0; rows &= rows - 1, tries--) {
        const row = (w << 5) + lowestBit(rows);
        let count = 0;
        for (let v = 0; v < columnWords; v++) count += bitCount(columnsOf[row * columnWords + v] & allowed[v]);
        this.work += 2 * columnWords;
        if (count < fewest) [best, fewest] = [row, count];
      }
    }
    return best;
  }

  /** Disallows each of these columns whose open rows another holds too. The rest come back, the most useful first. */
  private dropDominated(left: number, columns: number[]): number[] {
    const { rowWords, rowsOf } = this;
    const open = this.open[left];
    const sized = columns.map((column) => {
      let size = 0;
      for (let w = 0; w < rowWords; w++) size += bitCount(rowsOf[column * rowWords + w] & open[w]);
      return { column, size };
    });
    const kept: number[] = [];
    for (const { column } of sized.sort((a, b) => b.size - a.size)) {
      const dominated = kept.some((other) => {
        let w = 0;
        while (w < rowWords && (rowsOf[column * rowWords + w] & open[w] & ~rowsOf[other * rowWords + w]) === 0) w++;
        this.work += w + 3;
        return w === rowWords;
      });
      if (dominated) this.allowed[left][column >> 5] &= ~(1 << column);
      else kept.push(column);
    }
    this.work += columns.length * (2 * rowWords + 40);
    return kept;
  }

  /** The bits set both in `mask` and in the words from `start`. */
  private bitsOf(words: Int32Array, start: number, mask: Int32Array): number[] {
    const bits: number[] = [];
    for (let w = 0; w < mask.length; w++) {
      for (let word = words[start + w] & mask[w]; word !== 0; word &= word - 1) bits.push((w << 5) + lowestBit(word));
    }
    return bits;
  }
}
