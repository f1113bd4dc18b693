// The worst of each figure that a rule limits, over many places. All the sensors work: `survive` plays no part.
import { DEGREE } from '../geometry/point';
import type { Sightings } from '../sensing/sightings';
import { leastOverPairs } from './best-of-pairs';
import { Gap } from './conditions/gap';
import { PairError } from './conditions/pair-error';
import { bearingUncertainty } from './conditions/pair-uncertainty';
import type { Pair } from './conditions/some-pair';
import { narrowestStrip } from './conditions/spread';
import { densityFrom } from './pixel-density';
import type { Rule } from './rule';

/** Each is over the places whose rule limits it and that have a value, and is null when there are none. */
export interface WorstFigures {
  worstHorizontalError: number | null;
  worstVerticalError: number | null;
  /** Of each place's best pair, as `maxError` and `maxUncertainty` have them. */
  worstPairError: number | null;
  worstUncertainty: number | null;
  /** Degrees. */
  worstGap: number | null;
  worstSpread: number | null;
  /** The pixels a metre that `minSensors` cameras all reach. */
  worstPixelDensity: number | null;
}

export class Worst {
  private readonly worst: WorstFigures = {
    worstHorizontalError: null,
    worstVerticalError: null,
    worstPairError: null,
    worstUncertainty: null,
    worstGap: null,
    worstSpread: null,
    worstPixelDensity: null,
  };

  /** `good` is a pair that is known to meet the rule, which saves seeking one. */
  add(rule: Rule, seen: Sightings, good?: Pair): void {
    const { spec, accuracy, requirements, pair } = rule;
    if (spec.pairs || seen.count === 0) return;
    if (accuracy) {
      const { horizontal, vertical } = accuracy.information.errors(seen);
      if (spec.accuracy?.horizontal !== undefined) this.raise('worstHorizontalError', horizontal);
      if (spec.accuracy?.vertical !== undefined) this.raise('worstVerticalError', vertical);
    }
    for (const test of pair.tests) {
      if (test instanceof PairError) this.raiseByPair('worstPairError', seen, (i, j) => test.errorOf(seen, i, j), good);
    }
    if (spec.maxUncertainty < Infinity) {
      this.raiseByPair('worstUncertainty', seen, (i, j) => bearingUncertainty(seen, i, j), good);
    }
    for (const gap of requirements) if (gap instanceof Gap) this.raise('worstGap', gap.widest(seen).width / DEGREE);
    if (spec.minPixelDensity) {
      const density = densityFrom(seen, spec.minSensors, rule.types, rule.metre);
      if (density < (this.worst.worstPixelDensity ?? Infinity)) this.worst.worstPixelDensity = density;
    }
    if (spec.minSpread) {
      this.worst.worstSpread = Math.min(this.worst.worstSpread ?? Infinity, narrowestStrip(seen).width);
    }
  }

  /** Over the places added so far. */
  figures(): WorstFigures {
    return { ...this.worst };
  }

  private raise(figure: keyof WorstFigures, value: number): void {
    if (value < Infinity) this.worst[figure] = Math.max(this.worst[figure] ?? 0, value);
  }

  /** Most places soon show a pair that is no worse than the worst so far, and need no more looking at. */
  private raiseByPair(
    figure: keyof WorstFigures,
    seen: Sightings,
    value: (i: number, j: number) => number,
    good?: Pair,
  ): void {
    const enough = this.worst[figure] ?? -Infinity;
    const known = good ? value(good[0], good[1]) : Infinity;
    if (known > enough) this.raise(figure, Math.min(known, leastOverPairs(seen, value, enough)));
  }
}
