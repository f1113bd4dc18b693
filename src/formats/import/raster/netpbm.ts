// The greymaps and pixmaps of Netpbm, in bytes or in text.
import { checkPixels, cutOff, meanOf, type Image } from './image';

export function readNetpbm(bytes: Buffer, subject: string): Image {
  let at = 2;
  const nextNumber = (): number => {
    const isDigit = (): boolean => bytes[at] >= 0x30 && bytes[at] <= 0x39;
    for (let comment = false; at < bytes.length && (comment || !isDigit()); at++) {
      comment = bytes[at] === 0x23 || (comment && bytes[at] !== 0x0a && bytes[at] !== 0x0d);
    }
    if (at >= bytes.length) throw cutOff(subject);
    let value = 0;
    while (isDigit()) value = 10 * value + bytes[at++] - 0x30;
    return value;
  };
  const type = bytes.toString('latin1', 1, 2);
  const [width, height, white] = [nextNumber(), nextNumber(), nextNumber()];
  checkPixels(width, height, subject);
  const channels = '36'.includes(type) ? 3 : 1;
  const count = width * height * channels;
  const size = white > 255 ? 2 : 1;
  // One blank ends the header, but a header saved on Windows may end in two.
  const start = at + (bytes[at] === 0x0d && bytes[at + 1] === 0x0a && bytes.length > at + 1 + count * size ? 2 : 1);
  if (bytes.length < start + count * ('23'.includes(type) ? 1 : size)) throw cutOff(subject);
  const listed = '23'.includes(type) ? new Uint16Array(count).map(nextNumber) : undefined;
  const sample = (i: number): number =>
    listed?.[i] ?? (size === 2 ? bytes.readUInt16BE(start + 2 * i) : bytes[start + i]);
  return { width, height, shade: (column, row) => meanOf(sample, (row * width + column) * channels, channels) / white };
}
