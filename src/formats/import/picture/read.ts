import type { Sent } from '../thread/serve';
import { decodePicture } from './decode';
import { tracePicture } from './trace';

export function readPicture(bytes: Uint8Array): Sent {
  const { grey, type } = decodePicture(bytes);
  const box = { minX: 0, minY: 0, maxX: grey.width, maxY: grey.height };
  return { ...tracePicture(grey, box), pixels: true, backdrop: { bytes, type, box }, skipped: [] };
}
