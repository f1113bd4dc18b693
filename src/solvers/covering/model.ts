import { canCover } from '../../coverage/one-per-site';
import type { Requirement } from '../../coverage/requirement';
import { SiteOptions } from '../../coverage/site-options';
import { rulesOf, type Rule } from '../../coverage/rule';
import { Sightings } from '../../sensing/sightings';
import { Sensing } from '../../sensing/sensing';
import type { Scene } from '../../plan/scene';
import { Columns, lockedSensors } from './columns';

/** Every valid layout holds at least `need` of these columns. */
export interface Row {
  /** In rising order. */
  columns: Int32Array;
  need: number;
}

/** A scene as a covering problem: its columns, and its rows on demand. */
export class Model {
  readonly sensing: Sensing;
  readonly columns: Columns;
  /** The rules in force. A search may tighten them, since rows of a looser rule stay valid. */
  rules: Rule[];
  private readonly siteOptions: SiteOptions;
  private readonly options = new Sightings();
  private optionsTarget = -1;

  constructor(
    readonly scene: Scene,
    widened = false,
  ) {
    this.sensing = new Sensing(scene);
    this.rules = rulesOf(scene);
    this.siteOptions = new SiteOptions(this.sensing, lockedSensors(scene));
    this.columns = new Columns(this.sensing, this.siteOptions.pinned, widened);
  }

  ruleOf(target: number): Rule {
    return this.rules[this.scene.targets.rule[target]];
  }

  /** The locked sensors that serve a target, and its options at free sites. Valid until the next call. */
  optionsFor(target: number): Sightings {
    if (target !== this.optionsTarget) this.siteOptions.optionsFor(target, this.options);
    this.optionsTarget = target;
    return this.options;
  }

  isCoverable(target: number): boolean {
    return canCover(this.ruleOf(target), this.optionsFor(target));
  }

  /** A row that the sensors of `seen` break, given that they do not cover the target. */
  brokenRow(target: number, seen: Sightings): Row {
    const rule = this.ruleOf(target);
    const requirementDecides = seen.count > 0 && (seen.count >= rule.needed || rule.needed === 2 + rule.spec.survive);
    const [failure] = requirementDecides ? rule.failures(seen) : [];
    if (!failure) return this.countRow(target);
    const left = seen.items().filter((item) => !failure.lost.includes(seen.site[item]));
    return this.rowAround(target, failure.requirement, seen, left);
  }

  /** Enough sensors serve the target. */
  countRow(target: number): Row {
    return this.rowOutside(target, [], this.ruleOf(target).needed);
  }

  /** Enough sensors lie outside a failing set grown from these items of `seen`. */
  rowAround(target: number, requirement: Requirement, seen: Sightings, items: number[]): Row {
    const rule = this.ruleOf(target);
    const options = this.optionsFor(target);
    const typeCount = this.scene.types.length;
    const keys = new Set(items.map((i) => seen.site[i] * typeCount + seen.type[i]));
    const seeds: number[] = [];
    for (let i = 0; i < options.count; i++) if (keys.has(options.site[i] * typeCount + options.type[i])) seeds.push(i);
    return this.rowOutside(target, requirement.failingAround(options, seeds), 1 + rule.spec.survive);
  }

  private rowOutside(target: number, failing: number[], needed: number): Row {
    const options = this.optionsFor(target);
    const skip = new Uint8Array(options.count);
    for (const item of failing) skip[item] = 1;
    const columns: number[] = [];
    let need = needed;
    for (let i = 0; i < options.count; i++) {
      if (skip[i]) continue;
      const site = options.site[i];
      if (site < 0 || this.siteOptions.occupied[site]) need--;
      else this.columns.addFacing(site, options.type[i], target, columns);
    }
    return { columns: new Int32Array(columns).sort(), need };
  }
}
