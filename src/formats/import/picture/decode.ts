// A PNG or a JPEG as shades of grey.
import { hasPngSignature } from 'fast-png';
import { decode } from 'jpeg-js';
import { ImportError, reasonOf } from '../import-error';
import { MOST_PIXELS } from '../limits';
import { readPng } from '../ros/image';
import { gridOf, type Grid } from './grid';

export const greyOf = (colours: ArrayLike<number>, at: number): number =>
  0.3 * colours[at] + 0.59 * colours[at + 1] + 0.11 * colours[at + 2];

/** The orientation in a JPEG's Exif data, from 1 to 8. A phone stores its pictures as the sensor lay. */
function orientationOf(exif?: Uint8Array): number {
  const bytes = Buffer.from(exif ?? []);
  const start = bytes.toString('latin1', 0, 8).search(/II\*|MM.\*/);
  if (start < 0 || bytes.length < start + 8) return 1;
  const read = (at: number, size: number): number =>
    start + at + size > bytes.length ? 0 : bytes[bytes[start] === 0x49 ? 'readUIntLE' : 'readUIntBE'](start + at, size);
  const table = read(4, 4);
  const entries = Array.from({ length: read(table, 2) }, (_, i) => table + 2 + 12 * i);
  const entry = entries.find((at) => read(at, 2) === 0x112);
  return entry === undefined ? 1 : read(entry + 8, 2);
}

function greyOfJpeg(bytes: Uint8Array): Grid {
  const limits = { maxResolutionInMP: MOST_PIXELS / 1e6, maxMemoryUsageInMB: 1024 };
  const image = decode(bytes, { useTArray: true, tolerantDecoding: true, ...limits });
  const orientation = orientationOf((image as { exifBuffer?: Uint8Array }).exifBuffer);
  const isTurned = orientation >= 5 && orientation <= 8;
  const [flipsX, flipsY] = [[2, 3, 7, 8].includes(orientation), [3, 4, 6, 7].includes(orientation)];
  const size = isTurned ? { width: image.height, height: image.width } : { width: image.width, height: image.height };
  return gridOf(size, (cell) => {
    const [column, row] = [cell % size.width, Math.floor(cell / size.width)];
    const [x, y] = [isTurned ? row : column, isTurned ? column : row];
    return greyOf(
      image.data,
      4 * ((flipsY ? image.height - 1 - y : y) * image.width + (flipsX ? image.width - 1 - x : x)),
    );
  });
}

function greyOfPng(bytes: Uint8Array): Grid {
  const { width, height, shade } = readPng(Buffer.from(bytes), 'This picture', 1);
  return gridOf({ width, height }, (cell) => 255 * shade(cell % width, Math.floor(cell / width)));
}

export function decodePicture(bytes: Uint8Array): { grey: Grid; type: 'image/png' | 'image/jpeg' } {
  const isPng = hasPngSignature(bytes);
  if (!isPng && !(bytes[0] === 0xff && bytes[1] === 0xd8))
    throw new ImportError('This is not a PNG or a JPEG. Save it as one.');
  try {
    const grey = isPng ? greyOfPng(bytes) : greyOfJpeg(bytes);
    if (grey.data.length === 0) throw new Error('it has no pixels');
    return { grey, type: isPng ? 'image/png' : 'image/jpeg' };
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
