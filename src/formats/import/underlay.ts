// The picture of the source that stays under an imported floor.
import { imageSize } from '../image-size';
import type { Review } from './review';
import { boxOfFloor } from './floor/spaces';
import { longerSide, padded } from '../../geometry/box';
import { round, type Box } from '../../geometry/point';
import type { FloorImage, Units } from '../../plan/format';
import { decimalsFor, METRES_PER_UNIT } from '../../plan/units';
import { sketchOf, svgOf } from './sketch';

/** How much of the drawing is kept around the floor, against its longer side. */
const MARGIN = 0.03;
/** A picture's black on white is stronger than our own grey lines. One that is to be traced is left as strong as any. */
const OPACITY = { picture: 0.4, lines: 0.7 };

export interface Underlay {
  bytes: Uint8Array;
  ending: 'svg' | 'png' | 'jpg';
  /** All of `floorplan.image` but the file's name. */
  entry: Omit<FloorImage, 'file'>;
}

export function underlayOf(review: Review, units: Units = 'm'): Underlay | undefined {
  const { floor, toTrace } = review;
  const metres = METRES_PER_UNIT[units];
  const placed = ({ minX, minY }: Box, pixel: number, opacity?: number): Underlay['entry'] => ({
    at: [round(minX / metres, decimalsFor(1e-3, units)), round(minY / metres, decimalsFor(1e-3, units))],
    scale: Number((pixel / metres).toPrecision(6)),
    ...(opacity && { opacity }),
  });
  if (review.backdrop) {
    const { bytes, type, box } = review.backdrop;
    const size = imageSize(bytes);
    const entry = size && placed(box, (box.maxX - box.minX) / size.width, toTrace ? undefined : OPACITY.picture);
    return entry && { bytes, ending: type === 'image/png' ? 'png' : 'jpg', entry };
  }
  const box = floor && boxOfFloor(floor.floorplan);
  if (!box) return undefined;
  const sketch = sketchOf(review, padded(box, MARGIN * longerSide(box)));
  const entry = placed(sketch.box, sketch.pixel, OPACITY.lines);
  return { bytes: new TextEncoder().encode(svgOf(sketch)), ending: 'svg', entry };
}
