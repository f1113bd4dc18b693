// Walls that are drawn as two lines, with paper or hatching between them.
import type { Point } from '../../../geometry/point';
import { along, barsOf, lengthened, lengthOf, mended, painted, shareOf, type Bar } from './bars';
import { fullness, maskOf, middleOf, pocketsOf, shareIn, spanOf, type Blob } from './blobs';
import * as G from './grid';
import type { Grid } from './grid';
import { isLeaf, withBranches, withoutRules } from './joining';
import type { Survey } from './survey';

/** Metres: the most paper between a wall's two lines, and a length that furniture seldom has. */
const [WIDEST, LONG] = [0.6, 2.4];
/** The same paper against the plan's longer side, where the scale is a mere guess. */
const WIDEST_UNSCALED = 0.035;
/** Metres. A smaller pocket is a cell of hatching. */
const CELL = 0.16;
/** Cells. Lines twice this far apart are one stroke. */
const FUSED = 1.5;
/** The walls of one width come to this share of those of the commonest. */
const COMMON = 0.2;
/** Metres. */
const GLAZING = 0.25;
/** A strip is this many times as long as it is wide. */
const SLENDER = 4;
/** Walls are of one width to within this share, and a cell. */
const ALIKE = 0.12;

/** Metres, and how many of one size a floor has at the least. */
const COLUMN = { least: 0.22, most: 0.9, clear: 0.25, count: 3 };

export interface Hollows {
  /** The lines, with hatching and the narrowest gaps filled. */
  lines: Grid;
  /** The pockets of paper that are no wider than a wall. */
  strips: Blob[];
  bars: Bar[];
  /** Finds the long bars that are drawn in faint lines only, as glazing is. */
  pale: () => Bar[];
}

/** Whether a line runs along each side of a bar, and mostly bounds it there. A heap of small things has none. */
export function hasFaces(bar: Bar, ink: Grid): boolean {
  const isAt = (share: number, side: number, out: number): boolean =>
    G.isSet(ink, along(bar, share, side * (bar.width / 2 + out)));
  const isFace = (share: number, side: number): boolean =>
    [-2.5, -1.5, -0.5, 0.5].some((out) => isAt(share, side, out));
  return [-1, 1].every(
    (side) =>
      shareOf((share) => isFace(share, side)) > 0.75 &&
      shareOf((share) => isFace(share, side) && ![2, 5].every((out) => isAt(share, side, out))) > 0.45,
  );
}

/** `heavy` is the least width of two lines with paper between them. */
export function hollowsOf(survey: Survey, heavy: number, metre: number, isScaled: boolean): Hollows {
  const { network, ink, reach, pen } = survey;
  const widest = Math.max(WIDEST * metre, isScaled ? 0 : WIDEST_UNSCALED * reach);
  const drawn = G.both(ink, network);
  const pockets = pocketsOf(drawn);
  const cells = maskOf(
    ink,
    pockets.filter((pocket) => spanOf(pocket) < CELL * metre),
  );
  const lines = G.either(drawn, G.shrink(G.grow(G.either(drawn, cells), FUSED), FUSED));
  const far = G.distancesTo(drawn, 1);
  const strips = pockets.filter((pocket) => pocket.cells.every((cell) => far[cell] < 0.72 * widest * G.STEP));

  const channelsIn = (mask: Grid, most: number, gap: number): Bar[] => {
    const channels = barsOf(G.without(G.withinRim(mask), mask), 2 * FUSED, most);
    const walls = channels.map((bar) => ({ ...lengthened(bar, pen), width: bar.width + 2 * pen }));
    return mended(walls, gap).filter((bar) => hasFaces(bar, mask));
  };
  const bars = [
    ...channelsIn(lines, widest, 2 * pen + 6),
    ...barsOf(lines, heavy, widest).filter((bar) => hasFaces(bar, drawn)),
  ];
  const isPale = (bar: Bar): boolean =>
    isLong(bar, metre / 2) && bar.width > (GLAZING * metre) / 2.5 && !hasFaces(bar, drawn);
  const most = GLAZING * metre;
  const pale = (): Bar[] => {
    const fused = G.shrink(G.grow(network, most / 4), most / 4);
    return [...channelsIn(fused, most, most), ...mended(barsOf(fused, heavy - 1, most), most)].filter(isPale);
  };
  return { lines, strips, bars: withoutRules(bars, reach), pale };
}

/** The insides of rings and squares of a column's size, with nothing but walls about them. */
export function columnsOf({ ink, pen }: Survey, walls: Grid, metre: number): Grid {
  const isClear = (pocket: Blob): boolean => {
    const [[x, y], radius] = [middleOf(pocket), 0.72 * spanOf(pocket) + 2 * pen + 3];
    const isInked = (share: number, out: number): boolean => {
      const point: Point = [x + out * Math.cos(2 * Math.PI * share), y + out * Math.sin(2 * Math.PI * share)];
      return G.isSet(ink, point) && !G.isSet(walls, point);
    };
    return (
      shareOf((share) =>
        [0, 0.2, 0.4, 0.6, 0.8, 1].some((step) => isInked(share, radius + step * COLUMN.clear * metre)),
      ) < 0.1
    );
  };
  const isColumn = (pocket: Blob): boolean =>
    spanOf(pocket) > COLUMN.least * metre &&
    spanOf(pocket) < COLUMN.most * metre &&
    Math.min(pocket.width, pocket.height) > 0.85 * spanOf(pocket) &&
    fullness(pocket) > 0.72 &&
    isClear(pocket);
  const columns = pocketsOf(ink).filter(isColumn);
  const isRepeated = (column: Blob): boolean =>
    columns.filter((other) => Math.abs(spanOf(other) / spanOf(column) - 1) < 0.1).length >= COLUMN.count;
  return G.grow(maskOf(ink, columns.filter(isRepeated)), pen);
}

export const isLong = ({ length, width }: Bar, metre: number): boolean =>
  length > Math.max(LONG * metre, SLENDER * width);

/** The bars of the widths that much of a plan's wall has. The gap behind a bed or a counter is seldom one of them. */
export function ofCommonWidths(bars: Bar[], metre: number): Bar[] {
  const telling = bars.filter(({ length, width }) => length > Math.max((LONG * metre) / 2, SLENDER * width));
  const weights = bars.map((bar) =>
    lengthOf(telling.filter(({ width }) => Math.abs(width - bar.width) < ALIKE * width + 1)),
  );
  const most = weights.reduce((a, b) => Math.max(a, b), 0);
  return bars.filter(
    (bar, i) => weights[i] > COMMON * most || (bar.length > 2 * LONG * metre && bar.width < 0.75 * WIDEST * metre),
  );
}

export function hollowWalls(
  { bars: all, strips, lines, pale }: Hollows,
  { swings, pen }: Survey,
  metre: number,
): { walls: Grid; bars: Bar[] } {
  const common = ofCommonWidths(all, metre);
  const long = common.filter((bar) => isLong(bar, metre));
  const short = common.filter(
    (bar) => !isLong(bar, metre) && bar.length > 2 * bar.width && !isLeaf(bar, long, swings, metre),
  );
  const bars = withBranches(lines, long, [...short, ...pale()], swings, metre);
  const straight = painted(lines, bars);
  // A strip follows its wall round corners and curves, and past whatever stands against it.
  const paper = maskOf(
    lines,
    strips.filter((strip) => shareIn(strip, straight) > (spanOf(strip) > LONG * metre ? 0.3 : 0.6)),
  );
  return { walls: G.either(straight, G.either(paper, G.both(lines, G.grow(paper, pen + 1)))), bars };
}
