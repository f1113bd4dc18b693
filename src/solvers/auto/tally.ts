import type { Choice } from '../covering/columns';
import type { Layout } from '../covering/layout';

/** A layout's cost and covered weight, kept up to date as sensors come and go. */
export class Tally {
  weight = 0;
  cost: number;
  /** Targets looked at: a measure of time that is the same on every machine. */
  work = 0;
  readonly covered: Uint8Array;
  /** The weight last seen to depend on each sensor. A figure may be stale, so it is checked before it is acted on. */
  private readonly losses = new Map<number, number>();

  constructor(readonly layout: Layout) {
    const { scene, columns } = layout.model;
    this.covered = new Uint8Array(scene.targets.count);
    for (let target = 0; target < scene.targets.count; target++) this.update(target);
    this.cost = columns.costOf(layout.chosen);
  }

  /** Adds the choice, or removes it if it is there. */
  flip(choice: Choice): void {
    const { column } = choice;
    const { layout, covered } = this;
    const { columns } = layout.model;
    const had = layout.chosen.has(choice);
    if (had) layout.remove(choice);
    else layout.add(choice);
    this.cost =
      Number.isInteger(this.cost + columns.cost[column]) && Number.isInteger(this.cost)
        ? this.cost + (had ? -1 : 1) * columns.cost[column]
        : columns.costOf(layout.chosen);
    const { targets } = columns.servedBy(choice);
    for (let i = 0; i < targets.length; i++) if (covered[targets[i]] === Number(had)) this.update(targets[i]);
    this.work += targets.length + 50;
  }

  become(wanted: Choice[]): void {
    const keep = new Set(wanted);
    for (const choice of [...this.layout.chosen]) if (!keep.has(choice)) this.flip(choice);
    for (const choice of wanted) if (!this.layout.chosen.has(choice)) this.flip(choice);
  }

  /** The sensor that covers least for its cost, not counting free ones or those `spared`. */
  leastUseful(spared: Choice[] = []): Choice | undefined {
    const { cost } = this.layout.model.columns;
    for (const fresh = new Set<Choice>(); ;) {
      let least: Choice | undefined;
      let leastWorth = Infinity;
      for (const choice of this.layout.chosen) {
        const worth = (this.losses.get(choice.column) ?? -1) / cost[choice.column];
        if (cost[choice.column] > 0 && worth < leastWorth && !spared.includes(choice))
          [least, leastWorth] = [choice, worth];
      }
      if (!least || fresh.has(least)) return least;
      this.losses.set(least.column, this.lossOf(least));
      fresh.add(least);
    }
  }

  /** Has the sensors that share targets with this one weighed afresh. */
  forgetAround(choice: Choice): void {
    const { targets } = this.layout.model.columns.servedBy(choice);
    for (let i = 0; i < targets.length; i += 1 + (targets.length >> 4)) {
      const seen = this.layout.seenBy(targets[i]);
      for (let k = 0; k < seen.count; k++) this.losses.delete(seen.ref[k]);
    }
  }

  private lossOf(choice: Choice): number {
    const { columns, scene } = this.layout.model;
    const { targets } = columns.servedBy(choice);
    let loss = 0;
    for (const target of targets) {
      if (this.covered[target] && !this.layout.covers(target, choice.column)) loss += scene.targets.weight[target];
    }
    this.work += targets.length + this.layout.chosen.size;
    return loss;
  }

  private update(target: number): void {
    const now = Number(this.layout.covers(target));
    this.weight += (now - this.covered[target]) * this.layout.model.scene.targets.weight[target];
    this.covered[target] = now;
  }
}
