// Reads a picture's size from its header, so that one too large to decode is refused first.

const PNG_SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
/** Among the JPEG markers from C0 to CF, these three start no frame. */
const NOT_FRAMES = [0xc4, 0xc8, 0xcc];

/** CSS pixels to each unit of length. */
const PIXELS: Partial<Record<string, number>> = {
  '': 1,
  px: 1,
  pt: 96 / 72,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
};
const SVG_HEAD = 1 << 16;

/** The size that the root element states, or else that of its `viewBox`. */
function svgSize(bytes: Uint8Array): { width: number; height: number } | undefined {
  const head = new TextDecoder().decode(bytes.subarray(0, SVG_HEAD)).replace(/<!--[^]*?(-->|$)/g, '');
  const root = /<[a-z][^>]*/i.exec(head)?.[0] ?? '';
  if (!/^<svg\s/.test(root)) return undefined;
  const attribute = (name: string): string =>
    new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(root)?.[1].trim() ?? '';
  const pixels = (length: string): number => parseFloat(length) * (PIXELS[length.replace(/^[\d.e+-]+/, '')] ?? NaN);
  const stated = ['width', 'height'].map(attribute).map(pixels);
  const viewed = attribute('viewBox')
    .split(/[\s,]+/)
    .slice(2)
    .map(Number);
  const size = [stated, viewed].find(([width, height]) => width > 0 && height > 0 && width * height < Infinity);
  return size && { width: size[0], height: size[1] };
}

/** The media type of a picture that has an `imageSize`. */
export const imageFormat = ([first]: Uint8Array): string =>
  first === PNG_SIGNATURE[0] ? 'image/png' : first === 0xff ? 'image/jpeg' : 'image/svg+xml';

/** Undefined for anything but a PNG, a JPEG or an SVG. */
export function imageSize(bytes: Uint8Array): { width: number; height: number } | undefined {
  const data = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length >= 24 && PNG_SIGNATURE.every((byte, i) => bytes[i] === byte)) {
    return { width: data.getUint32(16), height: data.getUint32(20) };
  }
  if (bytes[0] !== 0xff || bytes[1] !== 0xd8) return svgSize(bytes);
  for (let at = 2; at + 9 <= bytes.length && bytes[at] === 0xff;) {
    const marker = bytes[at + 1];
    if (marker >> 4 === 0xc && !NOT_FRAMES.includes(marker)) {
      return { width: data.getUint16(at + 7), height: data.getUint16(at + 5) };
    }
    at += marker === 0xff ? 1 : 2 + data.getUint16(at + 2);
  }
  return undefined;
}
