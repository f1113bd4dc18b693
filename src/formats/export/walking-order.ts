// The order in which one person would visit the sensors: a short tour that finishes a room before it leaves.
import { BoxIndex } from '../../geometry/box-index';
import type { Floor } from '../../geometry/floor';
import { sees } from '../../geometry/sight-line';
import type { Scene, Sensor } from '../../plan/scene';

/** What going round by a door is taken to add, in metres. Drawings often show doors shut, so no route is traced. */
const DETOUR = 12;
const NEIGHBOURS = 12;
const MOST_PASSES = 20;

type Walk = (from: number, to: number) => number;

function walksBetween(floor: Floor, sensors: Sensor[]): Walk {
  const spots = sensors.map(({ x, y, z }) => floor.locate(x, y, z));
  const known = new Map<number, number>();
  return (from, to) => {
    const [a, b] = from < to ? [from, to] : [to, from];
    const key = a * spots.length + b;
    let length = known.get(key);
    if (length === undefined) {
      const [p, q] = [spots[a], spots[b]];
      length = Math.hypot(p.x - q.x, p.y - q.y) / floor.metre + (sees(floor, p, q) ? 0 : DETOUR);
      known.set(key, length);
    }
    return length;
  };
}

/** From the first sensor, always on to the nearest that is left. */
function nearestFirst(sensors: Sensor[], index: BoxIndex, walk: Walk): number[] {
  const tour = [0];
  const visited = new Set(tour);
  for (let at = 0; tour.length < sensors.length;) {
    const near = index.nearest(sensors[at].x, sensors[at].y, NEIGHBOURS, Infinity, (other) => !visited.has(other));
    at = near.reduce((best, other) => (walk(at, other) < walk(at, best) ? other : best));
    tour.push(at);
    visited.add(at);
  }
  return tour;
}

/** 2-opt: turns a stretch round wherever that shortens the tour. The start stays, and the end is free. */
function untangled(first: number[], neighbours: number[][], walk: Walk): number[] {
  const tour = [...first];
  const place: number[] = new Array<number>(tour.length);
  tour.forEach((sensor, i) => (place[sensor] = i));
  const leg = (i: number, j: number): number => (j < tour.length ? walk(tour[i], tour[j]) : 0);
  const reverseIfShorter = (i: number, j: number): boolean => {
    if (i < 0 || j - i < 2 || leg(i, j) + leg(i + 1, j + 1) > leg(i, i + 1) + leg(j, j + 1) - 1e-6) return false;
    tour
      .slice(i + 1, j + 1)
      .reverse()
      .forEach((sensor, k) => (tour[(place[sensor] = i + 1 + k)] = sensor));
    return true;
  };
  for (let pass = 0, improved = true; improved && pass < MOST_PASSES; pass++) {
    improved = false;
    for (const [sensor, others] of neighbours.entries()) {
      for (const other of others) {
        const [i, j] = [place[sensor], place[other]].sort((a, b) => a - b);
        if (reverseIfShorter(i, j) || reverseIfShorter(i - 1, j - 1)) improved = true;
      }
    }
  }
  return tour;
}

/** The number of each sensor of the placement, from 1 at the top left. The placement's own order does not count. */
export function walkingNumbers({ floor, placement }: Scene): number[] {
  if (placement.length === 0) return [];
  const sensors = [...placement].sort(
    (a, b) => a.x - a.y - (b.x - b.y) || a.x - b.x || a.z - b.z || (a.id < b.id ? -1 : 1),
  );
  const index = new BoxIndex(sensors.length, (i) => [sensors[i].x, sensors[i].y, sensors[i].x, sensors[i].y]);
  const walk = walksBetween(floor, sensors);
  const neighbours = sensors.map(({ x, y }) => index.nearest(x, y, NEIGHBOURS));
  const tour = untangled(nearestFirst(sensors, index, walk), neighbours, walk);
  const numbers = new Map(tour.map((sensor, i) => [sensors[sensor], i + 1]));
  return placement.map((sensor) => numbers.get(sensor) as number);
}
