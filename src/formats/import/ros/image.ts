// The picture half of a ROS map.
import { hasPngSignature } from 'fast-png';
import { ImportError, reasonOf } from '../import-error';
import type { Image } from '../raster/image';
import { readNetpbm } from '../raster/netpbm';
import { readPng } from '../raster/png';

const MAP = "The map's image";

export function readImage(data: Uint8Array): Image {
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.length);
  if (/^P[2356]\s/.test(bytes.toString('latin1', 0, 3))) return readNetpbm(bytes, MAP);
  if (!hasPngSignature(bytes)) throw new ImportError(`${MAP} is not a PGM or a PNG. Convert it to one of them.`);
  try {
    return readPng(bytes, MAP);
  } catch (error) {
    throw error instanceof ImportError
      ? error
      : new ImportError(`${MAP} is damaged (${reasonOf(error)}). Save it again.`);
  }
}
