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

  /** Adds the column, or removes it if it is there. */
  flip(column: number): void {
    const { layout, covered } = this;
    const { columns } = layout.model;
    const had = layout.chosen.has(column);
    if (had) layout.remove(column);
    else layout.add(column);
    this.cost += had ? -columns.cost[column] : columns.cost[column];
    const targets = columns.targetsOf(column);
    for (let i = 0; i < targets.length; i++) if (covered[targets[i]] === Number(had)) this.update(targets[i]);
    this.work += targets.length + 50;
  }

  become(wanted: number[]): void {
    const keep = new Set(wanted);
    for (const column of [...this.layout.chosen]) if (!keep.has(column)) this.flip(column);
    for (const column of wanted) if (!this.layout.chosen.has(column)) this.flip(column);
  }

  /** The sensor that covers least for its cost, not counting free ones or those `spared`. -1 if there is none. */
  leastUseful(spared: number[] = []): number {
    const { cost } = this.layout.model.columns;
    for (const fresh = new Set<number>(); ;) {
      let [least, leastWorth] = [-1, Infinity];
      for (const column of this.layout.chosen) {
        const worth = (this.losses.get(column) ?? -1) / cost[column];
        if (cost[column] > 0 && worth < leastWorth && !spared.includes(column)) [least, leastWorth] = [column, worth];
      }
      if (least < 0 || fresh.has(least)) return least;
      this.losses.set(least, this.lossOf(least));
      fresh.add(least);
    }
  }

  /** Has the sensors that share targets with this column weighed afresh. */
  forgetAround(column: number): void {
    const targets = this.layout.model.columns.targetsOf(column);
    for (let i = 0; i < targets.length; i += 1 + (targets.length >> 4)) {
      const seen = this.layout.seenBy(targets[i]);
      for (let k = 0; k < seen.count; k++) this.losses.delete(seen.ref[k]);
    }
  }

  private lossOf(column: number): number {
    const { columns, scene } = this.layout.model;
    const targets = columns.targetsOf(column);
    let loss = 0;
    for (const target of targets) {
      if (this.covered[target] && !this.layout.covers(target, column)) loss += scene.targets.weight[target];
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
