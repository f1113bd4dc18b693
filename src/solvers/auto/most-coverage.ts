// When not every target can be had, for want of money or of sites, rows no longer say what is best. Simulated
// annealing over the same columns then covers the greatest weight, and among equals costs least.
import { turnFrom } from '../../sensing/field-of-view';
import type { Random } from '../../geometry/random';
import { promisingColumn } from '../covering/first-layout';
import type { Tally } from './tally';

const NEIGHBOURS = 16;
/** Each cycle cools by this factor. */
const COOLING = 40;

interface Score {
  columns: number[];
  weight: number;
  cost: number;
}

export class MostCoverage {
  best: Score;
  /** The columns flipped by the move in hand. */
  private flipped: number[] = [];
  private readonly wanted: number[] = [];
  private readonly meanWeight: number;
  private readonly limit: number;

  constructor(
    private readonly tally: Tally,
    budget: number,
    private readonly random: Random,
  ) {
    const { setAside, model } = tally.layout;
    let total = 0;
    model.scene.targets.weight.forEach((weight, target) => {
      if (setAside[target] || weight === 0) return;
      this.wanted.push(target);
      total += weight;
    });
    this.meanWeight = total / this.wanted.length || 1;
    this.limit = model.columns.upTo(budget);
    if (this.wanted.length === 0) tally.become([]);
    this.shed([]);
    this.best = this.score();
  }

  /** Offers another starting point, such as the written placement. It wins a tie. */
  offer(columns: number[]): void {
    this.tally.become(columns);
    this.shed([]);
    const offered = this.score();
    if (!this.beats(this.best, offered)) this.best = offered;
    this.tally.become(this.best.columns);
  }

  /** One cycle from hot to cold, which ends at the best layout known. Whether that became better. */
  anneal(moves: number, outOfTime: () => boolean): boolean {
    const { tally, random } = this;
    const before = this.best;
    const sensors = Math.max(1, tally.layout.chosen.size);
    // A short cycle cannot recover from much heat.
    const heat = Math.min(1, moves / sensors / 500) * Math.max(this.meanWeight, (0.03 * tally.weight) / sensors);
    for (let move = 0; move < moves && this.wanted.length > 0 && !outOfTime(); move++) {
      const { weight } = tally;
      const slack = -heat * COOLING ** (-move / moves) * Math.log(1 - random.next());
      this.flipped = [];
      if (this.move() && tally.weight >= weight - slack) {
        for (const column of this.flipped) tally.forgetAround(column);
        if (this.beats(tally, this.best)) this.best = this.score();
      } else for (const column of this.flipped.reverse()) tally.flip(column);
    }
    tally.become(this.best.columns);
    return this.best !== before;
  }

  private score(): Score {
    return { columns: [...this.tally.layout.chosen], weight: this.tally.weight, cost: this.tally.cost };
  }

  private beats(one: Omit<Score, 'columns'>, other: Score): boolean {
    const gain = one.weight - other.weight;
    const tie = Math.abs(gain) < 1e-7 * this.meanWeight;
    return tie ? one.cost <= this.tally.layout.model.columns.below(other.cost) : gain > 0;
  }

  private flip(column: number): void {
    this.tally.flip(column);
    this.flipped.push(column);
  }

  private put(column: number): void {
    const rival = this.tally.layout.rivalOf(column);
    if (rival >= 0) this.flip(rival);
    if (rival !== column) this.flip(column);
  }

  /** Changes the layout a little. False if that cannot be paid for. */
  private move(): boolean {
    const { random } = this;
    const chosen = [...this.tally.layout.chosen];
    const kind = chosen.length === 0 ? 1 : random.next();
    if (kind < 0.9) {
      const column = random.pick(chosen);
      this.flip(column);
      if (kind < 0.7) this.put(this.columnNear(column));
    }
    if (kind >= 0.75) this.coverAnother();
    return this.shed(this.flipped);
  }

  private columnNear(column: number): number {
    const { columns, scene } = this.tally.layout.model;
    const { random } = this;
    const count = 1 + random.below(NEIGHBOURS);
    const site = scene.sites.index.nearest(columns.x[column], columns.y[column], count).at(-1) as number;
    const options = columns.firstOf[site + 1] - columns.firstOf[site];
    if (options === 0 || random.next() < 0.1)
      return columns.lockedCount + random.below(columns.count - columns.lockedCount);
    // Most headings are far worse than the one that the camera has, so those like it are favoured.
    const { type, heading } = columns.sensors[column];
    const change = (other: number): number =>
      Math.abs(turnFrom(heading, columns.sensors[other].heading)) + (columns.type[other] === type ? 0 : 45);
    const tries = Array.from(
      { length: 1 + random.below(options) },
      () => columns.firstOf[site] + random.below(options),
    );
    return tries.reduce((best, other) => (other !== column && change(other) < change(best) ? other : best));
  }

  private coverAnother(): void {
    const { tally, random } = this;
    const { layout } = tally;
    let target = random.pick(this.wanted);
    for (let tries = 0; tries < 200 && tally.covered[target]; tries++) target = random.pick(this.wanted);
    for (let left = 2 * layout.model.ruleOf(target).needed; left > 0 && !tally.covered[target]; left--) {
      const row = layout.model.brokenRow(target, layout.seenBy(target));
      if (row.columns.length === 0) return;
      const column = random.next() < 0.8 ? promisingColumn(layout, row, random) : -1;
      this.put(column >= 0 ? column : random.pick(row.columns));
      tally.work += 500;
    }
  }

  private shed(spared: number[]): boolean {
    while (this.tally.cost > this.limit) {
      const column = this.tally.leastUseful(spared);
      if (column < 0) return false;
      this.flip(column);
      if (spared !== this.flipped) this.tally.forgetAround(column);
    }
    return true;
  }
}
