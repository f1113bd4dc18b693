// A condition on the sensors that serve a target. It is monotone: one more sensor never hurts.
import type { Sightings } from '../sensing/sightings';

/** Gives the share of a sensor that a fractional layout puts on an item. */
export type WeightOf = (item: number) => number;

/**
 * A new condition need only say whether it `holds`. The other methods follow from that, and are overridden where the
 * condition knows a quicker or a stronger way. Items are indices into the `Sightings` that they are asked of.
 */
export abstract class Requirement {
  /** It picks the words for a target that fails. */
  abstract readonly kind: 'pair' | 'accuracy' | 'gap' | 'spread';
  /** No fewer sensors can meet it. */
  readonly fewest: number = 1;

  abstract holds(seen: Sightings): boolean;

  /** A few of the items that meet it by themselves. Undefined when all of them together do not. */
  core(seen: Sightings): number[] | undefined {
    if (!this.holds(seen)) return undefined;
    let kept = seen.items();
    for (let size = kept.length >> 1; size >= 1; size >>= 1) {
      for (let end = kept.length; end > 0; end -= size) {
        const rest = kept.toSpliced(Math.max(0, end - size), Math.min(size, end));
        if (this.holds(seen.only(rest))) kept = rest;
      }
    }
    return kept;
  }

  /** Up to `failures` sites whose loss breaks it, which is none if it is broken already. Undefined if it survives. */
  fatalLoss(seen: Sightings, failures: number): number[] | undefined {
    if (failures === 0) return this.holds(seen) ? undefined : [];
    const core = this.core(seen);
    if (!core) return [];
    if (this.hasSeparateCores(seen, core, failures)) return undefined;
    // Only losing one of the core can undo it.
    for (const site of core.map((item) => seen.site[item])) {
      const others = this.fatalLoss(seen.without([site]), failures - 1);
      if (others) return [site, ...others];
    }
    return undefined;
  }

  /**
   * A large set of the options that holds `seeds` and fails, as they must. Any layout that covers the target has
   * 1 + survive sensors outside such a set, which is a row of the covering problem. The larger, the stronger.
   */
  failingAround(options: Sightings, seeds: number[]): number[] {
    return this.growFailing(options, seeds, options.farthestFirst());
  }

  /** A failing set on which a fractional layout spends much. */
  heaviestFailing(seen: Sightings, weightOf: WeightOf): number[] {
    return this.growFailing(seen, [], heaviestFirst(seen, weightOf));
  }

  /**
   * For an area: items that meet it wherever the target moves within `radius` in plan. Undefined when that is not sure,
   * and then the points are judged one by one.
   */
  coreAround?(seen: Sightings, radius: number): number[] | undefined;

  /** For an area: whether it surely holds within `radius` after any one failure, where there is a quicker way than trying each. */
  survivesOneAround?(seen: Sightings, radius: number): boolean;

  /** For an area: whether it surely fails wherever the target moves within `radius`. */
  failsAround?(seen: Sightings, radius: number): boolean;

  /** Adds to a failing set each of `candidates`, in turn, that leaves it failing. */
  protected growFailing(seen: Sightings, failing: number[], candidates: number[]): number[] {
    const held = new Set(failing);
    const trial = seen.only(failing);
    for (const item of candidates) {
      if (held.has(item)) continue;
      trial.addFrom(seen, item);
      if (this.holds(trial)) trial.count--;
      else held.add(item);
    }
    return [...held];
  }

  /** A quick and sufficient test of survival, which spares trying each way to fail. */
  private hasSeparateCores(seen: Sightings, core: number[], more: number): boolean {
    if (more === 0) return true;
    const rest = seen.without(core.map((item) => seen.site[item]));
    const next = this.core(rest);
    return next !== undefined && this.hasSeparateCores(rest, next, more - 1);
  }
}

export const heaviestFirst = (seen: Sightings, weightOf: WeightOf): number[] =>
  seen.items().sort((a, b) => weightOf(b) - weightOf(a));

export const totalWeight = (items: number[], weightOf: WeightOf): number =>
  items.reduce((total, item) => total + weightOf(item), 0);
