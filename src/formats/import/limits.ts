// Each is far above real use, and is checked before the memory is taken. docs/import.md lists them.
import { formatNumber } from '../../plan/words';
import { ImportError } from './import-error';

const MEGABYTE = 1e6;

export const MOST_BYTES = {
  dxf: 100 * MEGABYTE,
  dwg: 30 * MEGABYTE,
  pdf: 100 * MEGABYTE,
  ifc: 100 * MEGABYTE,
  picture: 100 * MEGABYTE,
  svg: 30 * MEGABYTE,
  geojson: 30 * MEGABYTE,
  csv: 10 * MEGABYTE,
  ros: MEGABYTE / 10,
  image: 100 * MEGABYTE,
};

/** Entities of a DXF and elements of an SVG, once blocks and `use` are expanded. */
export const MOST_SHAPES = 500_000;

/** Corners in a drawing, once its curves are flattened. */
export const MOST_CORNERS = 2_000_000;

/** Edges on the chosen layers. */
export const MOST_EDGES = 50_000;

/** Pairs of those edges that cross, and pairs that pass through one half-metre square. */
export const MOST_CROSSINGS = 100_000;
export const MOST_NEIGHBOURS = 5_000_000;

/** Blocks within blocks, and elements within elements. */
export const MOST_NESTING = 200;

export const MOST_PIXELS = 36_000_000;

/** For reading a DWG, a PDF, an IFC model or a picture. */
export const MOST_READER_SECONDS = 120;
export const MOST_READER_MEGABYTES = 2000;

/** A damaged DWG can send its library round a loop. A sound one takes some 3 s a megabyte. */
export const secondsForDwg = (bytes: number): number =>
  Math.min(MOST_READER_SECONDS, Math.round(15 + (30 * bytes) / MEGABYTE));

export const MOST_ROWS = 100_000;

export const tooLarge = (most: number, what = 'This file'): ImportError =>
  new ImportError(
    `${what} is larger than the limit of ${formatNumber(most / MEGABYTE)} MB. Save a copy with only the floor that you need.`,
  );

export const tooMuch = (what: string, most: number): ImportError =>
  new ImportError(
    `This drawing has more than ${formatNumber(most)} ${what}, which is the limit. Save a copy with only the walls of one floor.`,
  );

export const tooManyEdges = (): ImportError => tooMuch('edges on the chosen layers', MOST_EDGES);

/** Counts corners as they are made. */
export class CornerCount {
  private count = 0;

  add(corners: number): void {
    this.count += corners;
    if (this.count > MOST_CORNERS) throw tooMuch('corners', MOST_CORNERS);
  }
}
