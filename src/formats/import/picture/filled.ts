// Walls that are filled in, with black or with any one shade.
import { along, barsOf, lengthOf, painted, shareOf, widthAt, type Bar } from './bars';
import { blobsOf, fullness, isSquarish, maskOf, shareIn, spanOf, type Blob } from './blobs';
import * as G from './grid';
import type { Grid } from './grid';
import { endsOn, isLeaf, withBranches, withoutRules } from './joining';
import type { Survey } from './survey';

/** The shades below which walls are looked for, and what each counts for. A pale one also takes in blurred lines. */
const TONES = [
  { limit: 150, worth: 1 },
  { limit: 95, worth: 0.85 },
  { limit: 190, worth: 0.68 },
  { limit: 228, worth: 0.5 },
];
/** A wall is this much darker than the floor on both its sides. */
const CONTRAST = 18;
/** A wall's shade varies by less along it. */
const MOTTLE = 25;
/** A filled wall is this many times as wide as the fine lines, and this many pixels at the least. */
const HEAVY = { ratio: 1.7, pixels: 1.7 };
/** Shares of the plan's longer side: a stroke this wide is a wall even if nothing thinner is drawn, and none is wider. */
const WIDTH = { wall: 0.0055, most: 0.07 };
/** A bar that tells what the walls are like is this long, against the plan's longer side and its own width. */
const TELLING = { reach: 0.04, widths: 5 };
/** A width that this share of all strokes come close to does not part two kinds of stroke. */
const CROWDED = 0.25;
/** Metres. */
const [LONG, THINNEST, WIDEST_BLOCK, WIDEST_PIER] = [1.25, 0.08, 1.7, 1.8];
/** Furniture is this much paler than the walls. */
const PALER = 60;

export interface Strokes {
  limit: number;
  mask: Grid;
  /** The least width of a wall. */
  heavy: number;
  bars: Bar[];
  /** The bars that can only be walls. */
  telling: Bar[];
  /** Their length, less for a pale limit. */
  merit: number;
}

/** Where the walls' own widths straddle it, as in a sketch, it goes below them. */
export function heavyWidth({ ink, network, pen, zoom, reach }: Survey): number {
  const least = Math.max(2.5, HEAVY.pixels * zoom);
  if (HEAVY.ratio * pen + 0.5 < WIDTH.wall * reach) return Math.max(least, HEAVY.ratio * pen + 0.5);
  const ridges = G.ridgesOf(G.both(ink, network));
  const isCrowded = (at: number): boolean =>
    ridges.filter(({ width }) => Math.abs(width / at - 1) < 0.25).length > CROWDED * ridges.length;
  let heavy = WIDTH.wall * reach;
  while (heavy > least && isCrowded(heavy)) heavy *= 0.85;
  return Math.max(least, heavy);
}

const shadeOf = (shades: Grid, bar: Bar, share: number, aside = 0): number =>
  shades.data[G.cellAt(shades, ...along(bar, share, aside))];

/** The heavy strokes in the shade that has the most of them. */
export function heavyStrokes(survey: Survey): Strokes {
  const { shades, coloured, reach, zoom } = survey;
  const least = heavyWidth(survey);
  // The blurred edge of something coloured is left when its colour is taken out, and has it on one side.
  const isDarker = (bar: Bar, share: number, aside: number): boolean =>
    shadeOf(shades, bar, share, aside) > shadeOf(shades, bar, share) + CONTRAST &&
    shadeOf(coloured, bar, share, aside) > shadeOf(coloured, bar, share) - PALER;
  const standsOut = (bar: Bar): boolean =>
    shareOf((share) => [-1, 1].every((side) => isDarker(bar, share, side * (bar.width / 2 + 2 + zoom)))) > 0.5;
  // A line of small lettering blurs into a bar, but a mottled one.
  const isPlain = (bar: Bar): boolean => {
    const usual = G.quantile(
      [0.3, 0.5, 0.7].map((share) => shadeOf(shades, bar, share)),
      0.5,
    );
    return shareOf((share) => Math.abs(shadeOf(shades, bar, share) - usual) < MOTTLE) > 0.7;
  };
  const isTelling = (bar: Bar): boolean =>
    bar.length > Math.max(TELLING.reach * reach, TELLING.widths * bar.width) && standsOut(bar);
  const found = TONES.map(({ limit, worth }) => {
    const heavy = least + Math.max(0, (limit - TONES[0].limit) / 50) * Math.max(1, zoom);
    const mask = G.darkerThan(shades, limit);
    const bars = withoutRules(barsOf(mask, heavy, WIDTH.most * reach).filter(isPlain), reach);
    const telling = bars.filter(isTelling);
    return { limit, mask, heavy, bars, telling, merit: worth * lengthOf(telling) };
  });
  return found.reduce((best, other) => (other.merit > best.merit ? other : best));
}

function wallBars({ mask, bars, telling }: Strokes, { swings }: Survey, metre: number): Bar[] {
  const usual = widthAt(telling, 0.5);
  const wide = bars.filter(({ width }) => width >= Math.min(THINNEST * metre, 0.6 * usual));
  const long = wide.filter((bar) => bar.length > Math.max(LONG * metre, 3 * bar.width));
  const thinnest = widthAt(long, 0.08);
  const ends = painted(mask, long, 1);
  const isDoor = (bar: Bar): boolean =>
    bar.width < 0.9 * usual && endsOn(bar, ends, bar.width + 2).includes(false) && isLeaf(bar, long, swings, metre);
  const short = wide.filter((bar) => !long.includes(bar) && bar.width > 0.75 * thinnest && !isDoor(bar));
  return withBranches(mask, long, short, swings, metre);
}

/** The share of what is dark in and around a blob that is the blob itself. A letter has others beside it. */
function loneliness({ cells, left, top, width, height }: Blob, dark: Grid): number {
  const pad = Math.min(width, height) / 2 + 2;
  let count = 0;
  for (let y = top - pad; y < top + height + pad; y++)
    for (let x = left - pad; x < left + width + pad; x++) count += dark.data[G.cellAt(dark, x, y)];
  return cells.length / count;
}

/** The walls' bars, with the corners, piers, chimneys and columns that are as dark and as heavy. */
export function filledWalls(strokes: Strokes, survey: Survey, metre: number): { walls: Grid; bars: Bar[] } {
  const { shades, network } = survey;
  const usual = widthAt(strokes.telling, 0.5);
  const shade = G.quantile(
    strokes.telling.map((bar) => shadeOf(shades, bar, 0.4)),
    0.7,
  );
  const isFurniture = (bar: Bar): boolean => bar.width > 2 * usual && shadeOf(shades, bar, 0.5) > shade + PALER;
  const bars = wallBars({ ...strokes, bars: strokes.bars.filter((bar) => !isFurniture(bar)) }, survey, metre);
  const straight = G.both(strokes.mask, painted(shades, bars, 1.5));

  const dark = G.darkerThan(shades, Math.min(strokes.limit, shade + 1.5 * PALER));
  const painting = G.widerThan(dark, WIDEST_BLOCK * metre);
  const blocks = G.widerThan(G.without(dark, painting), Math.max(0.8 * usual, 1.4 * strokes.heavy));
  const isCorner = (blob: Blob): boolean => spanOf(blob) > 2 * usual && blob.cells.length > usual * spanOf(blob);
  const isPier = (blob: Blob): boolean =>
    spanOf(blob) > 1.2 * usual &&
    spanOf(blob) < WIDEST_PIER * metre &&
    loneliness(blob, dark) > 0.68 &&
    (shareIn(blob, network) > 0.5
      ? fullness(blob) > 0.72 || isCorner(blob)
      : fullness(blob) > 0.75 && isSquarish(blob));
  const kept = blobsOf(blocks).filter((blob) => shareIn(blob, straight) > 0.1 || isPier(blob));
  return { walls: G.either(straight, maskOf(shades, kept)), bars };
}
