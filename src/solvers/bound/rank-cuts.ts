// A room's least whole number of sensors is far above its share of the relaxation. So take a set of columns on which
// the relaxation spends less than k, show by exhaustion that k - 1 of them cannot meet the rows that lie inside the
// set, and add the row "k of these". Such rows join the pool, and help to prove larger ones.
import type { Random } from '../../geometry/random';
import type { Row } from '../auto/model';
import { P } from '../auto/search';
import { FewColumns } from './few-columns';
import type { Pool } from './pool';
import { activity } from './relaxation';

/** What a column that the relaxation does not use counts for, so that sets stay compact. */
const UNUSED = P('UNUSED', 0.004);
/** A cut must be broken by this much. */
const DEPTH = P('DEPTH', 0.08);
const HALVINGS = P('SHRINK', 3);
const NOISE = P('NOISE', 0.5);
const MOST_COLUMNS = 2000;

/** A set of columns as it grows: the rows that have come to lie inside it, in order. */
interface Growth {
  rows: Row[];
  /** After each step: how many of `rows` are inside, and how much of the relaxation and of a valid layout. */
  steps: { rowCount: number; spent: number; placed: number }[];
}

/** The row that asks for `need` of all the columns of these rows. */
export function rankRow(rows: Row[], need: number): Row {
  const columns = new Set<number>();
  for (const row of rows) for (const column of row.columns) columns.add(column);
  return { columns: new Int32Array(columns).sort(), need };
}

export class RankCuts {
  private readonly inside: Uint8Array;
  /** For each row beside the growing set: its columns still outside, or -1, and what they would add. */
  private missing = new Int32Array(0);
  private extra = new Float64Array(0);

  /** `valid` is a layout that meets every row. No cut can ask for more than it has. */
  constructor(
    private readonly pool: Pool,
    private readonly x: Float64Array,
    private readonly valid: Set<number>,
    private readonly random: Random,
  ) {
    this.inside = new Uint8Array(x.length);
  }

  /** A cut of rank up to `mostRank` that x breaks, around one row. Each proof may take `effort`. */
  around(seed: Row, mostRank: number, effort: number): Row | undefined {
    const { rows, steps } = this.grow(seed, mostRank);
    const ask = (step: number, rank: number): string =>
      steps[step].placed < rank
        ? 'yes'
        : new FewColumns(rows.slice(0, steps[step].rowCount)).suffice(rank - 1, effort).kind;
    for (let rank = 2; rank <= mostRank; rank++) {
      let last = steps.findLastIndex(({ spent }) => spent < rank - DEPTH);
      const answer = last < 0 ? 'yes' : ask(last, rank);
      if (answer === 'unknown') return undefined;
      if (answer === 'yes') continue;
      // A smaller set makes a deeper cut.
      let first = steps.findLastIndex(({ spent }) => spent < rank - 1.5);
      for (let left = HALVINGS; left > 0 && last - first > 1; left--) {
        const middle = (first + last + 1) >> 1;
        if (ask(middle, rank) === 'no') last = middle;
        else first = middle;
      }
      return rankRow(rows.slice(0, steps[last].rowCount), rank);
    }
    return undefined;
  }

  /** Grows a set from one row, each time by the neighbouring row that adds least to what is spent on it. */
  private grow(seed: Row, limit: number): Growth {
    const { pool, x, inside, random } = this;
    if (this.missing.length < pool.rows.length) {
      this.missing = new Int32Array(2 * pool.rows.length).fill(-1);
      this.extra = new Float64Array(2 * pool.rows.length);
    }
    const { missing, extra } = this;
    const growth: Growth = { rows: [], steps: [] };
    const held: number[] = [];
    const frontier: number[] = [];
    const biases: number[] = [];
    let [spent, placed] = [0, 0];
    const take = (column: number): void => {
      inside[column] = 1;
      held.push(column);
      spent += x[column];
      placed += Number(this.valid.size === 0 || this.valid.has(column));
      for (const index of pool.rowsOf[column]) {
        if (missing[index] < 0) {
          const { columns } = pool.rows[index];
          missing[index] = columns.length;
          extra[index] = activity(pool.rows[index], x) + UNUSED * columns.length;
          frontier.push(index);
          biases.push(1 + NOISE * random.next());
        }
        extra[index] -= x[column] + UNUSED;
        if (--missing[index] === 0) growth.rows.push(pool.rows[index]);
      }
    };
    for (let next: Row | undefined = seed; next && spent < limit && held.length + next.columns.length < MOST_COLUMNS;) {
      for (const column of next.columns) if (!inside[column]) take(column);
      growth.steps.push({ rowCount: growth.rows.length, spent, placed });
      next = undefined;
      for (let i = 0, least = Infinity; i < frontier.length; i++) {
        const added = extra[frontier[i]] * biases[i];
        if (added >= least || missing[frontier[i]] === 0) continue;
        next = pool.rows[frontier[i]];
        least = added;
      }
    }
    for (const column of held) inside[column] = 0;
    for (const index of frontier) missing[index] = -1;
    return growth;
  }
}
