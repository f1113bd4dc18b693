// What "covered" means.
import { DEGREE, wrap } from '../geometry/point';
import { ANGLE_SLACK, LENGTH_SLACK } from '../geometry/tolerance';
import type { RuleSpec, Scene, SensorType } from '../plan/scene';
import { informationAcross, informationAlong, predictedError } from './accuracy';
import type { Sightings } from '../sensing/sightings';

/** Past this many, sorting by bearing beats trying every pair. */
const MANY = 24;

/** The heading that points a sensor at a target. (dx, dy) runs from the target to the sensor. */
export const headingTo = (dx: number, dy: number): number => Math.atan2(-dy, -dx) / DEGREE;

/** How far anticlockwise of `heading` another one is, from -180 to 180 degrees. */
export const turnFrom = (heading: number, other: number): number => wrap(other - heading + 180, 360) - 180;

/** How many degrees the direction `towards` lies outside a cone, or 0. */
export function outsideCone(fieldOfView: number, heading: number, towards: number): number {
  const off = Math.abs(turnFrom(heading, towards)) - fieldOfView / 2;
  return off > ANGLE_SLACK / DEGREE ? off : 0;
}

/** How many degrees a target lies outside a sensor's view, or 0. (dx, dy) runs from the target to the sensor. */
export function outsideView(type: SensorType, heading: number, dx: number, dy: number): number {
  if (type.fieldOfView >= 360 || (dx === 0 && dy === 0)) return 0;
  return outsideCone(type.fieldOfView, heading, headingTo(dx, dy));
}

export class Rule {
  /** How many sensors must serve a target, spares included. */
  readonly needed: number;
  /** Whether some pairs are no good. If not, only the count matters. */
  readonly needsPair: boolean;
  /** Whether the angle alone decides a pair. */
  readonly angleOnly: boolean;
  /** The least angle in radians, less its tolerance. */
  readonly angle: number;
  /** The pair that the last successful `findPair` found. */
  first = -1;
  second = -1;
  private readonly slack: number;
  private readonly sine: number;
  private readonly cosine: number;
  private readonly nearest: number;
  private readonly reaches: number[];
  private readonly partners?: Map<number, Set<number>>;

  constructor(
    readonly spec: RuleSpec,
    readonly types: SensorType[],
    private readonly metre = 1,
  ) {
    const { pairs, minAngle } = spec;
    this.slack = LENGTH_SLACK * metre;
    this.needed = (pairs ? 2 : spec.minSensors) + spec.survive;
    this.angleOnly = !pairs && spec.maxUncertainty === Infinity && spec.maxError === Infinity;
    this.angle = pairs ? 0 : Math.max(0, minAngle * DEGREE - ANGLE_SLACK);
    this.needsPair = !this.angleOnly || this.angle > 0;
    this.sine = Math.sin(this.angle);
    this.cosine = Math.cos(this.angle);
    this.nearest = Math.max(0, spec.minRange - this.slack);
    this.reaches = types.map((type) => (type.range ?? spec.range) + this.slack);
    if (!pairs) return;
    this.partners = new Map();
    for (const [a, b] of pairs) {
      this.partners.set(a, (this.partners.get(a) ?? new Set()).add(b));
      this.partners.set(b, (this.partners.get(b) ?? new Set()).add(a));
    }
  }

  /** The range of a sensor type under this rule, with its tolerance. */
  reach(type: number): number {
    return this.reaches[type];
  }

  /** The sites that this rule's pairs name. */
  listedSites(): number[] {
    return [...(this.partners?.keys() ?? [])];
  }

  /** Whether a sensor at this offset is within both ranges, and has a bearing if it needs one. */
  inRange(type: number, dx: number, dy: number, dz: number): boolean {
    const flat = dx * dx + dy * dy;
    const slant = flat + dz * dz;
    const reach = this.reaches[type];
    if (slant > reach * reach || slant < this.nearest * this.nearest) return false;
    return flat > this.slack * this.slack || this.spec.minAngle === 0;
  }

  meetsAngle({ dx, dy }: Sightings, i: number, j: number): boolean {
    const cross = Math.abs(dx[i] * dy[j] - dy[i] * dx[j]);
    return cross * this.cosine >= Math.abs(dx[i] * dx[j] + dy[i] * dy[j]) * this.sine;
  }

  meetsUncertainty(seen: Sightings, i: number, j: number): boolean {
    const { maxUncertainty } = this.spec;
    if (maxUncertainty === Infinity) return true;
    const product = seen.distance(i) * seen.distance(j);
    const sine = Math.abs(seen.dx[i] * seen.dy[j] - seen.dy[i] * seen.dx[j]) / product || 0;
    return product <= maxUncertainty * sine + this.slack * this.metre;
  }

  goodPair(seen: Sightings, i: number, j: number): boolean {
    if (seen.site[i] === seen.site[j]) return false;
    if (this.angleOnly) return this.meetsAngle(seen, i, j);
    if (this.partners) return this.partners.get(seen.site[i])?.has(seen.site[j]) ?? false;
    if (!this.meetsAngle(seen, i, j) || !this.meetsUncertainty(seen, i, j)) return false;
    return this.spec.maxError === Infinity || predictedError(this.types, seen, i, j) <= this.spec.maxError + this.slack;
  }

  /** Looks for a good pair, and leaves it in `first` and `second`. */
  findPair(seen: Sightings): boolean {
    const { count } = seen;
    const many = count > MANY && !this.partners;
    for (let i = 0; i < count; i++) {
      if (many && i === 1 && this.angle > 0 && this.spec.maxUncertainty === Infinity) {
        const widest = seen.widestPair();
        if (!widest || !this.meetsAngle(seen, ...widest)) return false;
        if (this.goodPair(seen, ...widest)) return this.found(...widest);
      }
      if (many && !this.canLead(seen, i)) continue;
      for (let j = many ? 0 : i + 1; j < count; j++) if (this.goodPair(seen, i, j)) return this.found(i, j);
    }
    return false;
  }

  /** The good pair nearest a right angle or, if there is no good pair, the pair nearest one. */
  bestPair(seen: Sightings): [number, number] | undefined {
    const widest = this.spec.minSensors === 1 ? undefined : seen.widestPair();
    if (!widest || this.angleOnly || this.goodPair(seen, ...widest) || !this.findPair(seen)) return widest;
    let best: [number, number] = [this.first, this.second];
    for (let i = 0; i < seen.count && seen.count <= MANY; i++) {
      for (let j = i + 1; j < seen.count; j++) {
        if (this.goodPair(seen, i, j) && seen.angle(i, j) > seen.angle(...best)) best = [i, j];
      }
    }
    return best;
  }

  covers(seen: Sightings): boolean {
    if (seen.count < this.needed || seen.siteCount() < this.needed) return false;
    if (!this.needsPair) return true;
    return this.spec.survive === 0 ? this.findPair(seen) : this.fatalLoss(seen) === undefined;
  }

  /** Up to `failures` sites whose loss leaves no good pair, or undefined if there are none such. */
  fatalLoss(seen: Sightings, failures = this.spec.survive): number[] | undefined {
    if (!this.findPair(seen)) return [];
    if (failures === 0) return undefined;
    const pair = [seen.site[this.first], seen.site[this.second]];
    if (failures > 1 && this.hasSeparatePairs(seen, failures + 1)) return undefined;
    // Only losing one of this pair can undo it.
    for (const site of pair) {
      const others = this.fatalLoss(seen.without(site), failures - 1);
      if (others) return [site, ...others];
    }
    return undefined;
  }

  /** One of a good pair must be this near or this accurate, which spares trying most pairs of a long list. */
  canLead(seen: Sightings, i: number): boolean {
    if (this.partners) return true;
    const square = seen.dx[i] ** 2 + seen.dy[i] ** 2;
    // The near one need not be the accurate one, so only one of the two tests may be used.
    if (this.spec.maxUncertainty < Infinity) return square <= this.spec.maxUncertainty + 2 * this.slack * this.metre;
    const type = this.types[seen.type[i]];
    const information = informationAlong(type) + informationAcross(type, square);
    return !(information < 2 / (this.spec.maxError + 2 * this.slack) ** 2);
  }

  /** A quick and sufficient test of survival, which spares trying each way to fail. */
  private hasSeparatePairs(seen: Sightings, count: number): boolean {
    if (!this.findPair(seen)) return false;
    return (
      count === 1 ||
      this.hasSeparatePairs(seen.without(seen.site[this.first]).without(seen.site[this.second]), count - 1)
    );
  }

  private found(first: number, second: number): true {
    this.first = first;
    this.second = second;
    return true;
  }
}

export const rulesOf = (scene: Scene): Rule[] =>
  scene.rules.map((spec) => new Rule(spec, scene.types, scene.floor.metre));

/** The same scene under changed rules, such as those that a bi-criteria method promises. */
export const withRules = (scene: Scene, change: (rule: RuleSpec) => Partial<RuleSpec>): Scene => ({
  ...scene,
  rules: scene.rules.map((rule) => ({ ...rule, ...change(rule) })),
});
