// A table's rows, however its cells are separated.
import Papa from 'papaparse';
import { formatNumber } from '../../../plan/words';
import { ImportError } from '../import-error';
import { MOST_ROWS } from '../limits';
import { looksNumeric } from './numbers';

/** The comma comes late, because it may be a decimal mark between any of the others. */
const DELIMITERS = ['\t', ';', '|', ',', ' '];
const SAMPLE_ROWS = 200;
const MOST_COLUMNS = 1000;

export interface Row {
  line: number;
  cells: string[];
  /** A quotation mark has swallowed the rows that follow. */
  unclosed: boolean;
}

/** Without empty rows and comments. A row that starts with # is kept if it may be a header or hold a point. */
function split(text: string, delimiter: string, most: number): Row[] {
  const rows: Row[] = [];
  let [line, read] = [1, 0];
  const source = delimiter === ' ' ? text.replace(/[ \t]+/g, ' ').replace(/^ | $/gm, '') : text;
  // A quoted cell may follow a space, as people type it.
  const tidy = source.replace(/"[^"]*"|([,;|]) +(?=")/g, (whole, before?: string) => before ?? whole);
  Papa.parse<string[]>(tidy, {
    delimiter,
    newline: '\n',
    step({ data, meta, errors }, parser) {
      const cells = data.slice(0, MOST_COLUMNS).map((cell) => cell.trim());
      if (cells.some(Boolean))
        rows.push({ line, cells, unclosed: errors.length > 0 && cells.some((cell) => cell.includes('\n')) });
      for (; read < meta.cursor; read++) if (tidy[read] === '\n') line++;
      if (rows.length >= most) parser.abort();
    },
  });
  return rows;
}

export const holdsPoint = ({ cells }: Row): boolean => cells.filter(looksNumeric).length >= 2;

/** The delimiter is the one that gives a header, then two numbers in the most rows, then the fewest other cells. */
export function readRows(raw: string, isHeader: (row: Row) => boolean): { rows: Row[]; delimiter: string } {
  const text = raw.replace(/\r\n?/g, '\n').replace(/(?![\t\n])\p{Cc}/gu, '');
  const stated = /^"?sep=(.)"?[,;\t]*$/im.exec(text.slice(0, 20))?.[1];
  const scores = DELIMITERS.map((delimiter) => {
    const sample = split(text.slice(0, 1000 * SAMPLE_ROWS), delimiter, SAMPLE_ROWS);
    const points = sample.filter(holdsPoint);
    const words = points.flatMap(({ cells }) => cells.filter((cell) => cell && !looksNumeric(cell)));
    const tidiness = sample.some((row) => row.unclosed) ? 0 : 1 / (2 + words.length);
    return (sample.some(isHeader) ? SAMPLE_ROWS : 0) + points.length + tidiness;
  });
  const delimiter =
    stated && !Papa.BAD_DELIMITERS.includes(stated) ? stated : DELIMITERS[scores.indexOf(Math.max(...scores))];
  const rows = split(text, delimiter, MOST_ROWS + SAMPLE_ROWS);
  const unclosed = rows.find((row) => row.unclosed);
  if (unclosed) throw new ImportError('A quotation mark opens a cell here, and none closes it.', unclosed.line);
  if (rows.length > MOST_ROWS) {
    throw new ImportError(
      `This table has more than ${formatNumber(MOST_ROWS)} rows, which is the limit. Use a generator for a regular grid of points.`,
    );
  }
  return { rows, delimiter };
}
