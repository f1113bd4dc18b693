import { CONE_SLACK, headingTo, outsideCone } from '../../sensing/field-of-view';
import type { Sensing, Served } from '../../sensing/sensing';
import { isDirectional, type Scene, type Sensor } from '../../plan/scene';
import { exactSum, hasOneOption, sensorCost, sensorOnSite } from '../../plan/sensors';
import { Cache } from './cache';
import { commonStep, COST_ROUNDING } from './costs';
import { candidateCones } from './headings';

const CACHED_SIGHTINGS = 30_000_000;
/** A camera is tried at about this many headings within one field of view. */
const HEADINGS_PER_VIEW = 6;
/** Up to this many sites × targets, every heading is tried. */
const SMALL_PLAN = 20_000;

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

/** Every sensor that a solve may place: a site, a type and, for a camera, a heading. A site takes one of its columns. */
export class Columns {
  /** The locked sensors come first. A site's columns are consecutive. */
  readonly sensors: Sensor[];
  readonly count: number;
  readonly lockedCount: number;
  readonly cost: Float64Array;
  readonly costStep: number;
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly z: Float64Array;
  readonly type: Int32Array;
  /** The site, or a negative number of its own for a pinned sensor on none. */
  readonly site: Int32Array;
  /** The columns of site s run from `firstOf[s]` up to `firstOf[s + 1]`. */
  readonly firstOf: Int32Array;
  /** The columns that the written placement uses, the locked ones aside. */
  readonly written: number[] = [];
  private readonly fieldOfView: number[] = [];
  private readonly served: Cache<Served>;

  /**
   * With `widened`, each cone also takes in the headings that were thinned out in its favour. No real camera does
   * better than that, so a lower bound over these columns holds for every heading.
   */
  constructor(
    private readonly sensing: Sensing,
    locked: Sensor[],
    private readonly widened = false,
  ) {
    const { scene } = sensing;
    this.sensors = [];
    for (const sensor of locked) this.add(sensor);
    this.lockedCount = locked.length;
    this.firstOf = new Int32Array(scene.sites.count + 1);
    const taken = new Set(locked.map((sensor) => sensor.site));
    const writtenOn = new Map(scene.placement.map((sensor) => [sensor.site, sensor]));
    for (let site = 0; site < scene.sites.count; site++) {
      this.firstOf[site] = this.sensors.length;
      if (taken.has(site)) continue;
      for (const type of scene.sites.types(site)) this.addOptions(site, type, writtenOn.get(site));
    }
    this.count = this.firstOf[scene.sites.count] = this.sensors.length;
    this.cost = Float64Array.from(this.sensors, (sensor) => sensorCost(scene, sensor));
    this.costStep = commonStep(this.cost);
    this.x = Float64Array.from(this.sensors, (sensor) => sensor.x);
    this.y = Float64Array.from(this.sensors, (sensor) => sensor.y);
    this.z = Float64Array.from(this.sensors, (sensor) => sensor.z);
    this.type = Int32Array.from(this.sensors, (sensor) => sensor.type);
    this.site = Int32Array.from(this.sensors, ({ site }, column) => (site < 0 ? -1 - column : site));
    this.served = new Cache(
      this.count,
      CACHED_SIGHTINGS,
      (column) => this.findTargets(column),
      ({ targets }) => targets.length + 32,
    );
  }

  targetsOf(column: number): Int32Array {
    return this.served.get(column).targets;
  }

  servedBy(column: number): Served {
    return this.served.get(column);
  }

  /** The heading from a sensor to a target, or NaN where any heading serves it. */
  towards(sensor: Sensor, target: number): number {
    const { targets } = this.sensing.scene;
    const dx = sensor.x - targets.x[target];
    const dy = sensor.y - targets.y[target];
    return (dx === 0 && dy === 0) || this.sensing.limitsOf(target).listed ? NaN : headingTo(dx, dy);
  }

  /** Appends the columns of a site and type that face a target. */
  addFacing(site: number, type: number, target: number, into: number[]): void {
    let towards: number | undefined;
    for (let column = this.firstOf[site]; column < this.firstOf[site + 1]; column++) {
      if (this.type[column] !== type) continue;
      if (
        this.fieldOfView[column] >= 360 ||
        this.faces(column, (towards ??= this.towards(this.sensors[column], target)))
      ) {
        into.push(column);
      }
    }
  }

  costOf(columns: Iterable<number>): number {
    return exactSum(columns, (column) => this.cost[column]);
  }

  /** The most that a layout may cost and still be cheaper than `cost`. */
  below(cost: number): number {
    return cost - Math.max(this.costStep / 2, COST_ROUNDING * cost, Number.MIN_VALUE);
  }

  /** The most that a layout may cost, once sums are rounded, and be no dearer than `cost`. */
  upTo(cost: number): number {
    return cost + COST_ROUNDING * Math.max(cost, this.costStep);
  }

  private faces(column: number, towards: number): boolean {
    return Number.isNaN(towards) || outsideCone(this.fieldOfView[column], this.sensors[column].heading, towards) === 0;
  }

  private findTargets(column: number): Served {
    const around = this.sensing.servedBy({ ...this.sensors[column], heading: undefined });
    if (this.fieldOfView[column] >= 360) return around;
    const faces = (_: number, i: number): boolean =>
      this.faces(column, this.towards(this.sensors[column], around.targets[i]));
    return { targets: around.targets.filter(faces), variances: around.variances?.filter(faces) };
  }

  private add(sensor: Sensor, spread = 0): number {
    this.fieldOfView.push(this.sensing.scene.types[sensor.type].fieldOfView + spread + (this.widened ? CONE_SLACK : 0));
    return this.sensors.push({ ...sensor, heading: sensor.heading + spread / 2 }) - 1;
  }

  private addOptions(site: number, type: number, written?: Sensor): void {
    const { scene } = this.sensing;
    const sensor = sensorOnSite(scene, site, type);
    const isWritten = written?.type === type;
    if (isWritten) this.written.push(this.add(onItsSite(scene, written)));
    if (!isDirectional(scene.types[type])) {
      if (!isWritten) this.add(sensor);
      return;
    }
    const towards = Float64Array.from(this.sensing.targetsOf({ ...sensor, heading: undefined }))
      .map((target) => this.towards(sensor, target))
      .filter((heading) => !Number.isNaN(heading));
    const { fieldOfView } = scene.types[type];
    const step = scene.sites.count * scene.targets.count <= SMALL_PLAN ? 0 : fieldOfView / HEADINGS_PER_VIEW;
    for (const { heading, spread } of candidateCones(
      towards,
      fieldOfView + (this.widened ? 2 : 1.999) * CONE_SLACK,
      step,
    )) {
      this.add({ ...sensor, heading }, this.widened ? spread : 0);
    }
  }
}
