// The floorplan as radio finds it, or as every other sensor does: some obstacles block, and the rest take a toll.
import { crossings, type Crossing } from '../geometry/crossings';
import { Floor, type Obstacle, type Spot } from '../geometry/floor';
import type { Box } from '../geometry/point';
import { clearSides, LEFT, RIGHT } from '../geometry/sight-line';
import { Viewshed } from '../geometry/viewshed';
import type { Material, Scene } from '../plan/scene';

/** What a line that is not blocked passes through. */
export interface Passage {
  /** Decibels. */
  loss: number;
  /** What it adds to the variance of a distance or a time of arrival. */
  variance: number;
  crossings: readonly Crossing[];
}

export const CLEAR: Passage = { loss: 0, variance: 0, crossings: [] };

/** Traces lines from one eye. Undefined is a blocked line. */
export interface Tracer {
  passageTo(spot: Spot): Passage | undefined;
}

export class Medium {
  /** The obstacles that block. */
  readonly opaque: Floor;
  /** The others, if there are any. */
  readonly passable?: Floor;
  /** For each of the passable obstacles, by `Floor.obstacleOf`. */
  readonly tolls: { loss: number; variance: number }[] = [];

  constructor(
    { floor, materials }: Pick<Scene, 'floor' | 'materials'>,
    readonly isRadio: boolean,
  ) {
    const materialOf = ({ material }: Obstacle): Material | undefined =>
      material === undefined ? undefined : materials.get(material);
    const passes = (obstacle: Obstacle): boolean =>
      isRadio ? materialOf(obstacle)?.loss !== undefined : materialOf(obstacle)?.transparent === true;
    const blocks = (obstacle: Obstacle): boolean => !passes(obstacle);
    const { outline, holes, walls } = floor.shapes;
    this.opaque = floor;
    if (!holes.some(passes) && !walls.some(passes)) return;
    this.opaque = new Floor({ outline, holes: holes.filter(blocks), walls: walls.filter(blocks) }, floor.metre);
    this.passable = new Floor({ holes: holes.filter(passes), walls: walls.filter(passes) }, floor.metre);
    this.tolls = this.passable.obstacles.map(materialOf).map((material) => ({
      loss: isRadio ? (material?.loss ?? 0) : 0,
      variance: (material?.rangeError ?? 0) ** 2,
    }));
  }

  /** One line. For many from the same spot, a `Lookout` is faster. */
  between(p: Spot, q: Spot): Passage | undefined {
    const edges = this.passable?.index.nearSegment(p.x, p.y, q.x, q.y, this.passable.hair) ?? [];
    return this.charge(p, q, clearSides(this.opaque, p, q), edges);
  }

  /** Given the nudges that no opaque obstacle blocks, and the passable edges that the line may meet. */
  charge(p: Spot, q: Spot, sides: number, edges: readonly number[]): Passage | undefined {
    if (sides === 0) return undefined;
    if (!this.passable || edges.length === 0) return CLEAR;
    const crossed = crossings(this.passable, edges, p, q);
    if (crossed.length === 0) return CLEAR;
    if (crossed.every((crossing) => crossing.sides === (LEFT | RIGHT))) return this.passageThrough(crossed);
    const [left, right] = [LEFT, RIGHT].map((side) =>
      sides & side ? this.passageThrough(crossed.filter((crossing) => crossing.sides & side)) : undefined,
    );
    if (!left || !right) return left ?? right;
    // Sums of the same losses may differ in their last digit.
    const saved = Math.abs(left.loss - right.loss) > 1e-9 ? left.loss - right.loss : left.variance - right.variance;
    return saved > 0 ? right : left;
  }

  private passageThrough(crossed: Crossing[]): Passage {
    const passage = { loss: 0, variance: 0, crossings: crossed };
    for (const { obstacle } of crossed) {
      passage.loss += this.tolls[obstacle].loss;
      passage.variance += this.tolls[obstacle].variance;
    }
    return passage;
  }
}

/** Many lines through a medium from one eye, with the answers of `Medium.between`. */
export class Lookout implements Tracer {
  private eye?: Spot;
  readonly opaque: Viewshed;
  readonly passable?: Viewshed;
  private readonly edges: number[] = [];

  constructor(readonly medium: Medium) {
    this.opaque = new Viewshed(medium.opaque);
    this.passable = medium.passable && new Viewshed(medium.passable);
  }

  /** Holds everything that is in range and not blocked. */
  get box(): Box {
    return this.opaque.box;
  }

  /** Prepares for spots within `range` of the eye and no higher than `highest`. */
  lookFrom(eye: Spot, range: number, highest: number): this {
    this.eye = eye;
    this.opaque.lookFrom(eye, range, highest);
    // From infinitely high no edge hides another.
    this.passable?.lookFrom(eye, range, Infinity);
    return this;
  }

  passageTo(spot: Spot): Passage | undefined {
    const sides = this.opaque.clearSides(spot);
    if (sides === 0) return undefined;
    if (!this.passable) return CLEAR;
    return this.medium.charge(this.eye as Spot, spot, sides, this.passable.edgesTowards(spot, this.edges));
  }
}

/** Remembers the last line, which the types at one site share. */
export class LastLine implements Tracer {
  private lookout?: Lookout;
  private site = -1;
  private isKnown = false;
  private passage?: Passage;

  through(lookout: Lookout, site: number): this {
    this.isKnown &&= lookout === this.lookout && site === this.site;
    this.lookout = lookout;
    this.site = site;
    return this;
  }

  passageTo(spot: Spot): Passage | undefined {
    if (!this.isKnown) this.passage = this.lookout?.passageTo(spot);
    this.isKnown = true;
    return this.passage;
  }
}

const known = new WeakMap<Floor, [Medium?, Medium?]>();

/** The medium of a sensor type. It is built once for a floor. */
export function mediumOf(scene: Pick<Scene, 'floor' | 'materials' | 'types'>, type: number): Medium {
  const isRadio = scene.types[type].radio === true && scene.materials.size > 0;
  const media = known.get(scene.floor) ?? [];
  known.set(scene.floor, media);
  return (media[Number(isRadio)] ??= new Medium(scene, isRadio));
}
