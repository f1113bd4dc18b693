import type { Tangent } from '../../coverage/conditions/accuracy';
import type { Measure } from '../../coverage/measure';
import { canCover } from '../../coverage/one-per-site';
import type { Requirement } from '../../coverage/requirement';
import { rulesOf, type Rule } from '../../coverage/rule';
import { SiteOptions } from '../../coverage/site-options';
import type { Place, Scene } from '../../plan/scene';
import { Sensing } from '../../sensing/sensing';
import { Sightings } from '../../sensing/sightings';
import { Columns, lockedSensors } from './columns';
import type { Row, Witness } from './constraints';
import { KnownOptions } from './known-options';

/** A tangent's weights below this share of its need are raised to it, which keeps the row valid and well scaled. */
const LEAST_WEIGHT = 1e-5;

/** A scene as a covering problem: its columns, and its constraints on demand. */
export class Model {
  readonly sensing: Sensing;
  readonly columns: Columns;
  readonly rules: Rule[];
  readonly siteOptions: SiteOptions;
  private readonly known: KnownOptions;
  private readonly options = new Sightings();
  private optionsPlace?: Place;

  constructor(
    readonly scene: Scene,
    widened = false,
  ) {
    this.sensing = new Sensing(scene);
    this.rules = rulesOf(scene);
    this.siteOptions = new SiteOptions(this.sensing, lockedSensors(scene));
    this.known = new KnownOptions(this.sensing, this.siteOptions);
    this.columns = new Columns(this.sensing, this.siteOptions.pinned, widened);
  }

  ruleOf(target: number): Rule {
    return this.rules[this.scene.targets.rule[target]];
  }

  /** The locked sensors that serve a place, and its options at free sites. Valid until the next call. */
  optionsFor(place: Place): Sightings {
    if (place === this.optionsPlace) return this.options;
    this.optionsPlace = place;
    if (place.target === undefined) return this.siteOptions.optionsFor(place, this.options);
    return this.known.optionsFor(place.target, this.options);
  }

  isCoverable(place: Place): boolean {
    return canCover(this.rules[place.rule], this.optionsFor(place));
  }

  /** A row that the sensors of `seen` break, given that they do not cover the place. */
  brokenRow(place: Place, seen: Sightings): Row {
    const rule = this.rules[place.rule];
    const requirementDecides = seen.count > 0 && (seen.count >= rule.needed || rule.needed === 2 + rule.spec.survive);
    const [failure] = requirementDecides ? rule.failures(seen) : [];
    if (!failure) return this.countRow(place);
    const left = seen.items().filter((item) => !failure.lost.includes(seen.site[item]));
    return this.rowAround(place, failure.requirement, seen, left);
  }

  /** Enough sensors serve the place. */
  countRow(place: Place): Row {
    return this.rowOutside(place, [], this.rules[place.rule].needed);
  }

  /** Enough sensors lie outside a failing set grown from these items of `seen`. */
  rowAround(place: Place, requirement: Requirement, seen: Sightings, items: number[]): Row {
    const options = this.optionsFor(place);
    const keyOf = ({ site, type }: Sightings, item: number): number =>
      site[item] * this.scene.types.length + type[item];
    const keys = new Set(items.map((item) => keyOf(seen, item)));
    const seeds: number[] = [];
    for (let i = 0; i < options.count; i++) if (keys.has(keyOf(options, i))) seeds.push(i);
    return this.rowOutside(place, requirement.failingAround(options, seeds), 1 + this.rules[place.rule].spec.survive);
  }

  /** A tangent as a row, over the sites that are not `lost`. Undefined when the locked sensors meet it. */
  tangentRow(place: Place, tangent: Tangent, lost: number[]): Row | undefined {
    const options = this.optionsFor(place);
    const entries = this.entriesFor(place).filter(({ item }) => !lost.includes(options.site[item]));
    const free = entries.filter(({ column }) => column >= this.columns.lockedCount);
    const locked = entries.slice(0, entries.length - free.length);
    const need = locked.reduce((left, { item }) => left - tangent.weightOf(options, item), 1);
    if (need < LEAST_WEIGHT || free.length === 0) return undefined;
    const weights = free.map(({ item }) => Math.min(1, Math.max(LEAST_WEIGHT, tangent.weightOf(options, item) / need)));
    return { columns: new Int32Array(free.map(({ column }) => column)), weights: new Float64Array(weights), need: 1 };
  }

  witnessAt(place: Place, measure: Measure, limit: () => number, survive: number): Witness {
    const options = this.optionsFor(place);
    const entries = this.entriesFor(place);
    const parts = new Float64Array(entries.length * measure.size);
    entries.forEach(({ item }, i) => measure.add(options, item, parts, i * measure.size));
    return { columns: new Int32Array(entries.map(({ column }) => column)), parts, measure, limit, survive, place };
  }

  private isLocked(site: number): boolean {
    return site < 0 || this.siteOptions.occupied[site] === 1;
  }

  /** The columns that serve a place in rising order, each with its item among the options. */
  private entriesFor(place: Place): { column: number; item: number }[] {
    const options = this.optionsFor(place);
    const entries: { column: number; item: number }[] = [];
    const columns: number[] = [];
    for (let item = 0; item < options.count; item++) {
      if (this.isLocked(options.site[item])) columns.push(options.ref[item]);
      else this.columns.addFacing(options.site[item], options.type[item], place, columns);
      while (entries.length < columns.length) entries.push({ column: columns[entries.length], item });
    }
    return entries.sort((a, b) => a.column - b.column);
  }

  private rowOutside(place: Place, failing: number[], needed: number): Row {
    const options = this.optionsFor(place);
    const skip = new Uint8Array(options.count);
    for (const item of failing) skip[item] = 1;
    const columns: number[] = [];
    let need = needed;
    for (let i = 0; i < options.count; i++) {
      if (skip[i]) continue;
      if (this.isLocked(options.site[i])) need--;
      else this.columns.addFacing(options.site[i], options.type[i], place, columns);
    }
    const isAimedAt = this.columns.anyAimable && !this.columns.ignoresAim(place);
    return { columns: new Int32Array(columns).sort(), need, weights: undefined, place: isAimedAt ? place : undefined };
  }
}
