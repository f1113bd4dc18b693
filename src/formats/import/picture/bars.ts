// The straight strokes of even width in a mask. Walls are made of them, and lettering, symbols and arrowheads are not.
import { BoxIndex } from '../../../geometry/box-index';
import { DEGREE, distance, type Point } from '../../../geometry/point';
import { leftOf } from '../../../geometry/segment';
import { blank, cellAt, distancesTo, pointOf, quantile, ridgesOf, STEP, type Grid } from './grid';

/** In cells. */
export interface Bar {
  from: Point;
  to: Point;
  width: number;
  length: number;
}

/** A stroke ends where it narrows to the first share of its width. Past the second, it is crossing something. */
const EVEN = { least: 0.62, most: 1.35 };
/** A bar is this many times as long as it is wide, at the least. */
const SLENDER = 1.5;
/** The most that a bar crosses. */
const CROSSING = { widths: 3, cells: 10 };
const TURN = 6 * DEGREE;
/** A slanting way must be this much better than a level or an upright one. */
const SQUARE_FIRST = 1.08;

/** The point at a share of the way along a bar, and some cells to its side. */
export function along({ from, to, length }: Bar, share: number, aside = 0): Point {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  return [from[0] + share * dx - (aside * dy) / length, from[1] + share * dy + (aside * dx) / length];
}

export const barBetween = (from: Point, to: Point, width: number): Bar => ({
  from,
  to,
  width,
  length: distance(from, to),
});

export const barsAlong = (line: Point[], width: number): Bar[] =>
  line.slice(1).map((to, i) => barBetween(line[i], to, width));

export const lengthened = (bar: Bar, by: number): Bar =>
  barBetween(along(bar, -by / bar.length), along(bar, 1 + by / bar.length), bar.width);

const SAMPLES = Array.from({ length: 16 }, (_, i) => (i + 0.5) / 16);

/** The share of a bar's length at which a test holds. */
export const shareOf = (test: (share: number) => boolean): number => SAMPLES.filter(test).length / SAMPLES.length;

export const lengthOf = (bars: Bar[]): number => bars.reduce((sum, { length }) => sum + length, 0);

/** The width that this share of the bars' length lies under. */
export function widthAt(bars: Bar[], share: number): number {
  let left = share * lengthOf(bars);
  return bars.toSorted((a, b) => a.width - b.width).find(({ length }) => (left -= length) <= 0)?.width ?? 0;
}

/** From 0, for parallel bars, to a right angle. */
export function angleBetween(a: Bar, b: Bar): number {
  const dot = (a.to[0] - a.from[0]) * (b.to[0] - b.from[0]) + (a.to[1] - a.from[1]) * (b.to[1] - b.from[1]);
  return Math.acos(Math.min(1, Math.abs(dot) / a.length / b.length));
}

/** Paints a bar, larger by `margin` all round. The grid's rim stays clear. */
function paint(grid: Grid, bar: Bar, margin: number): void {
  const [x, y] = bar.from;
  const dx = (bar.to[0] - x) / bar.length;
  const dy = (bar.to[1] - y) / bar.length;
  const half = bar.width / 2 + margin;
  // Steps of 0.7 leave no cell out at any slant.
  for (let on = -margin; on <= bar.length + margin; on += 0.7) {
    for (let aside = -half; aside <= half; aside += 0.7) {
      const column = Math.floor(x + on * dx - aside * dy);
      const row = Math.floor(y + on * dy + aside * dx);
      if (column > 1 && row > 1 && column < grid.width - 2 && row < grid.height - 2)
        grid.data[row * grid.width + column] = 1;
    }
  }
}

/** Makes one bar of those that are as wide and go on in one line, as where a line crosses a hollow wall. */
export function mended(bars: Bar[], gap: number): Bar[] {
  const index = new BoxIndex(bars.length, (i) => [...bars[i].from, ...bars[i].to]);
  const used = new Set<Bar>();
  return bars
    .toSorted((a, b) => b.length - a.length)
    .flatMap((first) => {
      if (used.has(first)) return [];
      used.add(first);
      let bar = first;
      for (const way of [0, 1]) {
        for (;;) {
          const { from, to, width } = bar;
          const goesOn = (other: Bar): boolean =>
            !used.has(other) &&
            Math.abs(other.width - width) < 0.15 * width + 1 &&
            [other.from, other.to].every((end) => Math.abs(leftOf(end, from, to)) < 0.25 * width + 1) &&
            Math.min(distance(to, other.from), distance(to, other.to)) < gap;
          const next = index
            .near(...to, gap)
            .map((i) => bars[i])
            .find(goesOn);
          if (!next) break;
          used.add(next);
          const [end] = [next.from, next.to, to].sort((p, q) => distance(from, q) - distance(from, p));
          bar = barBetween(from, end, width);
        }
        if (way === 0) bar = { ...bar, from: bar.to, to: bar.from };
      }
      return [bar];
    });
}

export function painted(size: Grid, bars: Bar[], margin = 0): Grid {
  const grid = blank(size);
  for (const bar of bars) if (bar.length > 0) paint(grid, bar, margin);
  return grid;
}

/** The bar through a cell in the middle of a stroke. `far` is each cell's distance from the paper. */
function barThrough(mask: Grid, far: Uint16Array, cell: number): Bar {
  const [x, y] = pointOf(mask, cell);
  const depth = far[cell];
  const stride = Math.max(1, depth / STEP / 3);
  const [widest, crossing] = [EVEN.most * depth + 2, (CROSSING.widths * 2 * depth) / STEP + CROSSING.cells];
  const depthAt = (angle: number, on: number): number =>
    far[cellAt(mask, x + on * Math.cos(angle), y + on * Math.sin(angle))];
  const merit = (angle: number): number => {
    let sum = 0;
    for (let way = -stride; way <= stride; way += 2 * stride) {
      const dx = way * Math.cos(angle);
      const dy = way * Math.sin(angle);
      for (let i = 1, here = depth, wide = 0; here >= EVEN.least * depth && wide * stride < crossing; i++) {
        wide = here > widest ? wide + 1 : 0;
        if (wide === 0) sum += Math.min(here, depth);
        here = far[cellAt(mask, x + i * dx, y + i * dy)];
      }
    }
    return sum;
  };
  let [angle, best] = [0, 0];
  const consider = (other: number, bonus = 1): void => {
    const value = bonus * merit(other);
    if (value > best) [angle, best] = [other, value];
  };
  for (let other = TURN / 2; other < Math.PI; other += TURN) consider(other);
  for (let turn = TURN / 2; turn > TURN / 40; turn /= 2)
    for (const other of [angle - turn, angle + turn]) consider(other);
  for (const square of [0, Math.PI / 2]) consider(square, SQUARE_FIRST);

  const depths: number[] = [];
  const [from, to] = [-1, 1].map((way): Point => {
    let end = 0;
    for (let on = 0, here = depth; here >= EVEN.least * depth; here = depthAt(angle, way * ++on)) {
      if (here <= widest) {
        depths.push(here);
        end = on;
      } else if (on - end > crossing) break;
    }
    end = way * (end + (EVEN.least * depth) / STEP);
    return [x + end * Math.cos(angle), y + end * Math.sin(angle)];
  });
  return barBetween(from, to, (2 * quantile(depths, 0.5)) / STEP - 0.5);
}

/** The bars whose widths lie in this range. */
export function barsOf(mask: Grid, least: number, most: number): Bar[] {
  const far = distancesTo(mask, 0);
  const ridges = ridgesOf(mask, far).filter(({ width }) => width >= least && width <= most);
  const met = blank(mask);
  const bars: Bar[] = [];
  // The commonest widths go first, so that a bar is not measured from a bump on it.
  const counts = new Map<number, number>();
  for (const { cell } of ridges) counts.set(far[cell], (counts.get(far[cell]) ?? 0) + 1);
  ridges.sort((a, b) => (counts.get(far[b.cell]) ?? 0) - (counts.get(far[a.cell]) ?? 0));
  for (const { cell } of ridges) {
    if (met.data[cell]) continue;
    const bar = barThrough(mask, far, cell);
    paint(met, { ...bar, width: bar.width / 2 }, 1);
    if (bar.length >= SLENDER * bar.width && bar.width >= least - 1) bars.push(bar);
  }
  return bars;
}
