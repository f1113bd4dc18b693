import { isDirectional, type Place, type Scene, type Sensor, type SensorType } from '../../plan/scene';
import { exactSum, hasOneOption, sensorCost, sensorOnSite } from '../../plan/sensors';
import { siteNumber } from '../../sensing/sightings';
import { viewOf } from '../../sensing/views';
import type { Aim, View } from '../../sensing/views/view';
import type { Sensing, Served } from '../../sensing/sensing';
import { Cache } from './cache';
import { commonStep, COST_ROUNDING } from './costs';
import { wideViews } from './wide-views';

const CACHED_SIGHTINGS = 30_000_000;

/** A column as it stands in a layout. */
export interface Choice {
  column: number;
  sensor: Sensor;
  /** For a camera that the search aims. */
  view?: View;
  /** What that view holds, once it has been asked for. */
  served?: Served;
}

/** The sensors that a solve cannot change: pinned ones, and those of fixed sites that leave no choice. */
export function lockedSensors(scene: Scene): Sensor[] {
  return scene.placement
    .filter(({ pinned, site }) => pinned || (scene.sites.fixed[site] && hasOneOption(scene, site)))
    .map((sensor) => (sensor.pinned ? sensor : onItsSite(scene, sensor)));
}

/** A written sensor moved exactly onto its site, and to the tilt that its type fixes. It keeps its entry only if it was there already. */
function onItsSite(scene: Scene, sensor: Sensor): Sensor {
  const { tilt = sensor.tilt } = scene.types[sensor.type];
  const exact = { ...sensorOnSite(scene, sensor.site, sensor.type, sensor.heading), tilt };
  const off = Math.hypot(exact.x - sensor.x, exact.y - sensor.y, exact.z - sensor.z, tilt - sensor.tilt);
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
  /** As `siteNumber` gives it, since a pinned sensor may be on no site. */
  readonly site: Int32Array;
  /** The type of a camera that is aimed as it is chosen. */
  readonly aimable: (SensorType | undefined)[];
  readonly anyAimable: boolean;
  /** The columns of site s run from `firstOf[s]` up to `firstOf[s + 1]`. */
  readonly firstOf: Int32Array;
  /** The written placement, the locked sensors aside. */
  readonly written: Choice[] = [];
  private readonly choices: Choice[] = [];
  /** For a column whose aim is settled. */
  private readonly views: (View | undefined)[] = [];
  private readonly served: Cache<Served>;

  /**
   * With `widened`, a camera is not aimed as it is chosen. It has a column for each of some views, so wide that no real
   * camera does better than one of them. A lower bound over these columns holds for every aim.
   */
  constructor(
    private readonly sensing: Sensing,
    locked: Sensor[],
    widened = false,
  ) {
    const { scene } = sensing;
    for (const sensor of locked) this.add(sensor, viewOf(scene.types[sensor.type], sensor));
    this.lockedCount = locked.length;
    this.firstOf = new Int32Array(scene.sites.count + 1);
    const taken = new Set(locked.map((sensor) => sensor.site));
    const writtenOn = new Map(scene.placement.map((sensor) => [sensor.site, sensor]));
    const viewsFor = widened ? wideViews(sensing) : undefined;
    for (let site = 0; site < scene.sites.count; site++) {
      this.firstOf[site] = this.choices.length;
      for (const type of taken.has(site) ? [] : scene.sites.types(site)) {
        const written =
          writtenOn.get(site)?.type === type ? onItsSite(scene, writtenOn.get(site) as Sensor) : undefined;
        const sensor = written ?? sensorOnSite(scene, site, type);
        const view = written && viewOf(scene.types[type], written);
        if (viewsFor && isDirectional(scene.types[type])) for (const wide of viewsFor(sensor)) this.add(sensor, wide);
        else if (written) this.written.push(Object.assign(this.add(sensor), { view }));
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
    this.site = new Int32Array(each(siteNumber));
    this.aimable = sensors.map(({ type }, column) =>
      !this.views[column] && isDirectional(scene.types[type]) ? scene.types[type] : undefined,
    );
    this.anyAimable = this.aimable.some(Boolean);
    const find = (column: number): Served =>
      this.within(
        this.views[column],
        column,
        sensing.servedBy(column < this.lockedCount ? sensors[column] : { ...sensors[column], heading: undefined }),
      );
    this.served = new Cache(this.count, CACHED_SIGHTINGS, find, ({ targets }) => targets.length + 32);
  }

  /** The aim matters only to a camera that is aimed as it is chosen. */
  choose(column: number, { heading, tilt }: Aim = { heading: 0, tilt: 0 }): Choice {
    const [choice, type] = [this.choices[column], this.aimable[column]];
    if (!type) return choice;
    const sensor = { ...choice.sensor, heading, tilt: type.tilt ?? tilt, entry: -1 };
    return { column, sensor, view: viewOf(type, sensor), served: undefined };
  }

  /** The targets that a column serves at one heading or another. */
  targetsOf(column: number): Int32Array {
    return this.served.get(column).targets;
  }

  servedBy(choice: Choice): Served {
    if (!choice.view) return this.served.get(choice.column);
    return (choice.served ??= this.within(choice.view, choice.column, this.served.get(choice.column)));
  }

  /** The settled or the chosen view. */
  viewOf({ column, view }: Choice): View | undefined {
    return view ?? this.views[column];
  }

  /** Whether a place is served whichever way a camera points. */
  ignoresAim({ rule }: Pick<Place, 'rule'>): boolean {
    return this.sensing.limits[rule].listed !== undefined;
  }

  /** Appends the columns of a site and type that face a place, or can be aimed at it. */
  addFacing(site: number, type: number, place: Place, into: number[]): void {
    for (let column = this.firstOf[site], end = this.firstOf[site + 1]; column < end; column++) {
      if (this.type[column] !== type) continue;
      const view = this.views[column];
      if (
        !view ||
        view.holds(this.x[column] - place.x, this.y[column] - place.y, this.z[column] - place.z) ||
        this.ignoresAim(place)
      )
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

  private within(view: View | undefined, column: number, around: Served): Served {
    if (!view) return around;
    const { x, y, z, rule } = this.sensing.scene.targets;
    const targets = new Int32Array(around.targets.length);
    const variances = around.variances?.slice();
    let count = 0;
    for (let i = 0; i < targets.length; i++) {
      const target = around.targets[i];
      const holds = view.holds(this.x[column] - x[target], this.y[column] - y[target], this.z[column] - z[target]);
      if (!holds && !this.sensing.limits[rule[target]].listed) continue;
      if (variances) variances[count] = variances[i];
      targets[count++] = target;
    }
    return { targets: targets.slice(0, count), variances: variances?.slice(0, count) };
  }

  private add(sensor: Sensor, view?: View): Choice {
    this.views.push(view);
    this.choices.push({ column: this.choices.length, sensor, view: undefined, served: undefined });
    return this.choices[this.choices.length - 1];
  }
}
