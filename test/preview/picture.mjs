import { encode } from 'fast-png';

/** A white PNG with the dark outline of a room, `margin` pixels in from each side. */
export function roomPicture(width = 400, height = 300, margin = 50) {
  const inside = (x, y, inset) => x >= inset && y >= inset && x < width - inset && y < height - inset;
  const data = Uint8Array.from({ length: width * height }, (_, i) => {
    const [x, y] = [i % width, Math.floor(i / width)];
    return inside(x, y, margin - 4) && !inside(x, y, margin) ? 40 : 255;
  });
  return encode({ width, height, data, channels: 1 });
}
