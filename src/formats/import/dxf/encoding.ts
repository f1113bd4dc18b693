// From AutoCAD 2007 on a DXF is UTF-8. An older one names its code page in the header.
import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { decodeText } from '../../../plan/decode';

const HEADER_BYTES = 50_000;
const ALIASES: Record<string, string> = { big5: 'cp950', gb2312: 'cp936', ksc5601: 'cp949', macintosh: 'macroman' };

export function decodeDxf(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const page = /\$DWGCODEPAGE\s+3\s+(\S+)/.exec(buffer.toString('latin1', 0, HEADER_BYTES))?.[1].toLowerCase() ?? '';
  const encoding = Object.hasOwn(ALIASES, page) ? ALIASES[page] : page.replace(/^(ansi_|dos)/, 'cp');
  // Many programs write UTF-8 whatever the header says, and text in a code page is hardly ever valid UTF-8.
  const inPage = !isUtf8(bytes) && /^(cp|iso|mac)/.test(encoding) && iconv.encodingExists(encoding);
  return inPage ? iconv.decode(buffer, encoding) : decodeText(bytes).text;
}

/** Letters that the code page lacks are written as \U+00E4. */
export const unescapeName = (name: string): string =>
  name.replace(/\\U\+([0-9a-f]{4})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
