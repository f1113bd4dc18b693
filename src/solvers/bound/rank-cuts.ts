// A room's least whole number of sensors is far above its share of the relaxation. So take a set of columns on which
// the relaxation spends less than k, show by exhaustion that k - 1 of them cannot meet the rows that lie inside the
// set, and add the row "k of these". Such rows join the pool, and help to prove larger ones.
import type { Random } from '../../geometry/random';
import type { Row } from '../covering/constraints';
import { ExhaustiveSearch } from './exhaustive-search';
import type { RowPool } from './row-pool';
import { activity } from './relaxation';

/** A cut must be broken by this much. */
const DEPTH = 0.12;
/** The most that a column counts for beyond what is spent on it, which keeps sets compact. */
const MOST_OVERHEAD = 0.03;
/** Rows seem dearer by up to this factor at random, so that each attempt grows another set. */
const MOST_BIAS = 3;
const MOST_COLUMNS = 2000;

/** The row that asks for `need` of all the columns of these rows. */
export function rankRow(rows: Row[], need: number): Row {
  const columns = new Set<number>();
  for (const row of rows) for (const column of row.columns) columns.add(column);
  return { columns: new Int32Array(columns).sort(), need };
}

/** A set of columns that grows row by row. It is reused, since its arrays are as long as the pool. */
class Growth {
  /** The pool's rows that lie inside the set. */
  rows: Row[] = [];
  /** What the relaxation spends on the set. */
  spent = 0;
  size = 0;
  private round = 0;
  private overhead = 0;
  /** The round in which each column last joined the set. */
  private readonly joinedIn: Int32Array;
  /** The pool's rows that meet the set. */
  private beside: number[] = [];
  /** For each row of the pool: the round in which it last met the set, and its columns still outside. */
  private metIn = new Int32Array(0);
  private missing = new Int32Array(0);
  /** What the relaxation spends on its columns inside the set and on all of them, which is NaN until it is asked for. */
  private inside = new Float64Array(0);
  private whole = new Float64Array(0);
  private bias = new Float32Array(0);
  private met = new Uint8Array(0);

  constructor(
    private readonly pool: RowPool,
    private readonly x: Float64Array,
    private readonly random: Random,
  ) {
    this.joinedIn = new Int32Array(x.length);
  }

  clear(): void {
    if (this.metIn.length < this.pool.rows.length) {
      const room = 2 * this.pool.rows.length;
      [this.metIn, this.missing] = [new Int32Array(room), new Int32Array(room)];
      [this.inside, this.whole] = [new Float64Array(room), new Float64Array(room).fill(NaN)];
      [this.bias, this.met] = [new Float32Array(room), new Uint8Array(room)];
    }
    this.round++;
    [this.rows, this.beside, this.spent, this.size] = [[], [], 0, 0];
    this.overhead = MOST_OVERHEAD * 0.1 ** this.random.next();
  }

  /** To be called when the relaxation has moved. */
  forgetSpending(): void {
    this.whole.fill(NaN);
  }

  add({ columns }: Row): void {
    const { pool, x, round, joinedIn, metIn, missing, inside } = this;
    for (const column of columns) {
      if (joinedIn[column] === round) continue;
      joinedIn[column] = round;
      this.size++;
      this.spent += x[column];
      const rows = pool.rowsOf[column];
      for (let i = 0; i < rows.length; i++) {
        const row = rows[i];
        if (metIn[row] !== round) {
          metIn[row] = round;
          missing[row] = pool.rows[row].columns.length;
          inside[row] = 0;
          this.bias[row] = 1 + (MOST_BIAS - 1) * this.random.next();
          this.beside.push(row);
        }
        inside[row] += x[column];
        if (--missing[row] === 0) this.rows.push(pool.rows[row]);
      }
    }
  }

  /** Of the neighbouring rows that these columns break, the one that adds least to the set. */
  cheapestBrokenBy(chosen: number[]): Row | undefined {
    const { pool, beside, met, missing, whole, overhead } = this;
    for (const row of beside) met[row] = 0;
    for (const column of chosen) for (const row of pool.rowsOf[column]) met[row]++;
    let [cheapest, least] = [-1, Infinity];
    for (const row of beside) {
      if (missing[row] === 0 || overhead * missing[row] >= least || (met[row] > 0 && met[row] >= pool.rows[row].need))
        continue;
      if (Number.isNaN(whole[row])) whole[row] = activity(pool.rows[row], this.x);
      const extra = (whole[row] - this.inside[row] + overhead * missing[row]) * this.bias[row];
      if (extra >= least) continue;
      cheapest = row;
      least = extra;
    }
    return pool.rows[cheapest];
  }
}

export class RankCuts {
  private readonly growth: Growth;

  constructor(pool: RowPool, x: Float64Array, random: Random) {
    this.growth = new Growth(pool, x, random);
  }

  /** To be called when the relaxation has moved. */
  reprice(): void {
    this.growth.forgetSpending();
  }

  /**
   * A cut of rank up to `mostRank` that x breaks, around one row. Whenever too few columns do meet the set's rows, it
   * takes in a row that they break. Each proof may take `effort`.
   */
  around(seed: Row, mostRank: number, effort: number, isLate: () => boolean): Row | undefined {
    const { growth } = this;
    growth.clear();
    for (let next: Row | undefined = seed; next && growth.size + next.columns.length < MOST_COLUMNS;) {
      growth.add(next);
      const rank = Math.floor(growth.spent + DEPTH) + 1;
      if (rank > mostRank || isLate()) break;
      const answer = new ExhaustiveSearch(growth.rows).suffice(rank - 1, effort);
      if (answer.kind === 'no') return rankRow(growth.rows, rank);
      next = answer.kind === 'yes' ? growth.cheapestBrokenBy(answer.columns) : undefined;
    }
    return undefined;
  }
}
