// `maxError`: the horizontal error of a fix from one pair, with the target's height known.
import { LENGTH_SLACK } from '../../geometry/tolerance';
import type { Sightings } from '../../sensing/sightings';
import { XX, YY, type Information } from '../information';
import type { PairTest } from './pair-test';

export class PairError implements PairTest {
  private readonly limit: number;
  private readonly sum: Float64Array;

  constructor(
    private readonly information: Information,
    limit: number,
    metre: number,
  ) {
    this.limit = limit + LENGTH_SLACK * metre;
    this.sum = new Float64Array(information.size);
  }

  /** Infinity when the pair gives no fix. */
  errorOf(seen: Sightings, i: number, j: number): number {
    return Math.sqrt(this.information.variance(this.sumOf(seen, i, j), 1, 0));
  }

  passes(seen: Sightings, i: number, j: number): boolean {
    return this.errorOf(seen, i, j) <= this.limit;
  }

  passesAround(seen: Sightings, i: number, j: number, radius: number): boolean | undefined {
    const { information } = this;
    const change = information.mostChange(seen, i, radius) + information.mostChange(seen, j, radius);
    return information.isWithinAround(this.sumOf(seen, i, j), change, this.limit ** -2, 0);
  }

  /** The squared error is at least 4 over the trace of the information, and one of the two brings half of that. */
  isStrong(seen: Sightings, i: number): boolean {
    const { sum } = this;
    sum[XX] = sum[YY] = 0;
    this.information.add(seen, i, sum, 0);
    return sum[XX] + sum[YY] >= 1.999 / this.limit ** 2;
  }

  private sumOf(seen: Sightings, i: number, j: number): Float64Array {
    const { information, sum } = this;
    for (let k = 0; k < sum.length; k++) sum[k] = 0;
    information.add(seen, i, sum, 0);
    information.add(seen, j, sum, 0);
    return sum;
  }
}
