// A set of lattice points, in tiles of 32 by 32. A tile is 32 consecutive words, one for each of its rows.

export const TILE = 32;

export const lowestBit = (word: number): number => 31 - Math.clz32(word & -word);

export function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The bits from one place to another, both included. */
export const bitsBetween = (from: number, to: number): number => (-1 << from) & (-1 >>> (31 - to));

/** The points in the tile that starts at `words[at]`. */
export function countInTile(words: Int32Array, at = 0): number {
  let count = 0;
  for (let row = 0; row < TILE; row++) count += bitCount(words[at + row]);
  return count;
}

export function isEmptyTile(words: Int32Array, at = 0): boolean {
  for (let row = 0; row < TILE; row++) if (words[at + row] !== 0) return false;
  return true;
}

/** The points of one tile that are not in another. */
export const tileWithout = (words: Int32Array, others: Int32Array): Int32Array =>
  words.map((word, row) => word & ~others[row]);

export class Bitmap {
  readonly tileColumns: number;
  readonly tileCount: number;
  readonly words: Int32Array;

  constructor(
    readonly columns: number,
    readonly rows: number,
  ) {
    this.tileColumns = Math.ceil(columns / TILE);
    this.tileCount = this.tileColumns * Math.ceil(rows / TILE);
    this.words = new Int32Array(this.tileCount * TILE);
  }

  /** The column and the row of a tile's first point. */
  cornerOf(tile: number): [number, number] {
    return [(tile % this.tileColumns) * TILE, Math.floor(tile / this.tileColumns) * TILE];
  }

  tile(tile: number): Int32Array {
    return this.words.subarray(tile * TILE, (tile + 1) * TILE);
  }

  /** The tiles that hold any point. */
  filledTiles(): number[] {
    const tiles: number[] = [];
    for (let tile = 0; tile < this.tileCount; tile++) if (!isEmptyTile(this.words, tile * TILE)) tiles.push(tile);
    return tiles;
  }

  has(column: number, row: number): boolean {
    return (this.words[this.wordOf(column, row)] & (1 << column)) !== 0;
  }

  /** Takes in the points of a row between two columns, which may be fractions or off the lattice. */
  fill(row: number, from: number, to: number): void {
    const first = from > 0 ? Math.ceil(from) : 0;
    const last = to < this.columns - 1 ? Math.floor(to) : this.columns - 1;
    if (!(first <= last)) return;
    const { words } = this;
    const end = this.wordOf(last, row);
    let bits = -1 << first;
    for (let at = this.wordOf(first, row); at < end; at += TILE, bits = -1) words[at] |= bits;
    words[end] |= bits & (-1 >>> (31 - (last & 31)));
  }

  /** Takes out every point of another bitmap of this size. */
  subtract(other: Bitmap): void {
    const { words } = this;
    for (let at = 0; at < words.length; at++) words[at] &= ~other.words[at];
  }

  forEach(visit: (column: number, row: number) => void): void {
    const { words } = this;
    for (let at = 0; at < words.length; at++) {
      if (words[at] === 0) continue;
      const [column, row] = this.cornerOf(at >> 5);
      for (let word = words[at]; word !== 0; word &= word - 1) visit(column + lowestBit(word), row + (at & 31));
    }
  }

  /** The unbroken runs of points, from the lowest row: a row, a first column and a last column for each. */
  runs(): Int32Array {
    const runs: number[] = [];
    for (let row = 0; row < this.rows; row++) {
      for (let column = 0, at = this.wordOf(0, row); column < this.columns; column += TILE, at += TILE) {
        for (let word = this.words[at]; word !== 0;) {
          const from = lowestBit(word);
          const gaps = ~word & (-1 << from);
          const to = gaps === 0 ? 31 : lowestBit(gaps) - 1;
          if (runs.at(-3) === row && runs.at(-1) === column + from - 1) runs[runs.length - 1] = column + to;
          else runs.push(row, column + from, column + to);
          word &= ~bitsBetween(from, to);
        }
      }
    }
    return new Int32Array(runs);
  }

  private wordOf(column: number, row: number): number {
    return (((row >> 5) * this.tileColumns + (column >> 5)) << 5) + (row & 31);
  }
}
