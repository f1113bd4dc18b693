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

/** A set of columns that grows row by row. */
class Growth {
  /** The pool's rows that lie inside the set. */
  readonly rows: Row[] = [];
  readonly columns = new Set<number>();
  /** What the relaxation spends on the set. */
  spent = 0;
  /** For each row that meets the set: its index in the pool, its columns still outside, and what they would add. */
  private readonly beside: { index: number; missing: number; extra: number; bias: number }[] = [];
  private readonly overhead: number;

  /** `places` is scratch space for each pool row's position in `beside`. Stale entries point at other rows. */
  constructor(
    private readonly pool: RowPool,
    private readonly x: Float64Array,
    private readonly random: Random,
    private readonly places: Int32Array,
  ) {
    this.overhead = MOST_OVERHEAD * 0.1 ** random.next();
  }

  add(row: Row): void {
    const { pool, x, beside, places, overhead } = this;
    for (const column of row.columns) {
      if (this.columns.has(column)) continue;
      this.columns.add(column);
      this.spent += x[column];
      for (const index of pool.rowsOf[column]) {
        if (beside[places[index]]?.index !== index) {
          const missing = pool.rows[index].columns.length;
          const extra = activity(pool.rows[index], x) + overhead * missing;
          places[index] = beside.push({ index, missing, extra, bias: 1 + (MOST_BIAS - 1) * this.random.next() }) - 1;
        }
        const near = beside[places[index]];
        near.extra -= x[column] + overhead;
        if (--near.missing === 0) this.rows.push(pool.rows[index]);
      }
    }
  }

  /** Of the neighbouring rows that these columns break, the one that adds least to the set. */
  cheapestBrokenBy(chosen: number[]): Row | undefined {
    const { pool, beside, places } = this;
    const met = new Uint8Array(beside.length);
    for (const column of chosen) for (const index of pool.rowsOf[column]) met[places[index]]++;
    let cheapest: Row | undefined;
    for (let i = 0, least = Infinity; i < beside.length; i++) {
      const { index, missing, extra, bias } = beside[i];
      if (missing === 0 || extra * bias >= least || met[i] >= pool.rows[index].need) continue;
      cheapest = pool.rows[index];
      least = extra * bias;
    }
    return cheapest;
  }
}

export class RankCuts {
  private places = new Int32Array(0);

  constructor(
    private readonly pool: RowPool,
    private readonly x: Float64Array,
    private readonly random: Random,
  ) {}

  /**
   * A cut of rank up to `mostRank` that x breaks, around one row. Whenever too few columns do meet the set's rows, it
   * takes in a row that they break. Each proof may take `effort`.
   */
  around(seed: Row, mostRank: number, effort: number, isLate: () => boolean): Row | undefined {
    if (this.places.length < this.pool.rows.length) this.places = new Int32Array(2 * this.pool.rows.length);
    const growth = new Growth(this.pool, this.x, this.random, this.places);
    for (let next: Row | undefined = seed; next && growth.columns.size + next.columns.length < MOST_COLUMNS;) {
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
