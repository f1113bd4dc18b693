// A picture's walls as a drawing, in its pixels and with y up.
import type { Box, Point } from '../../../geometry/point';
import { pathLength, type Shape } from '../drawing';
import { layersOf } from '../layers';
import { simplifyRings, traceRings } from '../ros/trace';
import type { Sent } from '../thread/serve';
import { blobsOf, countOf, type Grid } from './grid';
import { RIM, sheetOf, type Sheet } from './ink';
import { findWalls, type Found } from './walls';

/** Past any of these a picture is a photograph, or a drawing too busy to read. */
const CLUTTER = { ink: 0.4, blobs: 15_000, corners: 12_000 };
/** The least length of a floor's walls and the most of its thin lines, in longer sides. */
const LENGTH = { least: 1.5, mostInLines: 25 };
/** Cells. */
const SLACK = 1.6;

const STYLES = {
  filled: 'Took the heavy strokes for walls.',
  double: 'Took the pairs of lines, and the long lines between them, for walls.',
  single: 'Took the long lines for walls.',
};

export type Traced = Pick<Sent, 'shapes' | 'layers' | 'notes' | 'warnings' | 'typed' | 'toTrace'>;

const lengthOf = (lines: Point[][]): number => lines.reduce((sum, line) => sum + pathLength(line), 0);

function shapesOf({ walls, windows, lines }: Found, place: (point: Point) => Point): Shape[] {
  const solid = (mask: Grid | undefined, layer: string): Shape[] => {
    const rings = mask ? simplifyRings(traceRings({ ...mask, free: mask.data }), SLACK) : [];
    const paths = rings.filter(({ length }) => length > 2).map((ring) => [...ring, ring[0]].map(place));
    return paths.length > 0 ? [{ kind: 'solid', paths, layer }] : [];
  };
  return [
    ...solid(walls, 'walls'),
    ...solid(windows, 'windows'),
    ...lines.map((line): Shape => ({ kind: 'line', paths: [line.map(place)], layer: 'thin lines' })),
  ];
}

function toTrace({ minX, minY, maxX, maxY }: Box, why: string): Traced {
  // prettier-ignore
  const edge: Point[] = [[minX, minY], [maxX, minY], [maxX, maxY], [minX, maxY], [minX, minY]];
  const shapes: Shape[] = [{ kind: 'outline', paths: [edge], layer: 'edge of the picture' }];
  const warning = `${why} The plan has only the picture's edge as its outline: trace the walls over it in the preview.`;
  return { shapes, layers: layersOf(shapes, (names) => names), warnings: [warning], typed: true, toTrace: true };
}

const isBusy = ({ ink }: Sheet): boolean =>
  countOf(ink) > CLUTTER.ink * ink.data.length || blobsOf(ink).length > CLUTTER.blobs;

function doubtsOf({ style, lines, length }: Found): string[] {
  const check = 'Compare the result with the picture.';
  if (style !== 'filled')
    return [`This picture's walls are not filled in, so other lines may have been taken for walls. ${check}`];
  const left = `Many thin lines were left out. If some are walls, add the layer "thin lines". ${check}`;
  return lengthOf(lines) > 0.75 * length ? [left] : [];
}

/** `box` is where the picture lies in the drawing. */
export function tracePicture(picture: Grid, box: Box): Traced {
  const cluttered = 'This picture is too cluttered for its walls to be found.';
  const sheet = sheetOf(picture);
  if (isBusy(sheet)) return toTrace(box, cluttered);
  const found = findWalls(sheet);
  const inLines = found.style === 'filled' ? 0 : lengthOf(found.lines);
  const isPlan = found.reach > 0.2 * Math.max(sheet.ink.width, sheet.ink.height);
  if (!isPlan || found.length + inLines < LENGTH.least * found.reach)
    return toTrace(box, 'No walls were found in this picture.');
  const cell = (box.maxX - box.minX) / picture.width / sheet.zoom;
  const shapes = shapesOf(found, ([x, y]) => [box.minX + (x - RIM) * cell, box.maxY - (y - RIM) * cell]);
  const isLikely = (layer: string): boolean => layer !== 'thin lines' || found.style !== 'filled';
  const corners = shapes.filter(({ layer }) => isLikely(layer)).flatMap(({ paths }) => paths.flat()).length;
  if (corners > CLUTTER.corners || inLines > LENGTH.mostInLines * found.reach) return toTrace(box, cluttered);
  return {
    shapes,
    layers: layersOf(shapes, (names) => names.filter(isLikely)),
    notes: [STYLES[found.style]],
    warnings: doubtsOf(found),
  };
}
