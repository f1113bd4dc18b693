import { inflateSync } from 'node:zlib';
import { decode } from 'fast-png';
import { ImportError } from '../import-error';
import { checkPixels, cutOff, meanOf, type Image } from './image';

/** A PNG with only the chunks that make its pixels, checked to inflate to no more than its size needs. */
function screenPng(bytes: Buffer, subject: string): Buffer {
  const chunks: { type: string; whole: Buffer }[] = [];
  for (let at = 8; chunks.at(-1)?.type !== 'IEND';) {
    const end = at + 12 <= bytes.length ? at + 12 + bytes.readUInt32BE(at) : Infinity;
    if (end > bytes.length) throw cutOff(subject);
    const type = bytes.toString('latin1', at + 4, at + 8);
    if (at === 8 || ['PLTE', 'tRNS', 'IDAT', 'IEND'].includes(type))
      chunks.push({ type, whole: bytes.subarray(at, end) });
    at = end;
  }
  const [width, height, depth] = [bytes.readUInt32BE(16), bytes.readUInt32BE(20), bytes[24]];
  checkPixels(width, height, subject);
  if (bytes[28] === 1 && depth < 8)
    throw new ImportError(`${subject} is an interlaced PNG of few colours. Save it without interlacing.`);
  const data = Buffer.concat(chunks.filter(({ type }) => type === 'IDAT').map(({ whole }) => whole.subarray(8, -4)));
  inflateSync(data, { maxOutputLength: (width * (depth > 8 ? 8 : 4) + 8) * (height + 8) });
  return Buffer.concat([bytes.subarray(0, 8), ...chunks.map(({ whole }) => whole)]);
}

/** `clear` is the shade of what is transparent. */
export function readPng(bytes: Buffer, subject: string, clear = NaN): Image & { tint: Image['shade'] } {
  const { width, height, data, depth, channels, palette, transparency } = decode(screenPng(bytes, subject));
  const white = 2 ** depth - 1;
  const perRow = depth < 8 ? (8 * Math.ceil((width * depth) / 8)) / depth : width;
  const sample = (i: number): number =>
    depth < 8 ? (data[(i * depth) >> 3] >> (8 - depth - ((i * depth) & 7))) & white : data[i];
  const over = (light: number, alpha: number): number => (alpha < 1 ? alpha * light + (1 - alpha) * clear : light);
  const shades =
    channels === 1 ? palette?.map(([r, g, b, alpha = 255]) => over((r + g + b) / 765, alpha / 255)) : undefined;
  const shade = (column: number, row: number): number => {
    const first = (row * perRow + column) * channels;
    if (shades) return shades[sample(first)] ?? clear;
    if (transparency?.length && transparency.every((key, i) => sample(first + i) === key)) return clear;
    return over(meanOf(sample, first, channels) / white, channels % 2 === 0 ? sample(first + channels - 1) / white : 1);
  };
  // How strongly a pixel is coloured, from 0 to 1.
  const spread = (r: number, g: number, b: number): number => Math.max(r, g, b) - Math.min(r, g, b);
  const tints = shades && palette?.map(([r, g, b]) => spread(r, g, b) / 255);
  const tint = (column: number, row: number): number => {
    const first = (row * perRow + column) * channels;
    if (tints) return tints[sample(first)] ?? 0;
    return channels < 3 ? 0 : spread(data[first], data[first + 1], data[first + 2]) / white;
  };
  return { width, height, shade, tint };
}
