// From a picture's shades to its ink, at a working size and under even light.
import { extreme, gridOf, type Grid } from './grid';

/** The longer side that the work is done at, in cells. A small picture is enlarged, to tell its strokes' widths apart. */
const SIDE = { least: 1400, most: 2000 };
const MOST_ZOOM = 4;
/** Clear cells round the picture. */
export const RIM = 4;
/** The light is measured in this many tiles along the longer side. */
const TILES = 12;
/** A stroke up to twice this wide is ink if it is this much darker than what lies beside it, however pale. */
const FINE_LINE = { reach: 4, contrast: 70 };
const PALEST_INK = 190;

export interface Sheet {
  /** With the paper white. */
  shades: Grid;
  ink: Grid;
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
function darkOnLight(grid: Grid): Grid {
  const counts = histogramOf(grid);
  const dark = counts.slice(0, Math.min(110, thresholdOf(counts)) + 1).reduce((a, b) => a + b);
  return dark > 0.7 * grid.data.length ? gridOf(grid, (cell) => 255 - grid.data[cell]) : grid;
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
  const even = {
    width: width + 2 * RIM,
    height: height + 2 * RIM,
    data: new Uint8Array((width + 2 * RIM) * (height + 2 * RIM)),
  };
  even.data.fill(255);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const shade = (255 * data[y * width + x]) / paper.data[y * paper.width + x];
      even.data[(y + RIM) * even.width + x + RIM] = Math.min(255, shade);
    }
  }
  return even;
}

export function sheetOf(picture: Grid): Sheet {
  const side = Math.max(picture.width, picture.height);
  const zoom = Math.min(MOST_ZOOM, Math.min(SIDE.most, Math.max(SIDE.least, side)) / side);
  const shades = underEvenLight(darkOnLight(zoom === 1 ? picture : resample(picture, zoom)));
  const threshold = Math.min(PALEST_INK, thresholdOf(histogramOf(shades)));
  const beside = extreme(extreme(shades, FINE_LINE.reach, true), FINE_LINE.reach, false).data;
  const { data } = shades;
  const ink = gridOf(shades, (cell) => data[cell] <= threshold || beside[cell] - data[cell] > FINE_LINE.contrast);
  return { shades, ink, zoom };
}
