import { Bitmap, isEmptyTile, tileWithout } from '../../geometry/bitmap';
import type { Area, RuleSpec, Sensor } from '../../plan/scene';
import { Sensing } from '../../sensing/sensing';
import type { Sightings } from '../../sensing/sightings';
import { Rule, rulesOf, withRules } from '../rule';
import type { SiteOptions } from '../site-options';
import { AreaOptions } from './coverable';
import { patchesOf, type Patch } from './patches';
import { Settler } from './settle';
import { pointsIn, somePointIn, Tiles } from './tiles';

/** What a placement misses of one area. */
export interface AreaVerdict {
  uncovered: Patch[];
  uncoverable: Patch[];
}

/** Finds the worst figures of an area without a look at every point. */
export interface Extremes {
  /** What the worst point so far reached. Only the points that do worse are told of. */
  soFar: Partial<RuleSpec>;
  onCovered(seen: Sightings): void;
  /** Told of a sample of the uncovered points. */
  onUncovered(seen: Sightings): void;
}

/** Pixels decide who serves, so a stricter density takes footprints of its own. */
function sharperTiles({ scene }: Sensing, area: Area, sensors: Sensor[], minPixelDensity = 0): Tiles | undefined {
  if (minPixelDensity <= (scene.rules[area.rule].minPixelDensity ?? 0)) return undefined;
  return Tiles.of(new Sensing(withRules(scene, () => ({ minPixelDensity }))), area, sensors);
}

export function judgeArea(
  sensing: Sensing,
  area: Area,
  sensors: Sensor[],
  siteOptions: () => SiteOptions,
  extremes?: Extremes,
): AreaVerdict {
  const { points } = area;
  const rule = rulesOf(sensing.scene)[area.rule];
  const tiles = Tiles.of(sensing, area, sensors);
  const sharper = sharperTiles(sensing, area, sensors, extremes?.soFar.minPixelDensity);
  const settler = new Settler(area, rule);
  const stricter =
    extremes && new Settler(area, new Rule({ ...rule.spec, ...extremes.soFar, survive: 0 }, rule.types, rule.metre));
  const [uncovered, uncoverable] = [0, 1].map(() => new Bitmap(points.columns, points.rows));
  let options: AreaOptions | undefined;
  let hasTold = false;

  for (const tile of points.filledTiles()) {
    const servers = tiles.at(tile);
    const missed = settler.missedAmong(tile, points.tile(tile), servers);
    const covered = tileWithout(points.tile(tile), missed);
    if (stricter && !isEmptyTile(covered)) {
      const worse = pointsIn(stricter.missedAmong(tile, covered, sharper?.at(tile) ?? servers));
      // One point is told of in any case, as there may be no worst so far.
      if (!hasTold) worse.push(somePointIn(covered));
      hasTold = true;
      for (const point of worse) extremes.onCovered(settler.seenAt(tile, ...point, servers));
    }
    if (isEmptyTile(missed)) continue;
    const hopeless = (options ??= new AreaOptions(sensing, area, siteOptions())).uncoverableAmong(tile, missed);
    const rest = tileWithout(missed, hopeless);
    uncoverable.tile(tile).set(hopeless);
    uncovered.tile(tile).set(rest);
    if (extremes && !isEmptyTile(rest)) extremes.onUncovered(settler.seenAt(tile, ...somePointIn(rest), servers));
  }
  return options
    ? { uncovered: patchesOf(uncovered), uncoverable: patchesOf(uncoverable) }
    : { uncovered: [], uncoverable: [] };
}

export const pointsOf = (patches: Patch[]): number => patches.reduce((sum, { points }) => sum + points, 0);
