// `maxUncertainty`: the paper's uncertainty of a fix from two bearings, d₁·d₂ / sin θ, in plan.
import { LENGTH_SLACK } from '../../geometry/tolerance';
import type { Sightings } from '../../sensing/sightings';
import type { PairTest } from './pair-test';

export const bearingUncertainty = (seen: Sightings, i: number, j: number): number =>
  (seen.distance(i) * seen.distance(j)) / Math.sin(seen.angle(i, j)) || 0;

export class PairUncertainty implements PairTest {
  private readonly slack: number;

  constructor(
    private readonly limit: number,
    metre: number,
  ) {
    this.slack = LENGTH_SLACK * metre * metre;
  }

  passes(seen: Sightings, i: number, j: number): boolean {
    const product = seen.distance(i) * seen.distance(j);
    const sine = Math.abs(seen.dx[i] * seen.dy[j] - seen.dy[i] * seen.dx[j]) / product || 0;
    return product <= this.limit * sine + this.slack;
  }

  isStrong({ dx, dy }: Sightings, i: number): boolean {
    return dx[i] ** 2 + dy[i] ** 2 <= this.limit + 2 * this.slack;
  }
}
