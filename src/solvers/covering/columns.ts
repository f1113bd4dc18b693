import { isDirectional, type Place, type Scene, type Sensor } from '../../plan/scene';
import { exactSum, hasOneOption, sensorCost, sensorOnSite } from '../../plan/sensors';
import { Cone, coneOf, headingTo } from '../../sensing/field-of-view';
import type { Sensing, Served } from '../../sensing/sensing';
import { Cache } from './cache';
import { conesOver, evenCones } from './cones';
import { commonStep, COST_ROUNDING } from './costs';

const CACHED_SIGHTINGS = 30_000_000;
/** For the bound, a camera has about this many cones within one field of view. */
const CONES_PER_VIEW = 6;
/** It has fewer where they would make more columns than this. */
const MOST_CONES = 60_000;
/** Up to this many sites × targets, it has one for every heading that matters. */
const SMALL_PLAN = 20_000;
/** Past this many options × targets, cones are spaced evenly, with no look at the targets. So they are for an area. */
const LARGE_PLAN = 6_000_000;

/** A column as it stands in a layout. */
export interface Choice {
  column: number;
  sensor: Sensor;
  /** For a camera that the search aims. */
  cone?: Cone;
  /** What that cone holds, once it has been asked for. */
  served?: Served;
}

/** The sensors that a solve cannot change: pinned ones, and those of fixed sites that leave no choice. */
export function lockedSensors(scene: Scene): Sensor[] {
  return scene.placement
    .filter(({ pinned, site }) => pinned || (scene.sites.fixed[site] && hasOneOption(scene, site)))
    .map((sensor) => (sensor.pinned ? sensor : onItsSite(scene, sensor)));
}

/** A written sensor moved exactly onto its site. It keeps its entry only if it was there already. */
function onItsSite(scene: Scene, sensor: Sensor): Sensor {
  const exact = sensorOnSite(scene, sensor.site, sensor.type, sensor.heading);
  const off = Math.hypot(exact.x - sensor.x, exact.y - sensor.y, exact.z - sensor.z);
  return off === 0 ? sensor : { ...exact, id: sensor.id };
}

/** Every sensor that a solve may place: a type at a site. A site takes one of its columns. */
export class Columns {
  readonly count: number;
  /** The locked sensors come first. A site's columns are consecutive. */
  readonly lockedCount: number;
  readonly cost: Float64Array;
  /** Every total is a multiple of this, unless it is 0. */
  readonly costStep: number;
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly z: Float64Array;
  readonly type: Int32Array;
  /** The site, or a negative number of its own for a pinned sensor on none. */
  readonly site: Int32Array;
  /** The field of view of a camera that is aimed as it is chosen, and otherwise 360. */
  readonly aimable: Float64Array;
  readonly anyAimable: boolean;
  /** The columns of site s run from `firstOf[s]` up to `firstOf[s + 1]`. */
  readonly firstOf: Int32Array;
  /** The written placement, the locked sensors aside. */
  readonly written: Choice[] = [];
  private readonly choices: Choice[] = [];
  /** For a column whose aim is settled. */
  private readonly cones: (Cone | undefined)[] = [];
  private readonly served: Cache<Served>;

  /**
   * With `widened`, a camera is not aimed as it is chosen. It has a column for each of some cones, so wide that no real
   * camera does better than one of them. A lower bound over these columns holds for every heading.
   */
  constructor(
    private readonly sensing: Sensing,
    locked: Sensor[],
    widened = false,
  ) {
    const { scene } = sensing;
    for (const sensor of locked) this.add(sensor, coneOf(scene.types[sensor.type], sensor.heading));
    this.lockedCount = locked.length;
    this.firstOf = new Int32Array(scene.sites.count + 1);
    const taken = new Set(locked.map((sensor) => sensor.site));
    const writtenOn = new Map(scene.placement.map((sensor) => [sensor.site, sensor]));
    const conesFor = widened ? this.conesFor() : undefined;
    for (let site = 0; site < scene.sites.count; site++) {
      this.firstOf[site] = this.choices.length;
      for (const type of taken.has(site) ? [] : scene.sites.types(site)) {
        const written =
          writtenOn.get(site)?.type === type ? onItsSite(scene, writtenOn.get(site) as Sensor) : undefined;
        const sensor = written ?? sensorOnSite(scene, site, type);
        const cone = coneOf(scene.types[type], written?.heading);
        if (conesFor && isDirectional(scene.types[type])) for (const wide of conesFor(sensor)) this.add(sensor, wide);
        else if (written) this.written.push(Object.assign(this.add(sensor), { cone }));
        else this.add(sensor);
      }
    }
    const sensors = this.choices.map(({ sensor }) => sensor);
    const each = (valueOf: (sensor: Sensor, column: number) => number): Float64Array =>
      new Float64Array(sensors.map(valueOf));
    this.count = this.firstOf[scene.sites.count] = sensors.length;
    this.cost = each((sensor) => sensorCost(scene, sensor));
    this.costStep = commonStep(this.cost);
    [this.x, this.y, this.z] = [each(({ x }) => x), each(({ y }) => y), each(({ z }) => z)];
    this.type = new Int32Array(each(({ type }) => type));
    this.site = new Int32Array(each(({ site }, column) => (site < 0 ? -1 - column : site)));
    this.aimable = each(({ type }, column) => (this.cones[column] ? 360 : scene.types[type].fieldOfView));
    this.anyAimable = this.aimable.some((fieldOfView) => fieldOfView < 360);
    const find = (column: number): Served =>
      this.within(this.cones[column], column, sensing.servedBy({ ...sensors[column], heading: undefined }));
    this.served = new Cache(this.count, CACHED_SIGHTINGS, find, ({ targets }) => targets.length + 32);
  }

  /** The heading matters only to a camera that is aimed as it is chosen. */
  choose(column: number, heading = 0): Choice {
    const choice = this.choices[column];
    if (this.aimable[column] >= 360) return choice;
    return { column, sensor: { ...choice.sensor, heading, entry: -1 }, cone: new Cone(this.aimable[column], heading) };
  }

  /** The targets that a column serves at one heading or another. */
  targetsOf(column: number): Int32Array {
    return this.served.get(column).targets;
  }

  servedBy(choice: Choice): Served {
    if (!choice.cone) return this.served.get(choice.column);
    return (choice.served ??= this.within(choice.cone, choice.column, this.served.get(choice.column)));
  }

  /** The settled or the chosen cone. */
  coneOf({ column, cone }: Choice): Cone | undefined {
    return cone ?? this.cones[column];
  }

  /** Whether a place is served whichever way a camera points. */
  ignoresAim({ rule }: Pick<Place, 'rule'>): boolean {
    return this.sensing.limits[rule].listed !== undefined;
  }

  /** Appends the columns of a site and type that face a place, or can be aimed at it. */
  addFacing(site: number, type: number, place: Place, into: number[]): void {
    for (let column = this.firstOf[site], end = this.firstOf[site + 1]; column < end; column++) {
      if (this.type[column] !== type) continue;
      const cone = this.cones[column];
      if (!cone || cone.holds(this.x[column] - place.x, this.y[column] - place.y) || this.ignoresAim(place))
        into.push(column);
    }
  }

  costOf(choices: Iterable<Choice>): number {
    return exactSum(choices, ({ column }) => this.cost[column]);
  }

  /** The most that a layout may cost and still be cheaper than `cost`. */
  below(cost: number): number {
    return cost - Math.max(this.costStep / 2, COST_ROUNDING * cost, Number.MIN_VALUE);
  }

  /** The most that a layout may cost, once sums are rounded, and be no dearer than `cost`. */
  upTo(cost: number): number {
    return cost + COST_ROUNDING * Math.max(cost, this.costStep);
  }

  private within(cone: Cone | undefined, column: number, around: Served): Served {
    if (!cone) return around;
    const { x, y, rule } = this.sensing.scene.targets;
    const targets = new Int32Array(around.targets.length);
    const variances = around.variances?.slice();
    let count = 0;
    for (let i = 0; i < targets.length; i++) {
      const target = around.targets[i];
      const holds = cone.holds(this.x[column] - x[target], this.y[column] - y[target]);
      if (!holds && !this.sensing.limits[rule[target]].listed) continue;
      if (variances) variances[count] = variances[i];
      targets[count++] = target;
    }
    return { targets: targets.slice(0, count), variances: variances?.slice(0, count) };
  }

  private add(sensor: Sensor, cone?: Cone): Choice {
    this.cones.push(cone);
    this.choices.push({ column: this.choices.length, sensor, cone: undefined, served: undefined });
    return this.choices[this.choices.length - 1];
  }

  private conesFor(): (sensor: Sensor) => Cone[] {
    const { sensing } = this;
    const { sites, targets, types } = sensing.scene;
    const cameras = Array.from(sites.x, (_, site) =>
      sites
        .types(site)
        .map((type) => types[type])
        .filter(isDirectional),
    ).flat();
    const views = cameras.reduce((sum, { fieldOfView }) => sum + 360 / fieldOfView, 0);
    const perView = sites.count * targets.count <= SMALL_PLAN ? Infinity : Math.min(CONES_PER_VIEW, MOST_CONES / views);
    const even = types.map(({ fieldOfView }) =>
      evenCones(fieldOfView, fieldOfView / Math.min(CONES_PER_VIEW, perView)),
    );
    if (sensing.scene.areas.length > 0 || cameras.length * targets.count > LARGE_PLAN) return ({ type }) => even[type];
    return (sensor) => {
      const offsets = [...sensing.targetsOf({ ...sensor, heading: undefined })]
        .filter((target) => !sensing.limitsOf(target).listed)
        .map((target) => [sensor.x - targets.x[target], sensor.y - targets.y[target]]);
      const towards = offsets.filter(([dx, dy]) => dx !== 0 || dy !== 0).map(([dx, dy]) => headingTo(dx, dy));
      const { fieldOfView } = types[sensor.type];
      return conesOver(new Float64Array(towards), fieldOfView, fieldOfView / perView);
    };
  }
}
