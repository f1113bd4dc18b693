// A PNG or a JPEG as shades of grey, and how strongly each pixel is coloured.
import { hasPngSignature } from 'fast-png';
import { decode } from 'jpeg-js';
import { jpegOrientation } from '../../image-size';
import { ImportError, reasonOf } from '../import-error';
import { MOST_PIXELS } from '../limits';
import { readPng } from '../raster/png';
import { blank, type Grid } from './grid';

export interface Picture {
  grey: Grid;
  /** The strongest channel less the weakest. */
  tint: Grid;
}

export const greyOf = (colours: ArrayLike<number>, at: number): number =>
  0.3 * colours[at] + 0.59 * colours[at + 1] + 0.11 * colours[at + 2];

export const tintOf = (colours: ArrayLike<number>, at: number): number =>
  Math.max(colours[at], colours[at + 1], colours[at + 2]) - Math.min(colours[at], colours[at + 1], colours[at + 2]);

function fromJpeg(bytes: Uint8Array): Picture {
  const limits = { maxResolutionInMP: MOST_PIXELS / 1e6, maxMemoryUsageInMB: 1024 };
  const image = decode(bytes, { useTArray: true, tolerantDecoding: true, ...limits });
  const orientation = jpegOrientation(bytes);
  const isTurned = orientation >= 5 && orientation <= 8;
  const [flipsX, flipsY] = [[2, 3, 7, 8].includes(orientation), [3, 4, 6, 7].includes(orientation)];
  const { width, height, data } = image;
  const size = isTurned ? { width: height, height: width } : { width, height };
  const [grey, tint] = [blank(size), blank(size)];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const at = 4 * ((flipsY ? height - 1 - y : y) * width + (flipsX ? width - 1 - x : x));
      const cell = isTurned ? x * height + y : y * width + x;
      grey.data[cell] = greyOf(data, at);
      tint.data[cell] = tintOf(data, at);
    }
  }
  return { grey, tint };
}

function fromPng(bytes: Uint8Array): Picture {
  const image = readPng(Buffer.from(bytes), 'This picture', 1);
  const [grey, tint] = [blank(image), blank(image)];
  for (let y = 0, cell = 0; y < image.height; y++) {
    for (let x = 0; x < image.width; x++, cell++) {
      grey.data[cell] = 255 * image.shade(x, y);
      if (grey.data[cell] < 255) tint.data[cell] = 255 * image.tint(x, y);
    }
  }
  return { grey, tint };
}

export function decodePicture(bytes: Uint8Array): Picture & { type: 'image/png' | 'image/jpeg' } {
  const isPng = hasPngSignature(bytes);
  if (!isPng && !(bytes[0] === 0xff && bytes[1] === 0xd8))
    throw new ImportError('This is not a PNG or a JPEG. Save it as one.');
  try {
    const picture = isPng ? fromPng(bytes) : fromJpeg(bytes);
    if (picture.grey.data.length === 0) throw new Error('it has no pixels');
    return { ...picture, type: isPng ? 'image/png' : 'image/jpeg' };
  } catch (error) {
    if (error instanceof ImportError) throw error;
    const reason = reasonOf(error);
    throw new ImportError(
      /^max/.test(reason)
        ? `This picture has more than ${MOST_PIXELS / 1e6} million pixels, which is the limit. Crop it, or save it smaller.`
        : `This picture is damaged (${reason}). Save it again.`,
    );
  }
}
