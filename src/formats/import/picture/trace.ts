// A picture's walls as a drawing, with y up.
import { cornersOf, longerSide, overlap, padded, sidesOf } from '../../../geometry/box';
import { boxOf, type Box, type Point } from '../../../geometry/point';
import type { Shape } from '../drawing';
import { layersOf } from '../layers';
import { simplifyRings, traceRings } from '../raster/rings';
import type { Sent } from '../thread/serve';
import { lengthened, painted, type Bar } from './bars';
import { blobsOf } from './blobs';
import type { Picture } from './decode';
import { doubtsOf, failureOf } from './doubts';
import { countOf, gridOf, type Grid } from './grid';
import { RIM, sheetsOf, type Sheet } from './ink';
import { readingOf, type Reading } from './reading';
import { findWalls, type Found } from './walls';

/** Past any of these a picture is a photograph, or a drawing too busy to read. */
const CLUTTER = { ink: 0.4, blobs: 15_000, corners: 12_000 };
/** A picture is seen with its colours if that finds this many times as much wall, unless so many longer sides of it are found without. */
const IN_COLOUR = { ratio: 1.5, unless: 4 };
/** A building under this share of a sheet of over so many pixels is looked at again, with this share of it as a margin. */
const CLOSER = { share: 0.55, pixels: 2400, margin: 0.2 };
/** Cells. */
const SLACK = 1.6;

const STYLES = {
  filled: 'Took the heavy strokes for walls.',
  hollow: 'Took the pairs of lines for walls.',
  single: 'Took the long lines for walls.',
};
const FAILURES = {
  empty: 'No walls were found in this picture.',
  cluttered: 'This picture is too cluttered for its walls to be found.',
};

export type Traced = Pick<Sent, 'shapes' | 'layers' | 'notes' | 'warnings' | 'doubts' | 'typed' | 'toTrace'>;

function shapesOf({ buildings, partitions, lines, survey }: Found, place: (point: Point) => Point): Shape[] {
  const solid = (mask: Grid, layer: string): Shape[] => {
    const rings = simplifyRings(traceRings({ ...mask, free: mask.data }), SLACK);
    const paths = rings.filter(({ length }) => length > 2).map((ring) => [...ring, ring[0]].map(place));
    return paths.length > 0 ? [{ kind: 'solid', paths, layer }] : [];
  };
  // The margin carries a bar into the walls at its ends.
  const maskOf = (bars: Bar[]): Grid =>
    painted(
      survey.ink,
      bars.map((bar) => lengthened(bar, 4)),
    );
  const thin = lines.map((line): Shape => ({ kind: 'line', paths: [line.map(place)], layer: 'thin lines' }));
  if (!buildings || !partitions) return thin;
  return [
    ...solid(buildings.walls, 'walls'),
    ...solid(maskOf(partitions.taken), 'partitions'),
    ...solid(maskOf(buildings.windows), 'windows'),
    ...solid(maskOf(partitions.doubted), 'possible walls'),
    ...thin,
  ];
}

function toTrace(box: Box, failure: keyof typeof FAILURES): Traced {
  const edge = cornersOf(box);
  const shapes: Shape[] = [{ kind: 'outline', paths: [[...edge, edge[0]]], layer: 'edge of the picture' }];
  const warning = `${FAILURES[failure]} The plan has only the picture's edge as its outline: trace the walls over it in the preview.`;
  return { shapes, layers: layersOf(shapes, (names) => names), warnings: [warning], typed: true, toTrace: true };
}

const isBusy = ({ ink }: Sheet): boolean =>
  countOf(ink) > CLUTTER.ink * ink.data.length || blobsOf(ink).length > CLUTTER.blobs;

/** What is found in a picture, and where its cells lie in the drawing. */
function look(
  picture: Picture,
  box: Box,
  metre?: number,
): { found: Found; place: (point: Point) => Point } | undefined {
  const pixel = (box.maxX - box.minX) / picture.grey.width;
  const readings: Reading[] = [];
  for (const sheet of sheetsOf(picture)) {
    const [first] = readings;
    if ((first && first.length > IN_COLOUR.unless * first.survey.reach) || isBusy(sheet)) continue;
    const reading = readingOf(sheet, metre && (metre * sheet.zoom) / pixel);
    readings.splice(first && reading.length <= IN_COLOUR.ratio * first.length ? 1 : 0, 0, reading);
  }
  if (readings.length === 0) return undefined;
  let found = findWalls(readings[0]);
  if (readings[1] && failureOf(found)) {
    const other = findWalls(readings[1]);
    if (!failureOf(other)) found = other;
  }
  const cell = pixel / found.survey.zoom;
  return { found, place: ([x, y]) => [box.minX + (x - RIM) * cell, box.maxY - (y - RIM) * cell] };
}

/**
 * `view` gives any part of `box` as a picture, of up to `pixels` along the whole box's longer side. A building that is
 * small on its sheet is looked at again, more closely.
 */
export function traceView(view: (part: Box) => Picture, box: Box, pixels: number, metre?: number): Traced {
  let seen = look(view(box), box, metre);
  const around = seen && boxOf((seen.found.buildings?.rings ?? []).flat().map(seen.place));
  if (around && longerSide(around) < CLOSER.share * longerSide(box) && pixels > CLOSER.pixels) {
    const part = overlap(box, padded(around, CLOSER.margin * longerSide(around))) ?? box;
    const closer = look(view(part), part, metre);
    if (closer?.found.buildings && !failureOf(closer.found)) seen = closer;
  }
  if (!seen) return toTrace(box, 'cluttered');
  const { found, place } = seen;
  const failure = failureOf(found);
  if (failure) return toTrace(box, failure);
  const shapes = shapesOf(found, place);
  const likely = found.style === 'single' ? ['thin lines'] : ['walls', 'partitions', 'windows'];
  const corners = shapes.filter(({ layer }) => likely.includes(layer)).flatMap(({ paths }) => paths.flat()).length;
  if (corners > CLUTTER.corners) return toTrace(box, 'cluttered');
  return {
    shapes,
    layers: layersOf(shapes, () => likely),
    notes: [STYLES[found.style]],
    doubts: doubtsOf(found).map((doubt) => ({ ...doubt, at: doubt.at?.map(place) })),
  };
}

/** `box` is where the picture lies in the drawing, and `metre` is in the drawing's units, if the sheet states a scale. */
export function tracePicture(picture: Picture, box: Box, metre?: number): Traced {
  const { width, height } = picture.grey;
  const pixelsOf = (length: number): number => Math.round((length * width) / (box.maxX - box.minX));
  const view = (part: Box): Picture => {
    if (part === box) return picture;
    const [left, top] = [pixelsOf(part.minX - box.minX), pixelsOf(box.maxY - part.maxY)];
    const [across, down] = sidesOf(part).map((side) => Math.max(1, pixelsOf(side)));
    const cut = ({ data }: Grid): Grid =>
      gridOf(
        { width: across, height: down },
        (cell) => data[(top + Math.floor(cell / across)) * width + left + (cell % across)] ?? 255,
      );
    return { grey: cut(picture.grey), tint: cut(picture.tint) };
  };
  return traceView(view, box, Math.max(width, height), metre);
}
