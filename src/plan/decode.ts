// Bytes to text and back, for files as people save them.
import iconv from 'iconv-lite';

export interface Encoding {
  name: 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be' | 'windows-1252';
  /** The file starts with a byte-order mark. */
  bom: boolean;
}

/** UTF-32LE comes before UTF-16LE, whose mark starts the same. */
const MARKS: [Encoding['name'], number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function encodingOf(bytes: Uint8Array): Encoding {
  const marked = MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte));
  if (marked) return { name: marked[0], bom: true };
  // Every format that we read is mostly ASCII, so in UTF-16 most of every second byte is zero.
  const start = bytes.subarray(0, 512);
  const mostlyZero = (parity: number): boolean =>
    start.filter((byte, i) => i % 2 === parity && byte === 0).length > start.length / 4;
  if (mostlyZero(0) !== mostlyZero(1)) return { name: mostlyZero(1) ? 'utf-16le' : 'utf-16be', bom: false };
  return { name: isUtf8(bytes) ? 'utf-8' : 'windows-1252', bom: false };
}

/** The text comes without its byte-order mark. What is not Unicode is taken for Windows-1252. */
export function decodeText(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const encoding = encodingOf(bytes);
  return { text: iconv.decode(bytes, encoding.name), encoding };
}

/** For JSON: a character that Windows-1252 lacks is written as its escape. */
export function encodeText(text: string, { name, bom }: Encoding): Uint8Array {
  const escapeIfLacking = (character: string): string =>
    iconv.decode(iconv.encode(character, name), name) === character
      ? character
      : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const writable = name === 'windows-1252' ? text.replace(/[\u0080-\uffff]/g, escapeIfLacking) : text;
  return iconv.encode(writable, name, { addBOM: bom });
}
