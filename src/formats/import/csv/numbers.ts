// Numbers as spreadsheets and people write them: 1.5, 1,5, 1 234,5, 1'234.5, −2, (2), 3 m, €90, 90,-, $-, 50°06'12"N.
import type { Units } from '../../../plan/format';

export type DecimalMark = '.' | ',';

const LONGEST = 40;
const DRESSED = /^([-+]?)[$€£¥]?([-+]?)([\d.,]+)(e[-+]?\d+)?([$€£¥°]|deg|mm|cm|m|ft|in)?$/i;

/** The accounting format's nought. */
const DASH = /^([$€£¥]-+|-+[$€£¥])$/;
/** Degrees, then perhaps minutes and seconds, with a sign or a point of the compass. */
const BEARING = /^([-NSEW]?)(\d[\d.,]*)(?:°(?:(\d[\d.,]*)['′’](?:(\d[\d.,]*)(?:["″”]|'')?)?)?)?([NSEW]?)$/;

interface Spelling {
  sign: string;
  digits: string;
  exponent: string;
  suffix: string;
}

function spellingOf(cell: string): Spelling | undefined {
  if (cell.length > LONGEST) return undefined;
  const bare = cell
    .normalize('NFKC')
    .replace(/^="(.*)"$|^'(.*)$/, '$1$2')
    .replace(/[−–]/g, '-')
    .replace(/(?<=\d)[\s'’](?=\d{3}(?!\d))|(?<!\d)\s|\s(?!\d)/g, '')
    .replace(DASH, '0')
    .replace(/(?<=\d)[.,]-+(?=[$€£¥]?$)/, '')
    .replace(/^\((.*)\)$|^(.*\d)-$/, '-$1$2');
  const [, before, after, digits, exponent = '', suffix = ''] = DRESSED.exec(bare) ?? [];
  return /\d/.test(digits ?? '') ? { sign: before + after, digits, exponent, suffix: suffix.toLowerCase() } : undefined;
}

/** NaN unless the other mark, if it is there at all, groups thousands. */
function valueOf({ sign, digits, exponent }: Spelling, mark: DecimalMark): number {
  const [whole, fraction = '', ...more] = digits.split(mark);
  const grouped = /^[1-9]\d{0,2}([.,]\d{2,3})*[.,]\d{3}$/.test(whole);
  return more.length > 0
    ? NaN
    : Number(`${sign}${grouped ? whole.replace(/[.,]/g, '') : whole}.${fraction}${exponent}`);
}

function readBearing(cell: string, mark: DecimalMark): number {
  const [, before, degrees = '', minutes = '0', seconds = '0', after] =
    BEARING.exec(cell.slice(0, LONGEST).replace(/\s/g, '').replace('º', '°')) ?? [];
  // "N1" and "2E" are ids.
  if (!degrees || !(/[°º]/.test(cell) || /[.,]\d{4}/.test(degrees))) return NaN;
  const [whole, sixtieths, rest] = [degrees, minutes, seconds].map((part) => readNumber(part, mark));
  return (/[-SW]/.test(before + after) ? -1 : 1) * (whole + sixtieths / 60 + rest / 3600);
}

export function readNumber(cell: string, mark: DecimalMark): number {
  const spelling = spellingOf(cell);
  return spelling ? valueOf(spelling, mark) : /[°ºNSEW]/.test(cell) ? readBearing(cell, mark) : NaN;
}

export const looksNumeric = (cell: string): boolean =>
  !Number.isNaN(readNumber(cell, '.')) || !Number.isNaN(readNumber(cell, ','));

/** The unit of a length such as "3 m". */
export function unitIn(cell: string): Units | undefined {
  const suffix = spellingOf(cell)?.suffix ?? '';
  return /^(mm|cm|m|ft|in)$/.test(suffix) ? (suffix as Units) : undefined;
}

/** The marks under which a cell reads, when that says anything: "1,5" has one, "1,500" both, and "15" none. */
export function marksOf(cell: string): DecimalMark[] {
  if (!/[.,]/.test(cell) || readNumber(cell, '.') === readNumber(cell, ',')) return [];
  return (['.', ','] as const).filter((mark) => !Number.isNaN(readNumber(cell, mark)));
}
