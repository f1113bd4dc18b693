// The one place that decides whether a sensor serves a target.
import { Standing, type Spot } from '../geometry/floor';
import { addTo } from '../geometry/groups';
import { placeOf, type Place, type Points, type Scene, type Sensor } from '../plan/scene';
import { Limits, type Miss } from './limits';
import { CLEAR, LastLine, Lookout, mediumOf, type Medium, type Passage, type Tracer } from './medium';
import { siteNumber, type Sightings } from './sightings';
import { viewOf } from './views';
import type { Aim, View } from './views/view';

/** A sensor as it is mounted. One with no heading counts as turned towards whichever target is asked about. */
export type Pose = Pick<Sensor, 'x' | 'y' | 'z' | 'type' | 'site'> & Partial<Aim>;

/** The targets that one sensor serves. */
export interface Served {
  targets: Int32Array;
  /** For each, what walls add to the variance of a distance. Left out where no material adds any. */
  variances?: Float64Array;
}

/** Range and walls. (dx, dy, dz) runs from the target to the sensor, and `spot` is the end away from the tracer's eye. */
export function reaches(
  limits: Limits,
  type: number,
  dx: number,
  dy: number,
  dz: number,
  tracer: Tracer,
  spot: Spot,
): Passage | Miss {
  const afar = limits.missAfar(type, dx, dy, dz);
  if (afar) return afar;
  const passage = limits.heedsWalls ? tracer.passageTo(spot) : CLEAR;
  return passage ? (limits.missNearby(type, dx, dy, dz, passage.loss) ?? passage) : 'wall';
}

/** Points to look at. A free point's spot is made from the typed arrays, which saves a cache miss for each sight line. */
class Spots {
  readonly highest: number;
  private readonly isFree: Uint8Array;
  private readonly free: Spot = { x: 0.5, y: 0.5, z: 0.5, standing: Standing.Free, faceTop: Infinity };

  constructor(readonly points: Points) {
    this.highest = points.z.reduce((a, b) => Math.max(a, b), 0);
    this.isFree = new Uint8Array(points.count);
    points.spots.forEach(({ standing }, point) => (this.isFree[point] = Number(standing === Standing.Free)));
  }

  /** Valid until the next call. */
  at(point: number): Spot {
    const { free, points } = this;
    if (!this.isFree[point]) return points.spots[point];
    free.x = points.x[point];
    free.y = points.y[point];
    free.z = points.z[point];
    return free;
  }
}

/** Who serves whom, worked out on demand from either end, so that no plan needs all its sightings in memory. */
export class Sensing {
  /** For each of the scene's rules. */
  readonly limits: Limits[];
  /** Whether any material adds to the error of a distance. */
  readonly wallsAddError: boolean;
  /** For each type. Those of one medium share theirs. */
  readonly lookouts: Lookout[];
  /** For each type, all that it can be aimed at, where that is not everything. */
  private readonly sweeps: (View | undefined)[];
  private readonly reachOfType: number[];
  private readonly wallsAlwaysMatter: boolean;
  private readonly sites: Spots;
  private readonly targets: Spots;
  /** For a site, the targets whose pairs name it. */
  private readonly listedBy = new Map<number, number[]>();
  private readonly found: Int32Array;
  private readonly foundVariances?: Float64Array;

  constructor(readonly scene: Scene) {
    const { floor, sites, targets, types } = scene;
    this.limits = scene.rules.map((spec) => new Limits(spec, types, floor.metre));
    const media = types.map((_, type) => mediumOf(scene, type));
    const lookouts = new Map([...new Set(media)].map((medium): [Medium, Lookout] => [medium, new Lookout(medium)]));
    this.lookouts = media.map((medium) => lookouts.get(medium) as Lookout);
    this.sweeps = types.map((type) => viewOf(type, {}));
    const geometric = this.limits.filter(({ listed }) => !listed);
    this.reachOfType = types.map((_, type) => geometric.reduce((most, own) => Math.max(most, own.reach(type)), 0));
    this.wallsAlwaysMatter = geometric.every(({ heedsWalls }) => heedsWalls);
    this.wallsAddError = [...scene.materials.values()].some(({ rangeError }) => rangeError);
    this.sites = new Spots(sites);
    this.targets = new Spots(targets);
    this.found = new Int32Array(targets.count);
    if (this.wallsAddError) this.foundVariances = new Float64Array(targets.count);
    for (let target = 0; target < targets.count && geometric.length < this.limits.length; target++) {
      for (const site of this.limitsOf(target).listed ?? []) addTo(this.listedBy, site, target);
    }
  }

  limitsOf(target: number): Limits {
    return this.limits[this.scene.targets.rule[target]];
  }

  /** What lies between a sensor and a target that it serves, or why it does not serve it. */
  link(pose: Pose, place: Place): Passage | Miss {
    const limits = this.limits[place.rule];
    if (limits.listed) return limits.listed.includes(pose.site) ? CLEAR : 'unlisted';
    const tracer = { passageTo: () => this.passage(pose, place) };
    const link = reaches(limits, pose.type, pose.x - place.x, pose.y - place.y, pose.z - place.z, tracer, place.spot);
    return typeof link === 'string' || this.faces(pose, place) ? link : 'view';
  }

  /** Adds the sighting of a sensor, or says why there is none. */
  addLink(pose: Pose, place: Place, seen: Sightings, ref = -1): Miss | undefined {
    const link = this.link(pose, place);
    if (typeof link === 'string') return link;
    seen.add(pose.x - place.x, pose.y - place.y, pose.z - place.z, link.variance, pose.type, pose.site, ref);
    return undefined;
  }

  /** Adds those of some sensors that serve a place. An item's `ref` is its index among them. */
  addLinks(sensors: Sensor[], place: Place, seen: Sightings): Sightings {
    sensors.forEach((sensor, i) => this.addLink({ ...sensor, site: siteNumber(sensor, i) }, place, seen, i));
    return seen;
  }

  /** What lies between the two, whatever the range and the aim. Undefined when it blocks. */
  passage({ x, y, z, type }: Pose, { spot, rule }: Place): Passage | undefined {
    if (!this.limits[rule].heedsWalls) return CLEAR;
    return this.lookouts[type].medium.between(this.scene.floor.locate(x, y, z), spot);
  }

  private faces(pose: Pose, { x, y, z }: Place): boolean {
    return viewOf(this.scene.types[pose.type], pose)?.holds(pose.x - x, pose.y - y, pose.z - z) ?? true;
  }

  /** The targets that a sensor serves. `skip` spares looking at some. */
  servedBy(pose: Pose, skip?: Uint8Array): Served {
    const { x, y, z, type, site } = pose;
    const { found, foundVariances } = this;
    const { targets, floor, types } = this.scene;
    const lookout = this.lookouts[type];
    const view = viewOf(types[type], pose);
    let count = 0;
    for (const target of this.look(lookout, floor.locate(x, y, z), this.reachOfType[type], this.targets)) {
      const limits = this.limits[targets.rule[target]];
      if (skip?.[target] || limits.listed) continue;
      const dx = x - targets.x[target];
      const dy = y - targets.y[target];
      if (view && !view.holds(dx, dy, z - targets.z[target])) continue;
      const link = reaches(limits, type, dx, dy, z - targets.z[target], lookout, this.targets.at(target));
      if (typeof link === 'string') continue;
      if (foundVariances) foundVariances[count] = link.variance;
      found[count++] = target;
    }
    for (const target of this.listedBy.get(site) ?? []) {
      if (foundVariances) foundVariances[count] = 0;
      found[count++] = target;
    }
    return { targets: found.slice(0, count), variances: foundVariances?.slice(0, count) };
  }

  targetsOf(pose: Pose): Int32Array {
    return this.servedBy(pose).targets;
  }

  /** Adds each site and type that serves a target if turned towards it. An item's `ref` is its site. */
  addSiteOptions(target: number | Place, seen: Sightings, skip?: Uint8Array): Sightings {
    const { sites, targets, types } = this.scene;
    const { x, y, z, spot, rule } = typeof target === 'number' ? placeOf(targets, target) : target;
    const limits = this.limits[rule];
    const reach = Math.max(...types.map((_, type) => limits.reach(type)));
    const near = limits.listed ?? this.sitesAround(spot, reach);
    const traced = new LastLine();
    for (const site of near) {
      if (skip?.[site]) continue;
      const dx = sites.x[site] - x;
      const dy = sites.y[site] - y;
      const dz = sites.z[site] - z;
      const spot = this.sites.at(site);
      for (const type of sites.types(site)) {
        const tracer = types.length > 1 ? traced.through(this.lookouts[type], site) : this.lookouts[type];
        const link = limits.listed ? CLEAR : reaches(limits, type, dx, dy, dz, tracer, spot);
        if (typeof link === 'string' || (!limits.listed && this.sweeps[type]?.holds(dx, dy, dz) === false)) continue;
        seen.add(dx, dy, dz, link.variance, type, site, site);
      }
    }
    return seen;
  }

  private sitesAround(eye: Spot, reach: number): readonly number[] {
    const found = [...new Set(this.lookouts)].map((lookout) => this.look(lookout, eye, reach, this.sites));
    return found.length === 1 ? found[0] : [...new Set(found.flat())];
  }

  /** Points a lookout from `eye`, and gives the points that may be in reach. */
  private look(lookout: Lookout, eye: Spot, reach: number, { points, highest }: Spots): readonly number[] {
    const { minX, minY, maxX, maxY } = lookout.lookFrom(eye, reach, highest).box;
    if (this.wallsAlwaysMatter) return points.index.inBox(minX, minY, maxX, maxY);
    return points.index.near(eye.x, eye.y, reach + 2 * this.scene.floor.onEdge);
  }
}
