// What a placement misses of the areas, as people read it: patches with a size, a place and a shape.
import type { Patch } from '../coverage/area/patches';
import { placeAt } from '../coverage/area/tiles';
import { Status, type Verdict } from '../coverage/judge';
import { round, type Point } from '../geometry/point';
import { ringsOfRuns } from '../geometry/runs';
import type { Units } from '../plan/format';
import type { Area, Place, Scene } from '../plan/scene';
import { withPlaces } from '../plan/with-places';
import { formatPoint } from '../plan/words';

export interface MissedPatch extends Patch {
  area: Area;
  status: number;
  /** In square units. */
  size: number;
  /** That of its middle. */
  place: Place;
}

/** The largest first. */
export function missedPatches({ areas }: Scene, verdict: Verdict): MissedPatch[] {
  const ofStatus = (area: Area, patches: Patch[], status: number): MissedPatch[] =>
    patches.map((patch) => {
      return { ...patch, area, status, size: patch.points * area.spacing ** 2, place: placeAt(area, ...patch.middle) };
    });
  return areas
    .flatMap((area, i) => [
      ...ofStatus(area, verdict.areas[i].uncovered, Status.Uncovered),
      ...ofStatus(area, verdict.areas[i].uncoverable, Status.Uncoverable),
    ])
    .sort((a, b) => b.size - a.size);
}

export const sizeOfPatches = (patches: MissedPatch[]): number => patches.reduce((sum, { size }) => sum + size, 0);

export const sizeOfArea = ({ count, spacing }: Area): number => count * spacing ** 2;

/** No finer than tells one point of the area from the next. */
export function formatPlace({ spacing }: Area, { x, y }: Place, units: Units): string {
  const decimals = Math.max(0, Math.ceil(-Math.log10(2 * spacing) - 1e-9));
  return formatPoint(round(x, decimals), round(y, decimals), units);
}

/** A corner of an area's cells, in the plan's coordinates. Each point is the middle of its cell. */
export const cellCorner = ({ xs, ys, spacing }: Area, [column, row]: Point): Point => [
  xs[0] + (column - 0.5) * spacing,
  ys[0] + (row - 0.5) * spacing,
];

/** The rings round some runs of an area's points. For a patch, the first is its outside and the rest are its holes. */
export const outlineOf = (area: Area, runs: Int32Array): Point[][] =>
  ringsOfRuns(runs).map((ring) => ring.map((corner) => cellCorner(area, corner)));

/** The scene with some places of an area as its only targets, each named by where it is. */
export const withPlacesOf = (scene: Scene, area: Area, places: Place[]): Scene =>
  withPlaces(scene, places, (place) => `the floor near ${formatPlace(area, place, scene.units)}`, area.entry);
