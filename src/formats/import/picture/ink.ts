// From a picture's shades to its ink, at a working size and under even light.
import { blobsOf, blobsWhere, type Blob } from './blobs';
import type { Picture } from './decode';
import { blank, countOf, darkerThan, either, extreme, gridOf, grow, widerThan, without, type Grid } from './grid';

/** The longer side that the work is done at, in cells. A small picture is enlarged, to tell its strokes' widths apart. */
const SIDE = { least: 1400, most: 2000, crisp: 800 };
/** A picture of no more shades than this has no blurred edges to tell widths by, so it is enlarged less. */
const CRISP = 8;
const MOST_ZOOM = 4;
/** Clear cells round the picture. */
export const RIM = 4;
/** The light is measured in this many tiles along the longer side. */
const TILES = 12;
/** A stroke up to twice `reach` wide is a line if it is so much darker than what lies beside it, however pale. */
const LINE = { reach: 4, plain: 42, faint: 24 };
/** What is darker is ink at any width. */
const DARK = 110;
/** A tint below `least` is a JPEG's noise or yellowed paper. Past it, each step lightens a shade by `fade`. */
const TINT = { least: 40, fade: 2.5 };
/** Against the picture's longer side. No wall is so thick. */
const SURROUND = 0.07;
/** Colour makes a difference if it is this share of the ink. */
const COLOURED = 0.08;

export interface Sheet {
  /** With the paper white. */
  shades: Grid;
  /** The shades with their colours, if those were taken out. */
  coloured: Grid;
  /** The lines, and whatever is dark. */
  ink: Grid;
  /** The ink, with lines of any colour that can barely be seen. Windows and swings are often drawn so. */
  faint: Grid;
  /** Cells to a pixel of the picture. */
  zoom: number;
}

/** Each cell is a mean under a tent as wide as a cell or a pixel, whichever is more. The result is transposed. */
function resampleRows({ width, height, data }: Grid, zoom: number): Grid {
  const count = Math.max(1, Math.round(width * zoom));
  const reach = Math.max(1, 0.75 / zoom);
  const out = new Uint8Array(count * height);
  for (let column = 0; column < count; column++) {
    const middle = Math.min(width - 1, Math.max(0, (column + 0.5) / zoom - 0.5));
    const [first, last] = [Math.max(0, Math.ceil(middle - reach)), Math.min(width - 1, Math.floor(middle + reach))];
    const weights = Array.from({ length: last - first + 1 }, (_, i) => 1 - Math.abs(first + i - middle) / reach);
    const total = weights.reduce((sum, weight) => sum + weight);
    for (let row = 0; row < height; row++) {
      let sum = 0;
      for (let i = 0; i < weights.length; i++) sum += weights[i] * data[row * width + first + i];
      out[column * height + row] = sum / total + 0.5;
    }
  }
  return { width: height, height: count, data: out };
}

const resample = (grid: Grid, zoom: number): Grid => resampleRows(resampleRows(grid, zoom), zoom);

function histogramOf({ data }: Grid): number[] {
  const counts = new Array<number>(256).fill(0);
  for (let cell = 0; cell < data.length; cell++) counts[data[cell]]++;
  return counts;
}

/** Otsu's threshold: the shade that parts the dark from the light with the most variance between them. */
function thresholdOf(counts: number[]): number {
  const [total, totalShade] = [counts.reduce((a, b) => a + b), counts.reduce((sum, count, i) => sum + count * i, 0)];
  let [dark, darkShade] = [0, 0];
  const spreads = counts.map((count, shade) => {
    [dark, darkShade] = [dark + count, darkShade + count * shade];
    return dark * (total - dark) * (darkShade / dark - (totalShade - darkShade) / (total - dark)) ** 2 || 0;
  });
  const best = Math.max(...spreads);
  return best > 0 ? (spreads.indexOf(best) + spreads.lastIndexOf(best)) / 2 : 0;
}

/** A blueprint or a screenshot of a CAD program is light on dark. */
function isLightOnDark(grid: Grid): boolean {
  const counts = histogramOf(grid);
  return counts.slice(0, Math.min(DARK, thresholdOf(counts)) + 1).reduce((a, b) => a + b) > 0.7 * grid.data.length;
}

/** Divides by the paper's own shade, which varies across a photograph or a creased scan. Adds the rim. */
function underEvenLight(grid: Grid): Grid {
  const { width, height, data } = grid;
  const tile = Math.ceil(Math.max(width, height) / TILES);
  const columns = Math.ceil(width / tile);
  const tiles = gridOf({ width: columns, height: Math.ceil(height / tile) }, () => 1);
  for (let y = 0; y < height; y += 3) {
    for (let x = 0; x < width; x += 3) {
      const at = Math.floor(y / tile) * columns + Math.floor(x / tile);
      tiles.data[at] = Math.max(tiles.data[at], data[y * width + x]);
    }
  }
  // A tile that is all ink says nothing of the light.
  const brightest = Math.max(...tiles.data);
  const paper = resample({ ...tiles, data: tiles.data.map((shade) => Math.max(shade, brightest / 2, 1)) }, tile);
  const even = blank({ width: width + 2 * RIM, height: height + 2 * RIM });
  even.data.fill(255);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const shade = (255 * data[y * width + x]) / paper.data[y * paper.width + x];
      even.data[(y + RIM) * even.width + x + RIM] = Math.min(255, shade);
    }
  }
  return even;
}

/** Whitens the wide dark areas that reach the picture's edge: a screenshot's bars, a banner, the table under a sheet. */
function withoutSurround(shades: Grid): Grid {
  const [dark, wide] = [darkerThan(shades, DARK), SURROUND * Math.max(shades.width, shades.height)];
  const isAtEdge = ({ left, top, width, height }: Blob): boolean =>
    Math.min(left, top, shades.width - left - width, shades.height - top - height) <= 2 * RIM;
  if (countOf(dark) < wide ** 2 || !blobsOf(dark).some((blob) => isAtEdge(blob) && blob.cells.length > wide ** 2))
    return shades;
  const surround = grow(blobsWhere(widerThan(dark, wide), isAtEdge), RIM);
  return gridOf(shades, (cell) => (surround.data[cell] ? 255 : shades.data[cell]));
}

function inksOf(shades: Grid): Pick<Sheet, 'ink' | 'faint'> {
  const beside = extreme(extreme(shades, LINE.reach, true), LINE.reach, false).data;
  const [ink, faint] = [darkerThan(shades, DARK), darkerThan(shades, DARK)];
  for (let cell = 0; cell < beside.length; cell++) {
    const contrast = beside[cell] - shades.data[cell];
    if (contrast > LINE.plain) ink.data[cell] = 1;
    if (contrast > LINE.faint) faint.data[cell] = 1;
  }
  return { ink, faint };
}

/**
 * The ways to see a picture. If it is coloured, the first is without its colours, which are mostly rooms, routes and
 * remarks. The last is with them, for the walls may be coloured too.
 */
export function sheetsOf({ grey, tint }: Picture): Sheet[] {
  const side = Math.max(grey.width, grey.height);
  const least = histogramOf(grey).filter(Boolean).length > CRISP ? SIDE.least : SIDE.crisp;
  const zoom = Math.min(MOST_ZOOM, Math.min(SIDE.most, Math.max(least, side)) / side);
  const sized = (grid: Grid): Grid => (zoom === 1 ? grid : resample(grid, zoom));
  const sheetOf = (grid: Grid): Sheet => {
    const shades = withoutSurround(underEvenLight(grid));
    return { shades, coloured: shades, ...inksOf(shades), zoom };
  };
  const seen = sized(grey);
  if (isLightOnDark(seen)) return [sheetOf(gridOf(seen, (cell) => 255 - seen.data[cell]))];
  const whole = sheetOf(seen);
  if (!tint.data.some((strength) => strength > TINT.least)) return [whole];
  const tints = sized(tint).data;
  const plain = sheetOf(
    gridOf(seen, (cell) => Math.min(255, seen.data[cell] + TINT.fade * Math.max(0, tints[cell] - TINT.least))),
  );
  const bare = {
    ...plain,
    coloured: whole.shades,
    faint: either(without(whole.faint, widerThan(whole.faint, 2 * LINE.reach + 3)), plain.faint),
  };
  return countOf(without(whole.ink, plain.ink)) > COLOURED * countOf(whole.ink) ? [bare, whole] : [bare];
}
