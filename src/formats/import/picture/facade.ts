// Closes the outer wall across its windows and doors: the cheapest way round a building, along walls and then lines.
import { convexHull } from '../../../geometry/hull';
import type { Point } from '../../../geometry/point';
import { withPockets } from './blobs';
import * as G from './grid';
import type { Grid } from './grid';

/** The way is found on cells this many times as large. */
const COARSE = 3;
/** What a step costs. One `depth` within the building's envelope or outside it, it costs 1 more. */
const COST = { wall: 6, line: 8, paper: 42 };
/** Shares of the building's longer side. The envelope crosses gaps of twice `gap`. */
const ENVELOPE = { gap: 0.12, depth: 0.008 };
const MOST_FOR_DEPTH = 4;

/** A stretch of the way round that is not wall. */
export interface Opening {
  points: Point[];
  /** The length of it on which nothing is drawn. */
  bare: number;
}

export interface Facade {
  ring: Point[];
  openings: Opening[];
}

function coarsened(mask: Grid, pad: number): Grid {
  const [width, height] = [mask.width, mask.height].map((side) => Math.ceil(side / COARSE) + 2 * pad);
  const coarse = G.blank({ width, height });
  for (let cell = mask.data.indexOf(1); cell >= 0; cell = mask.data.indexOf(1, cell + 1))
    coarse.data[(((cell / mask.width / COARSE) | 0) + pad) * width + (((cell % mask.width) / COARSE) | 0) + pad] = 1;
  return coarse;
}

/** Dijkstra's search, with a bucket for each total. The grid's rim costs 0, and is not entered. */
function cheapestWay({ width, data: costs }: Grid, from: number, to: number, totals: Int32Array): number[] {
  const steps = [-1, 1, -width, width, -width - 1, -width + 1, width - 1, width + 1];
  const priceOf = (cell: number, step: number): number => (step < 4 ? G.STEP : 7) * costs[cell];
  const buckets: (number[] | undefined)[] = [undefined, [from]];
  const reached = [from];
  totals[from] = 1;
  for (let total = 1; total < buckets.length && !(totals[to] > 0 && totals[to] <= total); total++) {
    for (const cell of buckets[total] ?? []) {
      if (totals[cell] !== total) continue;
      for (let step = 0; step < steps.length; step++) {
        const next = cell + steps[step];
        const sum = total + priceOf(next, step);
        if (costs[next] === 0 || (totals[next] > 0 && totals[next] <= sum)) continue;
        totals[next] = sum;
        reached.push(next);
        while (buckets.length <= sum) buckets.push(undefined);
        (buckets[sum] ??= []).push(next);
      }
    }
  }
  const way: number[] = [];
  for (let cell = to; cell !== from; way.push(cell)) {
    const leads = (step: number, i: number): boolean =>
      totals[cell - step] > 0 && totals[cell - step] + priceOf(cell, i) === totals[cell];
    cell -= steps.find(leads) ?? cell - from;
  }
  for (const cell of reached) totals[cell] = 0;
  return way.reverse();
}

/** The way goes through the outermost points of `corners`. `side` is the building's longer side. */
export function facadeOf(walls: Grid, corners: Grid, lines: Grid, side: number): Facade {
  const gap = Math.ceil((ENVELOPE.gap * side) / COARSE);
  const pad = gap + 3;
  const [isWall, isCorner, isLine] = [walls, corners, lines].map((mask) => coarsened(mask, pad));
  const { width, height } = isWall;
  const far = G.distancesTo(withPockets(G.grow(isCorner, gap)), 0);
  const costs = G.blank(isWall);
  const ends: Point[] = [];
  for (let y = pad; y < height - pad; y++) {
    for (let x = pad, cell = y * width + x; x < width - pad; x++, cell++) {
      const depth = (Math.abs(far[cell] / G.STEP - gap) * COARSE) / (ENVELOPE.depth * side);
      const cost = isWall.data[cell] ? COST.wall : isLine.data[cell] ? COST.line : COST.paper;
      costs.data[cell] = cost + Math.min(MOST_FOR_DEPTH, Math.round(depth));
      if (isCorner.data[cell] && !(isCorner.data[cell - 1] && isCorner.data[cell + 1])) ends.push([x, y]);
    }
  }
  const hull = convexHull(ends).map(([x, y]) => y * width + x);
  const totals = new Int32Array(costs.data.length);
  const way = hull.flatMap((from, i) => cheapestWay(costs, from, hull[(i + 1) % hull.length], totals));
  const ring = way.map((cell) => G.pointOf(costs, cell).map((value) => (value - pad) * COARSE) as Point);

  const openings: Opening[] = [];
  way.forEach((cell, i) => {
    if (isWall.data[cell]) return;
    if (isWall.data[way[i - 1]]) openings.push({ points: [ring[i - 1]], bare: 0 });
    const opening = openings[openings.length - 1];
    opening.points.push(ring[i], ...(isWall.data[way[(i + 1) % way.length]] ? [ring[(i + 1) % way.length]] : []));
    if (!isLine.data[cell]) opening.bare += COARSE;
  });
  return { ring, openings };
}
