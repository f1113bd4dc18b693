// A short way through some places, from the first of them.
import { BoxIndex } from '../../geometry/box-index';

const NEIGHBOURS = 12;
const MOST_PASSES = 20;
const MOST_MOVED = 3;
const LEAST_GAIN = 1e-6;

export interface Stop {
  x: number;
  y: number;
}

/** The length of a leg, which is the same both ways. With no `to`, that of leaving after the last stop. */
type Leg = (from: number, to?: number) => number;

function nearestFirst(stops: Stop[], index: BoxIndex, leg: Leg): number[] {
  const tour = [0];
  const visited = new Set(tour);
  for (let at = 0; tour.length < stops.length;) {
    const near = index.nearest(stops[at].x, stops[at].y, NEIGHBOURS, Infinity, (other) => !visited.has(other));
    at = near.reduce((best, other) => (leg(at, other) < leg(at, best) ? other : best));
    tour.push(at);
    visited.add(at);
  }
  return tour;
}

/** 2-opt: turns round the stretch after place `i`, up to place `j`, if that is shorter. */
function reverse(tour: number[], i: number, j: number, leg: Leg): boolean {
  if (i < 0 || j - i < 2) return false;
  const [a, b, c, d] = [tour[i], tour[i + 1], tour[j], tour.at(j + 1)];
  if (leg(a, b) + leg(c, d) - leg(a, c) - leg(b, d) < LEAST_GAIN) return false;
  tour.splice(i + 1, j - i, ...tour.slice(i + 1, j + 1).reverse());
  return true;
}

/** Or-opt, which picks up stragglers: moves a few stops from place `i` to just after place `j`, if that is shorter. */
function move(tour: number[], i: number, j: number, leg: Leg): boolean {
  if (i < 1 || j < 0) return false;
  for (let end = i + 1; end <= Math.min(tour.length, i + MOST_MOVED) && (j < i - 1 || j >= end); end++) {
    const run = tour.slice(i, end);
    const detour = (from: number, to: number | undefined, through: number[]): number =>
      leg(from, through[0]) + leg(through[through.length - 1], to) - leg(from, to);
    const saved = detour(tour[i - 1], tour.at(end), run);
    const way = [run, run.toReversed()].find((each) => saved - detour(tour[j], tour.at(j + 1), each) >= LEAST_GAIN);
    if (!way) continue;
    tour.splice(i, run.length);
    tour.splice(j < i ? j + 1 : j + 1 - run.length, 0, ...way);
    return true;
  }
  return false;
}

/** The stops in order. `walk` is the length between two, and `leave` what it costs to end at one. */
export function shortTour<T extends Stop>(
  stops: T[],
  walk: (from: T, to: T) => number,
  leave: (last: T) => number = () => 0,
): T[] {
  const known = new Map<number, number>();
  const leg: Leg = (from, to) => {
    if (to === undefined) return leave(stops[from]);
    const [a, b] = from < to ? [from, to] : [to, from];
    const length = known.get(a * stops.length + b) ?? walk(stops[a], stops[b]);
    known.set(a * stops.length + b, length);
    return length;
  };
  const index = new BoxIndex(stops.length, (i) => [stops[i].x, stops[i].y, stops[i].x, stops[i].y]);
  const neighbours = stops.map(({ x, y }) => index.nearest(x, y, NEIGHBOURS));
  const tour = nearestFirst(stops, index, leg);
  const improve = (i: number, j: number): boolean => {
    const [low, high] = i < j ? [i, j] : [j, i];
    return (
      reverse(tour, low, high, leg) ||
      reverse(tour, low - 1, high - 1, leg) ||
      move(tour, i, j, leg) ||
      move(tour, i, j - 1, leg)
    );
  };
  for (let pass = 0, improved = true; improved && pass < MOST_PASSES; pass++) {
    improved = false;
    for (const [stop, others] of neighbours.entries()) {
      for (const other of others) if (improve(tour.indexOf(stop), tour.indexOf(other))) improved = true;
      // The end is a neighbour of every stop.
      if (improve(tour.indexOf(stop), tour.length - 1)) improved = true;
    }
  }
  return tour.map((stop) => stops[stop]);
}
