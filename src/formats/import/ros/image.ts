// The picture half of a ROS map: PNG, or any of the Netpbm greymaps and pixmaps.
import { inflateSync } from 'node:zlib';
import { decode, hasPngSignature } from 'fast-png';
import { formatNumber } from '../../../plan/words';
import { ImportError, reasonOf } from '../import-error';
import { MOST_PIXELS } from '../limits';

export interface Image {
  width: number;
  height: number;
  /** From 0, black, to 1, white, with rows from the top. NaN where it is transparent. */
  shade(column: number, row: number): number;
}

const MAP = "The map's image";

const cutOff = (subject = MAP): ImportError => new ImportError(`${subject} is cut off. Copy it again.`);

function checkPixels(width: number, height: number, subject = MAP): void {
  if (!(width > 0 && height > 0)) throw new ImportError(`${subject} has no pixels.`);
  if (width * height <= MOST_PIXELS) return;
  const size = `${formatNumber(width)} × ${formatNumber(height)}`;
  throw new ImportError(
    `${subject} is ${size} pixels, and the limit is ${formatNumber(MOST_PIXELS)}. Crop it, or save it at a coarser resolution.`,
  );
}

function meanOf(sample: (index: number) => number, first: number, count: number): number {
  return count < 3 ? sample(first) : (sample(first) + sample(first + 1) + sample(first + 2)) / 3;
}

function readNetpbm(bytes: Buffer): Image {
  let at = 2;
  const nextNumber = (): number => {
    const isDigit = (): boolean => bytes[at] >= 0x30 && bytes[at] <= 0x39;
    for (let comment = false; at < bytes.length && (comment || !isDigit()); at++) {
      comment = bytes[at] === 0x23 || (comment && bytes[at] !== 0x0a && bytes[at] !== 0x0d);
    }
    if (at >= bytes.length) throw cutOff();
    let value = 0;
    while (isDigit()) value = 10 * value + bytes[at++] - 0x30;
    return value;
  };
  const type = bytes.toString('latin1', 1, 2);
  const [width, height, white] = [nextNumber(), nextNumber(), nextNumber()];
  checkPixels(width, height);
  const channels = '36'.includes(type) ? 3 : 1;
  const count = width * height * channels;
  const size = white > 255 ? 2 : 1;
  // One blank ends the header, but a header saved on Windows may end in two.
  const start = at + (bytes[at] === 0x0d && bytes[at + 1] === 0x0a && bytes.length > at + 1 + count * size ? 2 : 1);
  if (bytes.length < start + count * ('23'.includes(type) ? 1 : size)) throw cutOff();
  const listed = '23'.includes(type) ? new Uint16Array(count).map(nextNumber) : undefined;
  const sample = (i: number): number =>
    listed?.[i] ?? (size === 2 ? bytes.readUInt16BE(start + 2 * i) : bytes[start + i]);
  return { width, height, shade: (column, row) => meanOf(sample, (row * width + column) * channels, channels) / white };
}

/** A PNG with only the chunks that make its pixels, checked to inflate to no more than its size needs. */
function screenPng(bytes: Buffer, subject = MAP): Buffer {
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
export function readPng(bytes: Buffer, subject = MAP, clear = NaN): Image & { tint: Image['shade'] } {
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

export function readImage(data: Uint8Array): Image {
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.length);
  if (/^P[2356]\s/.test(bytes.toString('latin1', 0, 3))) return readNetpbm(bytes);
  if (!hasPngSignature(bytes))
    throw new ImportError("The map's image is not a PGM or a PNG. Convert it to one of them.");
  try {
    return readPng(bytes);
  } catch (error) {
    throw error instanceof ImportError
      ? error
      : new ImportError(`The map's image is damaged (${reasonOf(error)}). Save it again.`);
  }
}
