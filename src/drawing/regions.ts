// The parts of the floor where something holds, as rings. The core is asked about each place.
import { ruleOf } from '../coverage/rule';
import { Status, type Verdict } from '../coverage/judge';
import { Lookout, mediumOf } from '../sensing/medium';
import { Sightings } from '../sensing/sightings';
import { Sensing } from '../sensing/sensing';
import { addSensor, seenBy } from '../sensing/serving';
import { boxAround, cornersOf, midpoint, overlap, padded } from '../geometry/box';
import { BoxIndex } from '../geometry/box-index';
import { boxOf, type Box, type Point } from '../geometry/point';
import { isSample, type RuleSpec, type Scene, type Sensor } from '../plan/scene';
import { fromCells, ringsAround } from './contours';
import { centresOf, rasterOver, withSitesAt, withTargetsAt, type Places } from './probe';
import { typicalHeight, typicalRule } from './typical';

const CELLS = 24_000;
const HALVINGS = 5;

/** Rings by the even-odd rule. A coarse raster finds them, and bisection moves each corner onto the true edge. */
export function regionWhere(box: Box | undefined, holds: (places: Places) => Uint8Array, cells = CELLS): Point[][] {
  if (!box) return [];
  const raster = rasterOver(padded(box, (box.maxX - box.minX + box.maxY - box.minY) / 200), cells);
  const inside = holds(centresOf(raster));
  const isInside = ([column, row]: Point): boolean =>
    column > 0 && column < raster.columns && inside[Math.floor(row) * raster.columns + Math.floor(column)] === 1;
  const rings = ringsAround(raster, inside, 1);
  // A corner lies midway between a cell centre that is in and one that is out.
  const spans = rings.flat().map(([column, row]) => {
    const [across, up] = Number.isInteger(column) ? [0.5, 0] : [0, 0.5];
    const ends: Point[] = [
      [column - across, row - up],
      [column + across, row + up],
    ];
    return (isInside(ends[0]) ? ends : ends.reverse()).map((end) => fromCells(raster, end));
  });
  const middle = ([a, b]: Point[]): Point => midpoint(a, b);
  for (let halving = 0; halving < HALVINGS; halving++) {
    const middles = spans.map(middle);
    const [x, y] = [0, 1].map((axis) => Float64Array.from(middles, (point) => point[axis]));
    holds({ x, y, index: BoxIndex.ofPoints(x, y) }).forEach((held, i) => (spans[i][held ? 0 : 1] = middles[i]));
  }
  let corner = 0;
  return rings.map((ring) => ring.map(() => middle(spans[corner++])));
}

/** Holds all that a sensor type reaches from a point, up to a height. Only what blocks that type bounds it. */
function sightBox(scene: Scene, [x, y, z]: number[], type: number, rule: RuleSpec, highest: number): Box {
  const range = scene.types[type].range ?? rule.range;
  if (!rule.lineOfSight) return boxAround(x, y, range);
  return new Lookout(mediumOf(scene, type)).lookFrom(scene.floor.locate(x, y, z), range, highest).box;
}

const boxSeenBy = (scene: Scene, { x, y, z, type }: Sensor): Box =>
  sightBox(scene, [x, y, z], type, typicalRule(scene), typicalHeight(scene.targets));

/** The places within `box` that a sensor serves. */
export const regionSeenBy = (scene: Scene, sensor: Sensor, box: Box, cells = CELLS): Point[][] =>
  regionWhere(
    overlap(box, boxSeenBy(scene, sensor)),
    (places) => {
      const served = new Uint8Array(places.x.length);
      for (const place of new Sensing(withTargetsAt(scene, places)).targetsOf(sensor)) served[place] = 1;
      return served;
    },
    cells,
  );

/** The places where two sensors are a good pair: in the open, the paper's two disks less their overlap. */
export const regionOfPair = (scene: Scene, a: Sensor, b: Sensor, box: Box): Point[][] =>
  regionWhere(overlap(box, boxSeenBy(scene, a), boxSeenBy(scene, b)), (places) => {
    const good = new Uint8Array(places.x.length);
    for (const place of targetsOfPair(withTargetsAt(scene, places), a, b)) good[place] = 1;
    return good;
  });

/** The targets for which two sensors are a good pair. */
export function targetsOfPair(scene: Scene, a: Sensor, b: Sensor): Int32Array {
  const sensing = new Sensing(scene);
  const [first, second] = [sensing.servedBy(a), sensing.servedBy(b)];
  const inFirst = new Int32Array(scene.targets.count).fill(-1);
  first.targets.forEach((target, i) => (inFirst[target] = i));
  const seen = new Sightings();
  return second.targets.filter((target, i) => {
    if (inFirst[target] < 0) return false;
    addSensor(seen.clear(), scene, target, a, 0, first.variances?.[inFirst[target]]);
    addSensor(seen, scene, target, b, 1, second.variances?.[i]);
    return ruleOf(scene, target).pair.isGood(seen, 0, 1);
  });
}

/** 1 for each of the scene's sites where one more sensor would cover the target. `firstId` renumbers the sites. */
function fixesAmong(scene: Scene, { sensors, serving }: Verdict, target: number, firstId: number): Uint8Array {
  const sensing = new Sensing(scene);
  const rule = ruleOf(scene, target);
  const options = sensing.addSiteOptions(target, new Sightings());
  const seen = seenBy(new Sightings(), scene, sensors, serving, target);
  const fixes = new Uint8Array(scene.sites.count);
  for (let i = 0; i < options.count; i++) {
    seen.add(
      options.dx[i],
      options.dy[i],
      options.dz[i],
      options.variance[i],
      options.type[i],
      firstId + options.site[i],
      -1,
    );
    if (rule.covers(seen)) fixes[options.site[i]] = 1;
    seen.count--;
  }
  return fixes;
}

/** 1 for each free site where one more sensor would cover the target. */
export function sitesThatFix(scene: Scene, verdict: Verdict, target: number): Uint8Array {
  const fixes = fixesAmong(scene, verdict, target, 0);
  for (const { site } of verdict.sensors) if (site >= 0) fixes[site] = 0;
  return fixes;
}

/** The places where one more sensor would cover the target: the paper's double wedge, cut by range and walls. */
export function regionThatFixes(scene: Scene, verdict: Verdict, target: number, box: Box): Point[][] {
  const { x, y, z, rule } = scene.targets;
  const spec = scene.rules[rule[target]];
  if (spec.pairs) return [];
  const eye = [x[target], y[target], z[target]];
  const boxes = scene.types.map((_, type) => sightBox(scene, eye, type, spec, typicalHeight(scene.sites)));
  const inSight = boxOf(boxes.flatMap(cornersOf)) as Box;
  return regionWhere(overlap(box, inSight), (places) =>
    fixesAmong(withSitesAt(scene, places), verdict, target, scene.sites.count),
  );
}

/** How many targets a sensor serves, and 1 for each that is covered now and would not be without it. */
export function dependantsOf(scene: Scene, verdict: Verdict, sensor: number): { served: number; needy: Uint8Array } {
  const { sensors, serving, status } = verdict;
  const sensing = new Sensing(scene);
  const served = sensing.targetsOf(sensors[sensor]).filter((target) => !isSample(scene, target));
  const needy = new Uint8Array(scene.targets.count);
  const [seen, others] = [new Sightings(), new Sightings()];
  for (const target of served) {
    if (status[target] !== Status.Covered) continue;
    seenBy(seen, scene, sensors, serving, target);
    others.clear();
    for (let i = 0; i < seen.count; i++) if (seen.ref[i] !== sensor) others.addFrom(seen, i);
    needy[target] = Number(!ruleOf(scene, target).covers(others));
  }
  return { served: served.length, needy };
}
