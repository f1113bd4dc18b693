// Finds places for the sites that an uncoverable target lacks.
import { Standing } from '../../geometry/floor';
import { boxOf, round, type Point } from '../../geometry/point';
import { nearestAlong } from '../../geometry/segment';
import { asEntry, type PointEntry } from '../../plan/entries';
import { placeOf, type Scene } from '../../plan/scene';
import { decimalsFor } from '../../plan/units';
import { bestChoice, canCover } from '../../coverage/one-per-site';
import { ruleOf } from '../../coverage/rule';
import type { Sensing } from '../../sensing/sensing';
import { Sightings } from '../../sensing/sightings';
import { shortlist } from './shortlist';
import { buildScene } from '../../plan/build-scene';
import type { Plan } from '../../plan/format';

const FROM_WALL_METRES = 0.15;
/** With no range, new sites are sought this near. */
const SEARCH_METRES = 20;
/** More new sites than this, beyond the count that the rule needs, are no way to mend one target's accuracy. */
const MOST_FOR_ACCURACY = 3;
/** A sensor at arm's length gives one target any accuracy, and its neighbours nothing. */
const NEAREST_FOR_ACCURACY_METRES = 1;
const NEAREST_EDGES = 48;
const STEPS_ON_EDGE = 12;
const DIRECTIONS = 24;
/** Shares of the way from `minRange` to the range, most practical first. */
const RINGS = [0.25, 0.5, 0.9, 0.1, 0.03, 0.01];

/** The targets stay as they are, though they may be places that the plan does not list. */
export function withMoreSites({ plan, targets }: Scene, values: Plan['sites']): Scene {
  return { ...buildScene({ ...plan, sites: [...plan.sites, ...values] }), targets, areas: [] };
}

/** Points a little off the nearest walls, on the target's side. */
function byWalls({ floor, targets }: Scene, target: number, reach: number, z: number): Point[] {
  const [x, y] = [targets.x[target], targets.y[target]];
  const offset = FROM_WALL_METRES * floor.metre;
  return floor.index
    .nearest(x, y, NEAREST_EDGES, reach + offset, (edge) => floor.heights[edge] >= z)
    .flatMap((edge) => {
      const [ax, ay, bx, by] = floor.edges.subarray(4 * edge, 4 * edge + 4);
      const length = Math.hypot(bx - ax, by - ay);
      const [ux, uy] = [(bx - ax) / length, (by - ay) / length];
      const side = ux * (y - ay) - uy * (x - ax) >= 0 ? offset : -offset;
      const foot = nearestAlong(x, y, ax, ay, bx, by) * length;
      const margin = Math.min(offset, length / 2);
      const [from, to] = [Math.max(margin, foot - reach), Math.min(length - margin, foot + reach)];
      const steps = Math.min(STEPS_ON_EDGE, Math.ceil((to - from) / (2 * offset)));
      return Array.from({ length: steps + 1 }, (_, step): Point => {
        const along = from + ((to - from) * step) / (steps || 1);
        return [ax + along * ux - side * uy, ay + along * uy + side * ux];
      });
    });
}

/** Rings round the target. They start square to `bearing`, so that even a rule of 90° can be met. */
function inTheOpen({ targets }: Scene, target: number, near: number, far: number, bearing: number): Point[] {
  return RINGS.flatMap((share) =>
    Array.from({ length: DIRECTIONS }, (_, step): Point => {
      const [radius, turn] = [near + share * (far - near), bearing + (2 * Math.PI * step) / DIRECTIONS];
      return [targets.x[target] + radius * Math.cos(turn), targets.y[target] + radius * Math.sin(turn)];
    }),
  );
}

/** With no outline a grid fills the box round all that is drawn, so a site outside that box would move its points. */
function leavesGridsAlone({ plan, floor, sites, targets }: Scene): (point: Point) => boolean {
  const loose = [...plan.sites, ...plan.targets]
    .map((item) => asEntry<PointEntry>(item))
    .map(({ grid, area }) => grid ?? area);
  if (floor.shapes.outline || !loose.some((grid) => grid && !grid.within)) return () => true;
  const box = boxOf([sites, targets].flatMap(({ x, y }) => Array.from(x, (_, i): Point => [x[i], y[i]])));
  return ([x, y]) => box !== undefined && x >= box.minX && x <= box.maxX && y >= box.minY && y <= box.maxY;
}

/** Runs `test` with a new site of every type at each point added to `seen`. */
function withSites<T>(sensing: Sensing, target: number, seen: Sightings, z: number, points: Point[], test: () => T): T {
  const { targets, types, sites } = sensing.scene;
  const place = placeOf(targets, target);
  const { count } = seen;
  points.forEach(([x, y], i) =>
    types.forEach((_, type) => sensing.addLink({ x, y, z, type, site: sites.count + i }, place, seen)),
  );
  const result = test();
  seen.count = count;
  return result;
}

/**
 * The fewest places found at height z that, with the options in `seen`, cover the target. Places by a wall are
 * tried first.
 */
export function newSitesFor(sensing: Sensing, target: number, options: Sightings, z: number): Point[] | undefined {
  const { scene } = sensing;
  const { floor, targets, types, units } = scene;
  const [rule, place] = [ruleOf(scene, target), placeOf(targets, target)];
  const seen = bestChoice(rule, options);
  const dz = z - place.z;
  const flat = (slant: number): number => Math.sqrt(Math.max(0, slant ** 2 - dz ** 2));
  const near = flat(Math.max(rule.spec.minRange, rule.accuracy ? NEAREST_FOR_ACCURACY_METRES * floor.metre : 0));
  const far = Math.min(
    flat(Math.max(...types.map((_, type) => sensing.limitsOf(target).reach(type)))),
    near + SEARCH_METRES * floor.metre,
  );
  const allowed = leavesGridsAlone(scene);
  const usable = (points: Point[], metres: number): Point[] =>
    points
      .map(([x, y]): Point => [round(x, decimalsFor(metres, units)), round(y, decimalsFor(metres, units))])
      .filter(
        ([x, y]) =>
          allowed([x, y]) &&
          floor.locate(x, y, z).standing === Standing.Free &&
          types.some((_, type) => typeof sensing.link({ x, y, z, type, site: -1 }, place) !== 'string'),
      );
  const covers = (points: Point[]): boolean => withSites(sensing, target, seen, z, points, () => canCover(rule, seen));

  const walls = usable(byWalls(scene, target, far, z), 0.01);
  const rings = inTheOpen(scene, target, near, far, seen.count > 0 ? seen.bearing(0) : 0);
  const anywhere = [...walls, ...usable(rings, 0.01)];
  // Only a rule at the very limit needs coordinates finer than a centimetre.
  const exact = [...anywhere, ...usable(rings, 1e-8)];
  const widest = (points: Point[]): number =>
    withSites(sensing, target, seen, z, points, () => {
      const pair = rule.bestPair(seen);
      return pair ? seen.angle(...pair) : 0;
    });
  const few = (points: Point[]): Point[] => {
    if (!rule.accuracy) return points;
    const offers = points.map((point) => {
      const own = new Sightings();
      return withSites(sensing, target, own, z, [point], () => own.only(own.items()));
    });
    return shortlist(rule.accuracy, seen, offers, floor.metre).map((offer) => points[offer]);
  };
  const found = [walls, anywhere, exact]
    .map(few)
    .flatMap((points) => (covers(points) ? [fewestOf(points, covers, widest)] : []))
    .filter((points) => !rule.accuracy || points.length <= rule.needed + MOST_FOR_ACCURACY);
  return found.sort((a, b) => a.length - b.length).at(0);
}

/** A minimal subset of `points` that still covers, ending in the point that gives the best angle. */
function fewestOf(points: Point[], covers: (points: Point[]) => boolean, angle: (points: Point[]) => number): Point[] {
  const chosen: Point[] = [];
  for (let rest = points; ;) {
    const finishers = points.filter((point) => !chosen.includes(point) && covers([...chosen, point]));
    if (finishers.length > 0) {
      const angles = finishers.map((point) => angle([...chosen, point]));
      return [...chosen, finishers[angles.indexOf(Math.max(...angles))]];
    }
    // The point that completes the shortest covering prefix cannot be done without.
    const needed = rest.findIndex((_, i) => covers([...chosen, ...rest.slice(0, i + 1)]));
    chosen.push(rest[needed]);
    rest = rest.slice(0, needed);
  }
}
