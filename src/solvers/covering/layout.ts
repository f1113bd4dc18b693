import type { Random } from '../../geometry/random';
import { valueOf, type Measure } from '../../coverage/measure';
import { placeOf } from '../../plan/scene';
import { Sightings } from '../../sensing/sightings';
import { AreaWatch } from './area-watch';
import type { Choice } from './columns';
import type { Missed, Preference } from './constraints';
import type { Model } from './model';

const NONE = -1;
const MANY = 32;

/** A set of choices, and for each target those of them that serve it. It starts with the locked sensors. */
export class Layout {
  /** The choices in the layout, the locked ones aside. */
  readonly chosen = new Set<Choice>();
  /** 1 for a target that is not to be covered. */
  readonly setAside: Uint8Array;
  readonly areas: AreaWatch[];
  preference?: Preference;
  private readonly byColumn: (Choice | undefined)[];
  private stride = 8;
  private serving: Int32Array;
  /** Beside `serving`, where any material adds to the error of a distance. */
  private variances?: Float64Array;
  private readonly counts: Int32Array;
  /** The two columns that were last seen to cover each target, where a pair is all that it needs. */
  private readonly pairs: Int32Array;
  /** How many of each target's first sensors are known to hold no good pair. */
  private readonly pairless: Int32Array;
  /** The targets not known to be covered. */
  private readonly suspects: number[] = [];
  private readonly suspected: Uint8Array;
  private readonly seen = new Sightings();
  private readonly sum = new Float64Array(16);

  constructor(readonly model: Model) {
    const { columns, scene, sensing } = model;
    const { count } = scene.targets;
    this.setAside = new Uint8Array(count);
    this.byColumn = new Array<Choice | undefined>(columns.count).fill(undefined);
    this.serving = new Int32Array(count * this.stride);
    if (sensing.wallsAddError) this.variances = new Float64Array(count * this.stride);
    this.counts = new Int32Array(count);
    this.pairs = new Int32Array(2 * count).fill(NONE);
    this.pairless = new Int32Array(count);
    this.suspected = new Uint8Array(count);
    this.areas = scene.areas.map((area) => new AreaWatch(model, area));
    for (let column = 0; column < columns.lockedCount; column++) this.add(columns.choose(column));
    this.chosen.clear();
    for (let target = 0; target < count; target++) this.suspect(target);
  }

  add(choice: Choice): void {
    const { counts } = this;
    const { column } = choice;
    this.chosen.add(choice);
    this.byColumn[column] = choice;
    for (const area of this.areas) area.note(choice, true);
    const { targets, variances } = this.model.columns.servedBy(choice);
    for (let i = 0; i < targets.length; i++) {
      const target = targets[i];
      if (counts[target] === this.stride) this.widen();
      const slot = target * this.stride + counts[target]++;
      this.serving[slot] = column;
      if (this.variances && variances) this.variances[slot] = variances[i];
    }
  }

  remove(choice: Choice): void {
    const { serving, variances, counts, pairs, stride } = this;
    const { column } = choice;
    this.chosen.delete(choice);
    this.byColumn[column] = undefined;
    for (const area of this.areas) area.note(choice, false);
    const { targets } = this.model.columns.servedBy(choice);
    for (let i = 0; i < targets.length; i++) {
      const target = targets[i];
      const last = target * stride + --counts[target];
      let slot = last;
      while (serving[slot] !== column) slot--;
      serving[slot] = serving[last];
      if (this.pairless[target] > slot - target * stride) this.pairless[target] = slot - target * stride;
      if (variances) variances[slot] = variances[last];
      if (pairs[2 * target] === column || pairs[2 * target + 1] === column) pairs[2 * target] = NONE;
      if (pairs[2 * target] === NONE || this.preference) this.suspect(target);
    }
  }

  become(choices: Iterable<Choice>): void {
    const wanted = new Set(choices);
    for (const choice of this.chosen) if (!wanted.has(choice)) this.remove(choice);
    for (const choice of wanted) if (!this.chosen.has(choice)) this.add(choice);
  }

  /** The choice that stands for a column, if there is one. */
  at(column: number): Choice | undefined {
    return this.byColumn[column];
  }

  /** The choice on the same site as `column`, if there is one. */
  rivalOf(column: number): Choice | undefined {
    const { site, firstOf } = this.model.columns;
    for (let other = firstOf[site[column]]; other < firstOf[site[column] + 1]; other++) {
      if (this.byColumn[other]) return this.byColumn[other];
    }
    return undefined;
  }

  /** The columns that serve a target, but for `without`. An item's `ref` is its column. Valid until the next call. */
  seenBy(target: number, without = NONE): Sightings {
    const { columns, scene } = this.model;
    const { serving, variances } = this;
    const seen = this.seen.clear();
    const x = scene.targets.x[target];
    const y = scene.targets.y[target];
    const z = scene.targets.z[target];
    for (let slot = target * this.stride, end = slot + this.counts[target]; slot < end; slot++) {
      const c = serving[slot];
      if (c === without) continue;
      const variance = variances ? variances[slot] : 0;
      seen.add(columns.x[c] - x, columns.y[c] - y, columns.z[c] - z, variance, columns.type[c], columns.site[c], c);
    }
    return seen;
  }

  /** Valid until the next call. */
  missAt(target: number): Missed {
    return { place: placeOf(this.model.scene.targets, target), seen: this.seenBy(target) };
  }

  /** Whether a target meets its rule, and would without one column. */
  covers(target: number, without = NONE): boolean {
    const { pairs } = this;
    const first = pairs[2 * target];
    if (first !== NONE && first !== without && pairs[2 * target + 1] !== without) return true;
    const rule = this.model.ruleOf(target);
    if (this.counts[target] < rule.needed || this.counts[target] === this.pairless[target]) return false;
    const seen = this.seenBy(target, without);
    if (!rule.isOnePair) return rule.covers(seen);
    const pair = rule.pair.core(seen, without === NONE ? this.pairless[target] : 0);
    if (!pair && without === NONE) this.pairless[target] = seen.count;
    if (!pair) return false;
    pairs[2 * target] = seen.ref[pair[0]];
    pairs[2 * target + 1] = seen.ref[pair[1]];
    return true;
  }

  /** As `covers`, but a target with very many sensors is taken to be as it was last found. */
  seemsCovered(target: number): boolean {
    const isCostly = this.counts[target] > MANY && this.model.ruleOf(target).isOnePair;
    return isCostly ? this.pairs[2 * target] !== NONE : this.covers(target);
  }

  /** The square of a measure at a target. */
  squareOf(measure: Measure, target: number): number {
    return valueOf(measure, this.seenBy(target), this.sum) ** 2;
  }

  /** Whether a target would be left uncovered without this choice. */
  needs(choice: Choice): boolean {
    const { targets } = this.model.columns.servedBy(choice);
    if (targets.some((target) => !this.setAside[target] && !this.covers(target, choice.column))) return true;
    for (const area of this.areas) area.note(choice, false);
    const leavesGap = !this.coversAreas();
    for (const area of this.areas) area.note(choice, true);
    return leavesGap;
  }

  coversAreas(): boolean {
    return this.areas.every((area) => area.suspectTiles().every((tile) => !area.missIn(tile)));
  }

  /**
   * Some places that the layout fails, drawn at random: up to `most` targets or, once all those are met, points of its
   * areas. Each is valid until the next is taken.
   */
  *misses(most: number, random: Random): Generator<Missed> {
    const uncovered = this.uncovered();
    if (uncovered.length > 0) {
      for (const target of new Set(Array.from({ length: most }, () => random.pick(uncovered))))
        yield this.missAt(target);
      return;
    }
    let left = most;
    for (const area of this.areas) {
      for (const tile of random.shuffle(area.suspectTiles())) {
        const miss = area.missIn(tile);
        if (miss) yield miss;
        if (miss && --left === 0) return;
      }
    }
  }

  /** The targets that fail their rule or the preference. Only those that have lost a sensor since they passed are looked at. */
  uncovered(): readonly number[] {
    const { suspects } = this;
    let kept = 0;
    for (const target of suspects) {
      if (this.setAside[target] || (this.covers(target) && this.isPreferred(target))) this.suspected[target] = 0;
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

  private isPreferred(target: number): boolean {
    const measure = this.preference?.measureOf(target);
    // The search sums in another order, and must agree that a target which fails here does fail.
    return !measure || this.squareOf(measure, target) <= (this.preference as Preference).limitOf(target) * (1 + 1e-7);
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
