// An SVG's text: unpacked if it is an .svgz, and in the encoding that its XML declaration names.
import { isUtf8 } from 'node:buffer';
import { gunzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { decodeText } from '../../../plan/decode';
import { ImportError, reasonOf } from '../import-error';
import { MOST_BYTES, tooLarge } from '../limits';

const DECLARED = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/;
/** `decodeText` tells Unicode by itself, and browsers take Latin-1 and ASCII for Windows-1252, as it does. */
const TOLD_ANYWAY = /^(utf|ucs|(us-)?ascii$|iso-?8859-1$|latin-?1$)/i;

function unpack(bytes: Uint8Array): Uint8Array {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: MOST_BYTES.svg });
  } catch (error) {
    if (error instanceof RangeError) throw tooLarge(MOST_BYTES.svg, 'Unpacked, this file');
    throw new ImportError(`This compressed SVG is damaged (${reasonOf(error)}). Copy it again.`);
  }
}

export function decodeSvg(file: Uint8Array): string {
  const bytes = unpack(file);
  const declared = DECLARED.exec(String.fromCharCode(...bytes.subarray(0, 200)))?.[1];
  // An editor may save as UTF-8 and leave the declaration, and text in a code page is hardly ever valid UTF-8.
  const inPage = declared && !isUtf8(bytes) && !TOLD_ANYWAY.test(declared) && iconv.encodingExists(declared);
  return inPage ? iconv.decode(bytes, declared) : decodeText(bytes).text;
}
