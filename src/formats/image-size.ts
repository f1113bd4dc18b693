// Reads a picture's size from its header, so that one too large to decode is refused first.

/** Of a plan's image. */
export const MOST_IMAGE_MEGABYTES = 50;

const PNG_SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
/** Among the JPEG markers from C0 to CF, these three start no frame. */
const NOT_FRAMES = [0xc4, 0xc8, 0xcc];

const EXIF_MARKER = 0xe1;
const ORIENTATION_TAG = 0x112;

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

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** A JPEG's segments, each without its marker and its length. */
function* segmentsOf(jpeg: Uint8Array): Iterable<{ marker: number; body: Uint8Array }> {
  for (let at = 2; at + 4 <= jpeg.length && jpeg[at] === 0xff;) {
    const marker = jpeg[at + 1];
    const next = marker === 0xff ? at + 1 : at + 2 + viewOf(jpeg).getUint16(at + 2);
    if (marker !== 0xff) yield { marker, body: jpeg.subarray(at + 4, next) };
    at = next;
  }
}

/** From 1 to 8, by its Exif data. A phone stores its pictures as the sensor lay, and from 5 up that is on their side. */
export function jpegOrientation(jpeg: Uint8Array): number {
  const exif = [...segmentsOf(jpeg)].find(
    ({ marker, body }) => marker === EXIF_MARKER && String.fromCharCode(...body.subarray(0, 4)) === 'Exif',
  );
  const tiff = exif?.body.subarray(6) ?? new Uint8Array();
  const read = (at: number, size: 2 | 4): number =>
    at + size > tiff.length ? 0 : viewOf(tiff)[size === 2 ? 'getUint16' : 'getUint32'](at, tiff[0] === 0x49);
  const table = read(4, 4);
  const entries = Array.from({ length: read(table, 2) }, (_, i) => table + 2 + 12 * i);
  const entry = entries.find((at) => read(at, 2) === ORIENTATION_TAG);
  const orientation = entry === undefined ? 1 : read(entry + 8, 2);
  return orientation >= 1 && orientation <= 8 ? orientation : 1;
}

/** As a browser shows it, the right way up. Undefined for anything but a PNG, a JPEG or an SVG. */
export function imageSize(bytes: Uint8Array): { width: number; height: number } | undefined {
  if (bytes.length >= 24 && PNG_SIGNATURE.every((byte, i) => bytes[i] === byte)) {
    return { width: viewOf(bytes).getUint32(16), height: viewOf(bytes).getUint32(20) };
  }
  if (bytes[0] !== 0xff || bytes[1] !== 0xd8) return svgSize(bytes);
  for (const { marker, body } of segmentsOf(bytes)) {
    if (marker >> 4 !== 0xc || NOT_FRAMES.includes(marker) || body.length < 5) continue;
    const [width, height] = [viewOf(body).getUint16(3), viewOf(body).getUint16(1)];
    return jpegOrientation(bytes) < 5 ? { width, height } : { width: height, height: width };
  }
  return undefined;
}
