import { Sightings } from '../../sensing/sightings';
import type { Model } from './model';

/** A set of columns, and for each target those of them that serve it. It starts with the locked sensors. */
export class Layout {
  /** The columns in the layout, the locked ones aside. */
  readonly chosen = new Set<number>();
  /** 1 for a target that is not to be covered. */
  readonly setAside: Uint8Array;
  private stride = 8;
  private serving: Int32Array;
  /** Beside `serving`, where any material adds to the error of a distance. */
  private variances?: Float64Array;
  private readonly counts: Int32Array;
  /** The targets not known to be covered. */
  private readonly suspects: number[] = [];
  private readonly suspected: Uint8Array;
  private readonly seen = new Sightings();

  constructor(readonly model: Model) {
    const { count } = model.scene.targets;
    this.setAside = new Uint8Array(count);
    this.serving = new Int32Array(count * this.stride);
    if (model.sensing.wallsAddError) this.variances = new Float64Array(count * this.stride);
    this.counts = new Int32Array(count);
    this.suspected = new Uint8Array(count);
    for (let column = 0; column < model.columns.lockedCount; column++) this.add(column);
    this.chosen.clear();
    this.suspectAll();
  }

  add(column: number): void {
    const { counts } = this;
    this.chosen.add(column);
    const { targets, variances } = this.model.columns.servedBy(column);
    for (let i = 0; i < targets.length; i++) {
      const target = targets[i];
      if (counts[target] === this.stride) this.widen();
      if (this.variances && variances) this.variances[target * this.stride + counts[target]] = variances[i];
      this.serving[target * this.stride + counts[target]++] = column;
    }
  }

  remove(column: number): void {
    this.chosen.delete(column);
    const targets = this.model.columns.targetsOf(column);
    for (let i = 0; i < targets.length; i++) this.withdraw(column, targets[i]);
  }

  /** Stops a column from serving one of its targets. */
  withdraw(column: number, target: number): void {
    const { serving } = this;
    const first = target * this.stride;
    let slot = first;
    while (serving[slot] !== column) slot++;
    const last = first + --this.counts[target];
    serving[slot] = serving[last];
    if (this.variances) this.variances[slot] = this.variances[last];
    this.suspect(target);
  }

  become(columns: Iterable<number>): void {
    const wanted = new Set(columns);
    for (const column of this.chosen) if (!wanted.has(column)) this.remove(column);
    for (const column of wanted) if (!this.chosen.has(column)) this.add(column);
  }

  /** The chosen column on the same site as `column`, or -1. */
  rivalOf(column: number): number {
    const { site, firstOf } = this.model.columns;
    for (let other = firstOf[site[column]]; other < firstOf[site[column] + 1]; other++) {
      if (this.chosen.has(other)) return other;
    }
    return -1;
  }

  /** The columns that serve a target, but for `without`. An item's `ref` is its column. Valid until the next call. */
  seenBy(target: number, without = -1): Sightings {
    const { columns, scene } = this.model;
    const seen = this.seen.clear();
    const x = scene.targets.x[target];
    const y = scene.targets.y[target];
    const z = scene.targets.z[target];
    for (let slot = target * this.stride, end = slot + this.counts[target]; slot < end; slot++) {
      const column = this.serving[slot];
      if (column === without) continue;
      seen.add(
        columns.x[column] - x,
        columns.y[column] - y,
        columns.z[column] - z,
        this.variances?.[slot] ?? 0,
        columns.type[column],
        columns.site[column],
        column,
      );
    }
    return seen;
  }

  covers(target: number, without = -1): boolean {
    const rule = this.model.ruleOf(target);
    return this.counts[target] >= rule.needed && rule.covers(this.seenBy(target, without));
  }

  /** Whether a target would be left uncovered without this column. */
  needs(column: number): boolean {
    return this.model.columns
      .targetsOf(column)
      .some((target) => !this.setAside[target] && !this.covers(target, column));
  }

  /** The uncovered targets. Only those that have lost a sensor since they were last covered are looked at. */
  uncovered(): readonly number[] {
    const { suspects } = this;
    let kept = 0;
    for (const target of suspects) {
      if (this.setAside[target] || this.covers(target)) this.suspected[target] = 0;
      else suspects[kept++] = target;
    }
    suspects.length = kept;
    return suspects;
  }

  suspect(target: number): void {
    if (this.suspected[target]) return;
    this.suspected[target] = 1;
    this.suspects.push(target);
  }

  /** To be called when the rules have changed. */
  suspectAll(): void {
    for (let target = 0; target < this.suspected.length; target++) this.suspect(target);
  }

  private widen(): void {
    const { counts, stride } = this;
    const copy = <T extends Int32Array | Float64Array>(from: T, wider: T): T => {
      for (let target = 0; target < counts.length; target++) {
        for (let i = 0; i < counts[target]; i++) wider[2 * target * stride + i] = from[target * stride + i];
      }
      return wider;
    };
    this.serving = copy(this.serving, new Int32Array(2 * this.serving.length));
    this.variances &&= copy(this.variances, new Float64Array(this.serving.length));
    this.stride *= 2;
  }
}
