import { Standing, type Spot } from '../geometry/floor';
import { Viewshed } from '../geometry/viewshed';
import { isDirectional, type Points, type Scene, type Sensor } from '../plan/scene';
import { outsideView, rulesOf, type Rule } from '../coverage/rule';
import type { Sightings } from './sightings';

export type Mount = Pick<Sensor, 'x' | 'y' | 'z' | 'type' | 'site'>;

/** Points to look at. A free point's spot is made from the typed arrays, which saves a cache miss for each sight line. */
class Scenery {
  readonly highest: number;
  private readonly isFree: Uint8Array;
  private readonly free: Spot = { x: 0.5, y: 0.5, z: 0.5, standing: Standing.Free, faceTop: Infinity };

  constructor(readonly points: Points) {
    this.highest = points.z.reduce((a, b) => Math.max(a, b), 0);
    this.isFree = new Uint8Array(points.count);
    points.spots.forEach(({ standing }, point) => (this.isFree[point] = Number(standing === Standing.Free)));
  }

  /** Valid until the next call. */
  spot(point: number): Spot {
    const { free, points } = this;
    if (!this.isFree[point]) return points.spots[point];
    free.x = points.x[point];
    free.y = points.y[point];
    free.z = points.z[point];
    return free;
  }
}

/** Who can serve whom, worked out on demand from either end, so that no plan needs all its sightings in memory. */
export class Sensing {
  readonly rules: Rule[];
  private readonly view: Viewshed;
  private readonly reachOfType: number[];
  private readonly wallsMatter: boolean;
  private readonly wallsAlwaysMatter: boolean;
  private readonly sites: Scenery;
  private readonly targets: Scenery;
  /** For a site, the targets whose pairs name it. */
  private readonly listedBy = new Map<number, number[]>();
  private readonly found: Int32Array;

  constructor(readonly scene: Scene) {
    const { floor, sites, targets, types } = scene;
    this.rules = rulesOf(scene);
    this.view = new Viewshed(floor);
    const geometric = this.rules.filter((rule) => !rule.spec.pairs);
    this.reachOfType = types.map((_, type) => geometric.reduce((most, rule) => Math.max(most, rule.reach(type)), 0));
    this.wallsMatter = floor.edgeCount > 0 && geometric.some((rule) => rule.spec.lineOfSight);
    this.wallsAlwaysMatter = this.wallsMatter && geometric.every((rule) => rule.spec.lineOfSight);
    this.sites = new Scenery(sites);
    this.targets = new Scenery(targets);
    this.found = new Int32Array(targets.count);
    for (let target = 0; target < targets.count && geometric.length < this.rules.length; target++) {
      for (const site of this.ruleOf(target).listedSites()) {
        if (!this.listedBy.get(site)?.push(target)) this.listedBy.set(site, [target]);
      }
    }
  }

  ruleOf(target: number): Rule {
    return this.rules[this.scene.targets.rule[target]];
  }

  /** The targets that a sensor mounted here serves if it is turned towards them. `skip` spares looking at some. */
  targetsAround({ x, y, z, type, site }: Mount, skip?: Uint8Array): Int32Array {
    const { found, rules, view, wallsMatter } = this;
    const { targets, floor } = this.scene;
    let count = 0;
    for (const target of this.look(floor.locate(x, y, z), this.reachOfType[type], this.targets)) {
      if (skip?.[target]) continue;
      const rule = rules[targets.rule[target]];
      if (!rule.inRange(type, x - targets.x[target], y - targets.y[target], z - targets.z[target])) continue;
      if (rule.spec.pairs || (wallsMatter && rule.spec.lineOfSight && !view.sees(this.targets.spot(target)))) continue;
      found[count++] = target;
    }
    for (const target of this.listedBy.get(site) ?? []) found[count++] = target;
    return found.slice(0, count);
  }

  /** The targets that a sensor serves. */
  targetsOf(sensor: Mount & { heading: number }): Int32Array {
    const around = this.targetsAround(sensor);
    return isDirectional(this.scene.types[sensor.type]) ? around.filter((t) => this.faces(sensor, t)) : around;
  }

  /** Whether a target is in a sensor's field of view, or has listed pairs and so does not care. */
  faces({ x, y, type, heading }: Mount & { heading: number }, target: number): boolean {
    const { targets, types } = this.scene;
    if (this.ruleOf(target).spec.pairs) return true;
    return outsideView(types[type], heading, x - targets.x[target], y - targets.y[target]) === 0;
  }

  /** Adds each site and type that serves a target if turned towards it. An item's `ref` is its site. */
  addSiteOptions(target: number, seen: Sightings, skip?: Uint8Array): Sightings {
    const { sites, targets, types } = this.scene;
    const rule = this.ruleOf(target);
    const listed = rule.spec.pairs !== undefined;
    const blockable = this.wallsMatter && rule.spec.lineOfSight && !listed;
    const reach = Math.max(...types.map((_, type) => rule.reach(type)));
    const [x, y, z] = [targets.x[target], targets.y[target], targets.z[target]];
    for (const site of listed ? rule.listedSites() : this.look(targets.spots[target], reach, this.sites)) {
      if (skip?.[site]) continue;
      const dx = sites.x[site] - x;
      const dy = sites.y[site] - y;
      let inSight = !blockable;
      for (const type of sites.types(site)) {
        if (!listed && !rule.inRange(type, dx, dy, sites.z[site] - z)) continue;
        if (!(inSight ||= this.view.sees(this.sites.spot(site)))) break;
        seen.add(dx, dy, type, site, site);
      }
    }
    return seen;
  }

  /** Points the view from `eye`, and gives the points that may be in reach. */
  private look(eye: Spot, reach: number, { points, highest }: Scenery): readonly number[] {
    if (this.wallsMatter) this.view.lookFrom(eye, reach, highest);
    if (!this.wallsAlwaysMatter) return points.index.near(eye.x, eye.y, reach + 2 * this.scene.floor.onEdge);
    const { minX, minY, maxX, maxY } = this.view.box;
    return points.index.inBox(minX, minY, maxX, maxY);
  }
}
