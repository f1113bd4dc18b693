import type { Sent } from '../thread/serve';
import { decodePicture } from './decode';
import { tracePicture } from './trace';

export function readPicture(bytes: Uint8Array): Sent {
  const { type, ...picture } = decodePicture(bytes);
  const box = { minX: 0, minY: 0, maxX: picture.grey.width, maxY: picture.grey.height };
  return { ...tracePicture(picture, box), pixels: true, backdrop: { bytes, type, box }, skipped: [] };
}
