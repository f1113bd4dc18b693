// The two halves of a step of the search: which sensor to bring in, and which to let go.
import type { Aim } from '../../sensing/views/view';
import type { Random } from '../../geometry/random';
import type { Place } from '../../plan/scene';
import { Wants } from './aiming';
import type { Choice, Columns } from './columns';
import { positionOf } from './constraints';
import type { RowTable } from './row-table';
import type { OnWorth, Selection } from './selection';
import type { WitnessTable } from './witness-table';

/** A dropped column stays out for up to this many steps. */
const MOST_TABU_STEPS = 3;
/** With unequal prices the best-value column can lead in circles, so this share of steps takes any. */
const WANDERING = 0.02;
/** Where each candidate takes work to weigh, no more than this many are drawn. */
const SAMPLE = 48;
/** The same, of the sensors in the layout that could be turned or changed for another type. */
const SAMPLE_IN_PLACE = 6;
/** Aiming at one place, in entries of a row. */
const WORK_PER_WANT = 12;

export class Moves {
  /** The choices that may be dropped. The rest of the layout is held still. */
  movable: Choice[] = [];
  step = 0;
  /** For each site, its choice. */
  readonly holder: (Choice | undefined)[];
  readonly movedAt: Float64Array;
  private readonly columns: Columns;
  private readonly gain: Int32Array;
  /** What a column's worth is divided by: its cost, but never 0. */
  private readonly price: Float64Array;
  private readonly pricesDiffer: boolean;
  private readonly wants = new Wants();
  /** The column that is being weighed. */
  private weighed = 0;

  constructor(
    private readonly selection: Selection,
    private readonly rows: RowTable,
    private readonly witnesses: WitnessTable,
    private readonly random: Random,
  ) {
    const columns = (this.columns = selection.columns);
    this.holder = new Array<undefined>(columns.firstOf.length).fill(undefined);
    this.movedAt = new Float64Array(columns.count).fill(-Infinity);
    this.gain = new Int32Array(columns.count);
    const least = columns.cost.reduce((min, cost) => (cost > 0 ? Math.min(min, cost) : min), 1e12);
    this.price = columns.cost.map((cost) => cost || least / 100);
    this.pricesDiffer = columns.cost.some((cost) => cost > least);
  }

  /** The movable choice whose loss is least for its cost. One just chosen is the last resort. */
  leastMissed(): Choice {
    const { movable, movedAt, price } = this;
    const { loss } = this.selection;
    let best = movable[0];
    let bestLoss = Infinity;
    for (let i = 0; i < movable.length; i++) {
      const { column } = movable[i];
      const own = movedAt[column] === this.step ? Number.MAX_VALUE : loss[column] / price[column];
      if (own > bestLoss || (own === bestLoss && movedAt[column] >= movedAt[best.column])) continue;
      best = movable[i];
      bestLoss = own;
    }
    this.selection.work += movable.length;
    return best;
  }

  /** The choice, costing at most `limit`, that best mends one broken constraint drawn at random. */
  mostHelpful(limit: number): Choice | undefined {
    const { rows, witnesses, random, columns } = this;
    const drawn = random.below(rows.broken.length + witnesses.broken.length);
    const broken =
      drawn < rows.broken.length ? rows.rows[rows.broken[drawn]] : witnesses.broken[drawn - rows.broken.length];
    const isSampled = columns.anyAimable || witnesses.witnesses.length > 0;
    const any =
      (this.pricesDiffer || isSampled) && random.next() < WANDERING ? random.below(broken.columns.length) : -1;
    const candidates = any < 0 ? broken.columns : broken.columns.subarray(any, any + 1);
    const recent = this.step - 1 - random.below(MOST_TABU_STEPS);
    return isSampled
      ? this.bestOfSample(candidates, broken.place, limit, recent)
      : this.bestOfAll(candidates, limit, recent);
  }

  /** With rows alone and nothing to aim, one pass over the broken rows weighs every candidate. */
  private bestOfAll(candidates: Int32Array, limit: number, recent: number): Choice | undefined {
    const { gain, movedAt, price, holder } = this;
    const { site, cost } = this.columns;
    this.rows.measureGains(candidates, gain);
    let best = -1;
    let bestGain = -Infinity;
    for (let i = 0; i < candidates.length; i++) {
      const column = candidates[i];
      const rival = holder[site[column]];
      if (rival?.column === column || cost[column] > limit) continue;
      let own = (gain[column] - (rival ? this.selection.loss[rival.column] : 0)) / price[column];
      if (movedAt[column] >= recent) own = -Number.MAX_VALUE;
      if (own < bestGain || (own === bestGain && movedAt[column] >= movedAt[best])) continue;
      if (rival && !this.movable.includes(rival)) continue;
      best = column;
      bestGain = own;
    }
    return best < 0 ? undefined : this.columns.choose(best);
  }

  private bestOfSample(
    candidates: Int32Array,
    place: Place | undefined,
    limit: number,
    recent: number,
  ): Choice | undefined {
    const { columns, selection, movedAt, wants, random } = this;
    // Whatever a move adds to the cost must come off the sensors that are least missed.
    const spare = this.movable.length > 0 ? this.leastMissed().column : -1;
    const exchange = spare < 0 ? 0 : Math.max(1e-9, selection.loss[spare]) / this.price[spare];
    let best: { column: number; aim?: Aim; worth: number } = { column: -1, worth: -Infinity };
    for (const column of this.sampleOf(candidates)) {
      const rival = column < columns.lockedCount ? undefined : this.holder[columns.site[column]];
      if (column < columns.lockedCount || columns.cost[column] > limit || (rival && !this.movable.includes(rival)))
        continue;
      if (selection.counts(column, place)) continue;
      const toll =
        (rival ? selection.loss[rival.column] : 0) +
        exchange * (columns.cost[column] - (rival ? columns.cost[rival.column] : 0));
      const tabu = movedAt[column] >= recent ? 1e15 : 0;
      if (-tabu < best.worth - 1e14) continue;
      this.weighed = column;
      wants.around(
        columns.aimable[column],
        columns.x[column] - (place?.x ?? 0),
        columns.y[column] - (place?.y ?? 0),
        columns.z[column] - (place?.z ?? 0),
      );
      this.rows.tellWorth(column, rival?.column ?? -1, this.want);
      this.witnesses.tellWorth(column, rival?.column ?? -1, this.want);
      if (wants.total - toll - tabu < best.worth) continue;
      const aim = wants.best(random);
      const worth = aim.worth - toll - tabu;
      if (worth > best.worth || (worth === best.worth && movedAt[column] < movedAt[best.column]))
        best = { column, aim, worth };
    }
    return best.column < 0 ? undefined : columns.choose(best.column, best.aim);
  }

  private readonly want: OnWorth = (place, worth) => {
    const { columns, weighed } = this;
    if (!place || !columns.aimable[weighed]) return this.wants.addAnyway(worth);
    this.wants.add(columns.x[weighed] - place.x, columns.y[weighed] - place.y, columns.z[weighed] - place.z, worth);
    this.selection.work += WORK_PER_WANT;
  };

  private sampleOf(candidates: Int32Array): Iterable<number> {
    const { random, movable } = this;
    const { site, firstOf } = this.columns;
    if (candidates.length <= SAMPLE) return candidates;
    const sample = Array.from({ length: SAMPLE }, () => random.pick(candidates));
    for (let tries = Math.min(movable.length, SAMPLE), left = SAMPLE_IN_PLACE; tries > 0 && left > 0; tries--) {
      const { column } = random.pick(movable);
      const [first, end] = [firstOf[site[column]], firstOf[site[column] + 1]];
      const other = random.next() < 0.5 ? column : first + random.below(end - first);
      if (positionOf(candidates, other) >= 0 && sample.push(other)) left--;
    }
    return sample;
  }
}
