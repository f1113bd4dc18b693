// How near and how far a sensor serves under one rule.
import { LENGTH_SLACK } from '../geometry/tolerance';
import { heedsWalls, measuresPosition, type RuleSpec, type SensorType } from '../plan/scene';
import { pixelsAtOneMetre } from './views';
import { SeenFrom } from './views/seen-from';

/**
 * Why a sensor does not serve a target. `overhead` is straight above or below it under a rule that needs a bearing,
 * `faded` is out of the range that walls leave a radio, `blurred` has too few pixels there, `behind` is not where `seenFrom` asks, and
 * `unlisted` is in none of the target's listed pairs.
 */
export type Miss =
  | 'measures-nothing'
  | 'no-pixels'
  | 'far'
  | 'blurred'
  | 'wall'
  | 'faded'
  | 'near'
  | 'overhead'
  | 'behind'
  | 'view'
  | 'unlisted';

export class Limits {
  /** The sites that the rule's pairs name. They serve the target, and no others do. */
  readonly listed?: number[];
  readonly heedsWalls: boolean;
  readonly seenFrom?: SeenFrom;
  private readonly slack: number;
  private readonly nearest: number;
  private readonly ranges: Float64Array;
  /** For each type, how far it has pixels enough. */
  private readonly sharpTo: Float64Array;
  private readonly useless: (Miss | undefined)[];

  constructor(
    readonly spec: RuleSpec,
    types: SensorType[],
    metre: number,
  ) {
    this.slack = LENGTH_SLACK * metre;
    this.listed = spec.pairs && [...new Set(spec.pairs.flat())];
    this.heedsWalls = heedsWalls(spec);
    this.nearest = Math.max(0, spec.minRange - this.slack);
    this.ranges = Float64Array.from(types, (type) => type.range ?? spec.range);
    this.seenFrom = spec.seenFrom && new SeenFrom(spec.seenFrom);
    const { accuracy, minPixelDensity } = spec;
    this.sharpTo = Float64Array.from(types, (type) =>
      minPixelDensity ? (pixelsAtOneMetre(type) / minPixelDensity) * metre : Infinity,
    );
    this.useless = types.map((type) =>
      accuracy && !measuresPosition(type)
        ? 'measures-nothing'
        : minPixelDensity && !type.pixels
          ? 'no-pixels'
          : undefined,
    );
  }

  /** How far a type serves through `loss` decibels of walls, with its tolerance. */
  reach(type: number, loss = 0): number {
    return (
      Math.min(this.sharpTo[type], loss === 0 ? this.ranges[type] : this.ranges[type] * 10 ** (-loss / 20)) + this.slack
    );
  }

  /** What rules out a sensor at this offset before walls are looked at. */
  missAfar(type: number, dx: number, dy: number, dz: number): Miss | undefined {
    if (this.useless[type] !== undefined) return this.useless[type];
    const square = dx * dx + dy * dy + dz * dz;
    const reach = this.ranges[type] + this.slack;
    const sharp = this.sharpTo[type] + this.slack;
    return square > reach * reach ? 'far' : square > sharp * sharp ? 'blurred' : undefined;
  }

  /** What rules it out once the walls between are known to cost `loss` decibels. */
  missNearby(type: number, dx: number, dy: number, dz: number, loss = 0): Miss | undefined {
    const flat = dx * dx + dy * dy;
    const slant = flat + dz * dz;
    if (loss > 0 && slant > this.reach(type, loss) ** 2) return 'faded';
    if (slant < this.nearest * this.nearest) return 'near';
    if (this.seenFrom && !this.seenFrom.holds(dx, dy, dz)) return 'behind';
    return flat > this.slack * this.slack || this.spec.minAngle === 0 ? undefined : 'overhead';
  }

  /** Whether a sensor at this offset would serve, with no wall in the way. */
  inRange(type: number, dx: number, dy: number, dz: number): boolean {
    return !this.missAfar(type, dx, dy, dz) && !this.missNearby(type, dx, dy, dz);
  }
}
