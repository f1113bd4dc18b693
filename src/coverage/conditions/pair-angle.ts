// `minAngle`, the paper's rule: seen from the target, in plan, the pair is between α and 180° − α apart.
import { LEEWAY_ROUNDING, mostTurn } from '../leeway';
import { DEGREE } from '../../geometry/point';
import { ANGLE_SLACK } from '../../geometry/tolerance';
import type { Sightings } from '../../sensing/sightings';
import type { WeightOf } from '../requirement';

/** Keeps an arc clear of the rounding in its bearings. */
const ARC_MARGIN = 1e-12;

export class PairAngle {
  /** The least angle, less its tolerance. */
  readonly radians: number;
  private readonly sine: number;
  private readonly cosine: number;

  constructor(readonly degrees: number) {
    this.radians = Math.max(0, degrees * DEGREE - ANGLE_SLACK);
    this.sine = Math.sin(this.radians);
    this.cosine = Math.cos(this.radians);
  }

  passes({ dx, dy }: Sightings, i: number, j: number): boolean {
    const cross = Math.abs(dx[i] * dy[j] - dy[i] * dx[j]);
    return cross * this.cosine >= Math.abs(dx[i] * dx[j] + dy[i] * dy[j]) * this.sine;
  }

  /** The verdict wherever the target moves within `radius`, if it is surely the same. */
  passesAround(seen: Sightings, i: number, j: number, radius: number): boolean | undefined {
    if (this.radians === 0) return true;
    const { dx, dy } = seen;
    const cross = Math.abs(dx[i] * dy[j] - dy[i] * dx[j]);
    const dot = Math.abs(dx[i] * dx[j] + dy[i] * dy[j]);
    // The sine of the angle to spare, which is less than that angle.
    const spare = (cross * this.cosine - dot * this.sine) / Math.sqrt(cross * cross + dot * dot);
    return Math.abs(spare) > mostTurn(seen, i, radius) + mostTurn(seen, j, radius) + LEEWAY_ROUNDING
      ? spare > 0
      : undefined;
  }

  /**
   * The heaviest arc of bearings that is narrower than the angle and holds every item of `seeds`. Undefined when the
   * seeds fit in no such arc.
   */
  heaviestArc(seen: Sightings, weightOf: WeightOf, seeds: number[] = []): number[] | undefined {
    if (this.radians === 0) return undefined;
    const { order, bearings } = seen.byBearing();
    const { count } = seen;
    const isSeed = new Uint8Array(count);
    for (const seed of seeds) isSeed[seed] = 1;
    const widest = this.radians - ARC_MARGIN;

    let [bestStart, bestEnd, bestWeight] = [-1, -1, -1];
    for (let start = 0, end = 0, weight = 0, held = 0; start < count; start++) {
      for (; end < start + count; end++) {
        const at = end < count ? end : end - count;
        if (end > start && bearings[at] + (end < count ? 0 : Math.PI) - bearings[start] >= widest) break;
        weight += weightOf(order[at]);
        held += isSeed[order[at]];
      }
      if (held === seeds.length && weight > bestWeight) {
        bestStart = start;
        bestEnd = end;
        bestWeight = weight;
      }
      weight -= weightOf(order[start]);
      held -= isSeed[order[start]];
    }
    if (bestStart < 0) return undefined;
    const arc: number[] = [];
    for (let i = bestStart; i < bestEnd; i++) arc.push(order[i < count ? i : i - count]);
    return arc;
  }
}
