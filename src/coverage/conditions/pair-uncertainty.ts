// `maxUncertainty`: the paper's uncertainty of a fix from two bearings, d₁·d₂ / sin θ, in plan.
import { LEEWAY_ROUNDING, mostTurn } from '../leeway';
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

  passesAround(seen: Sightings, i: number, j: number, radius: number): boolean | undefined {
    const [first, second, angle] = [seen.distance(i), seen.distance(j), seen.angle(i, j)];
    const turn = mostTurn(seen, i, radius) + mostTurn(seen, j, radius) + LEEWAY_ROUNDING;
    const allowed = (change: number): number =>
      this.limit * Math.sin(Math.min(Math.PI / 2, Math.max(0, angle + change)));
    if ((first + radius) * (second + radius) <= allowed(-turn)) return true;
    return Math.max(0, first - radius) * Math.max(0, second - radius) > allowed(turn) + this.slack ? false : undefined;
  }

  isStrong({ dx, dy }: Sightings, i: number): boolean {
    return dx[i] ** 2 + dy[i] ** 2 <= this.limit + 2 * this.slack;
  }
}
