// Finds the walls in a picture's ink. They are drawn in one of three ways: filled, as two lines, or as one.
import type { Point } from '../../../geometry/point';
import * as G from './grid';
import { spanOf, type Blob, type Grid } from './grid';
import type { Sheet } from './ink';
import { wallLines } from './lines';
import { centreLines } from './skeleton';

// Shares of the plan's longer side.
/** Ink that joins up over less than this is a letter, a dash or a piece of furniture. */
const SMALL = 0.1;
/** A stroke this wide is a wall even if nothing thinner is drawn, and one this wide is a painted area. */
const WIDTH = { wall: 0.0055, area: 0.09 };
/** The paper between a wall's two lines. */
const WIDEST_STRIP = 0.03;
/** How far from the building's edge a window lies. */
const OUTER = 0.022;
const WIDEST_COLUMN = 0.06;
/** The building's envelope crosses gaps of twice this. */
const ENVELOPE = 0.12;

/** A filled wall is this many times as wide as the fine lines, and this many pixels at the least. */
const HEAVY = { ratio: 1.7, pixels: 2.2 };
/** The least length of a floor's walls, in longer sides. */
const LEAST_LENGTH = 1.5;
/** A strip is this many times as long as it is wide. */
const SLENDER = 4;
/** A wider strip than this is a corridor. */
const STRIP_IN_PENS = 16;
/** A width that this share of all strokes come close to does not part two kinds of stroke. */
const CROWDED = 0.25;
/** The envelope is worked out on cells this many times as large. */
const COARSE = 6;

export interface Found {
  style: 'filled' | 'double' | 'single';
  walls: Grid;
  windows?: Grid;
  /** Thin lines within the building, without the doors. They are walls too unless the walls are filled. */
  lines: Point[][];
  /** The plan's longer side, and the length of what is in `walls`, in cells. */
  reach: number;
  length: number;
}

const lengthOf = (mask: Grid): number => G.ridgesOf(mask).length;
const fullness = (blob: Blob): number => blob.cells.length / (blob.width * blob.height);
const isSquarish = (blob: Blob): boolean => spanOf(blob) < 1.6 * Math.min(blob.width, blob.height);

/** How deep each cell lies within the building that these walls make. */
function depthWithin(walls: Grid, reach: number): (cell: number) => number {
  const gap = Math.ceil((ENVELOPE * reach) / COARSE);
  const pad = gap + 3;
  const [width, height] = [walls.width, walls.height].map((side) => Math.ceil(side / COARSE) + 2 * pad);
  const coarseOf = (cell: number): number =>
    (Math.floor(cell / walls.width / COARSE) + pad) * width + Math.floor((cell % walls.width) / COARSE) + pad;
  const coarse = G.gridOf({ width, height }, () => 0);
  for (let cell = walls.data.indexOf(1); cell >= 0; cell = walls.data.indexOf(1, cell + 1))
    coarse.data[coarseOf(cell)] = 1;
  const grown = G.grow(coarse, gap);
  const far = G.distancesTo(G.either(grown, G.maskOf(grown, G.pocketsOf(grown))), 0);
  return (cell) => (far[coarseOf(cell)] / G.STEP - gap) * COARSE;
}

/** The heavy strokes in the walls' own shade, so that grey furniture and floors are left. */
function heavyStrokes({ shades, ink }: Sheet, network: Grid, heavy: number, reach: number): Grid {
  const ridges = G.ridgesOf(network).filter(({ width }) => width > heavy && width < WIDTH.area * reach);
  const shade = G.quantile(
    ridges.map(({ cell }) => shades.data[cell]),
    0.4,
  );
  const limit = shade + 0.45 * (255 - shade);
  const strokes = G.widerThan(
    G.gridOf(ink, (cell) => ink.data[cell] && shades.data[cell] < limit),
    heavy,
  );
  return G.without(strokes, G.widerThan(strokes, WIDTH.area * reach));
}

/** The long heavy strokes, with the piers and columns that belong to them. Lettering and symbols are not so plain. */
function filledWalls(strokes: Grid, network: Grid, heavy: number, reach: number): Grid {
  const blobs = G.blobsOf(strokes);
  const isLong = (blob: Blob): boolean => spanOf(blob) > SMALL * reach && G.shareIn(blob, network) > 0.5;
  const isPier = (blob: Blob): boolean =>
    G.shareIn(blob, network) > 0.5 &&
    spanOf(blob) > 3 * heavy &&
    (fullness(blob) > 0.8 || spanOf(blob) > (SMALL * reach) / 2.5);
  const joined = blobs.filter((blob) => isLong(blob) || isPier(blob));
  const depthAt = depthWithin(G.maskOf(strokes, joined), reach);
  const isFreeStanding = (blob: Blob): boolean =>
    depthAt(blob.cells[0]) > 0 &&
    spanOf(blob) > 2.5 * heavy &&
    fullness(blob) > 0.75 &&
    (isSquarish(blob) || spanOf(blob) > WIDEST_COLUMN * reach);
  return G.maskOf(strokes, [...joined, ...blobs.filter(isFreeStanding)]);
}

/** The slender pockets of paper, with the lines on both sides of them. */
function stripsOf(network: Grid, pen: number, reach: number): Grid {
  const widest = Math.min(WIDEST_STRIP * reach, STRIP_IN_PENS * pen);
  const far = G.distancesTo(network, 1);
  const strips = G.pocketsOf(network).filter(({ cells }) => {
    const width = (2 * cells.reduce((most, cell) => Math.max(most, far[cell]), 0)) / G.STEP;
    // Where strips meet, the pocket is wider than they are.
    const usual = (4 * cells.reduce((sum, cell) => sum + far[cell], 0)) / cells.length / G.STEP;
    return width < 1.5 * widest && usual < widest && cells.length > SLENDER * usual ** 2;
  });
  const paper = G.maskOf(network, strips);
  return G.either(paper, G.both(network, G.grow(paper, 1.5 * pen + 1)));
}

/** Strips in the outer walls that run from one piece of wall to the next. */
function windowsIn(strips: Grid, walls: Grid, heavy: number, reach: number): Grid {
  const depthAt = depthWithin(walls, reach);
  const gaps = G.blobsOf(G.widerThan(G.without(strips, walls), heavy)).filter(({ cells }) =>
    cells.every((cell) => depthAt(cell) > -OUTER * reach && depthAt(cell) < 2.5 * OUTER * reach),
  );
  const jambs = G.blobsOf(G.both(G.maskOf(walls, gaps), G.grow(walls, 3)));
  const marked = new Set(jambs.map(({ cells }) => cells[0]));
  return G.maskOf(
    walls,
    gaps.filter(({ cells }) => cells.filter((cell) => marked.has(cell)).length >= 2),
  );
}

/** Rings that stand alone, as columns are drawn. A letter O has other letters beside it. */
function ringsAmong(small: Blob[], ink: Grid, reach: number): Grid {
  const isAlone = (blob: Blob): boolean =>
    !small.some(
      (other) =>
        other !== blob &&
        Math.abs(other.top + other.height - blob.top - blob.height) < blob.height / 4 &&
        other.height > blob.height / 2 &&
        Math.abs(other.left - blob.left) < 1.5 * blob.width,
    );
  const rims = G.maskOf(
    ink,
    small.filter((blob) => isSquarish(blob) && spanOf(blob) > 0.015 * reach && isAlone(blob)),
  );
  const insides = G.maskOf(
    ink,
    G.pocketsOf(rims).filter((pocket) => isSquarish(pocket) && fullness(pocket) > 0.7),
  );
  return G.maskOf(
    ink,
    G.blobsOf(G.either(rims, insides)).filter((blob) => G.shareIn(blob, insides) > 0.5),
  );
}

/** The least width of a filled wall. Where the walls' own widths straddle it, as in a sketch, it goes below them. */
function heavyWidth(network: Grid, pen: number, zoom: number, reach: number): number {
  const least = HEAVY.pixels * Math.max(1, zoom);
  if (HEAVY.ratio * pen + 0.5 < WIDTH.wall * reach) return Math.max(least, HEAVY.ratio * pen + 0.5);
  const ridges = G.ridgesOf(network);
  const isCrowded = (at: number): boolean =>
    ridges.filter(({ width }) => Math.abs(width / at - 1) < 0.25).length > CROWDED * ridges.length;
  let heavy = WIDTH.wall * reach;
  while (heavy > least && isCrowded(heavy)) heavy *= 0.85;
  return Math.max(least, heavy);
}

export function findWalls(sheet: Sheet): Found {
  const { ink, zoom } = sheet;
  const blobs = G.blobsOf(ink);
  const reach = blobs.reduce((most, blob) => Math.max(most, spanOf(blob)), 1);
  const network = G.maskOf(
    ink,
    blobs.filter((blob) => spanOf(blob) > SMALL * reach),
  );
  const pen = G.quantile(
    G.ridgesOf(ink).map(({ width }) => width),
    0.2,
  );
  const heavy = heavyWidth(network, pen, zoom, reach);

  const strokes = heavyStrokes(sheet, network, heavy, reach);
  const filled = filledWalls(strokes, network, heavy, reach);
  const strips = stripsOf(network, pen, reach);
  const doubled = G.blobsOf(G.widerThan(G.either(strips, G.both(strokes, network)), heavy));
  const outlined = G.maskOf(
    ink,
    doubled.filter((blob) => spanOf(blob) > (SMALL * reach) / 2),
  );
  const linesWithin = (walls: Grid, isInside: (cell: number) => boolean): Point[][] => {
    const lines = centreLines(G.without(network, G.grow(walls, 1)));
    const cellOf = ([x, y]: Point): number => Math.floor(y) * ink.width + Math.floor(x);
    return wallLines(
      lines.filter((line) => isInside(cellOf(line[line.length >> 1]))),
      reach,
    );
  };
  const indoors = (walls: Grid): Point[][] => {
    const depthAt = depthWithin(walls, reach);
    return linesWithin(walls, (cell) => depthAt(cell) > COARSE);
  };

  const [filledLength, outlinedLength] = [lengthOf(filled), lengthOf(G.widerThan(G.without(outlined, filled), heavy))];
  if (filledLength > LEAST_LENGTH * reach && filledLength > outlinedLength) {
    const windows = windowsIn(strips, filled, heavy, reach);
    return {
      style: 'filled',
      walls: filled,
      windows,
      lines: indoors(G.either(filled, windows)),
      reach,
      length: filledLength,
    };
  }
  const rings = ringsAmong(
    blobs.filter((blob) => spanOf(blob) <= SMALL * reach),
    ink,
    reach,
  );
  const length = lengthOf(outlined);
  if (length <= LEAST_LENGTH * reach)
    return { style: 'single', walls: rings, lines: linesWithin(rings, () => true), reach, length: 0 };
  const depthAt = depthWithin(outlined, reach);
  const columns = G.maskOf(
    ink,
    G.blobsOf(rings).filter(({ cells }) => depthAt(cells[0]) > 0),
  );
  return { style: 'double', walls: G.either(outlined, columns), lines: indoors(outlined), reach, length };
}
