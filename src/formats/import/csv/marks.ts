// Whether a table's points and commas are decimal marks or separate thousands.
import type { Units } from '../../../plan/format';
import { ImportError } from '../import-error';
import type { Field } from './columns';
import { marksOf, readNumber, unitIn, type DecimalMark } from './numbers';
import type { Table } from './table';

const WORDS: Field[] = ['id', 'sensor', 'fixed', 'units'];
/** With thousands separated, a floor in centimetres stays under this. */
const MOST_CENTIMETRES = 50_000;

interface Cell {
  line: number;
  cell: string;
  marks: DecimalMark[];
}

const cellsOf = ({ columns, body }: Table, fields: Field[]): Cell[] =>
  body.flatMap(({ line, cells }) =>
    fields
      .map((field) => cells[columns[field]?.index ?? -1] ?? '')
      .map((cell) => ({ line, cell, marks: marksOf(cell) })),
  );

/** Nobody gives a floor to the micrometre, or writes 1.250 beside 500 for one and a quarter. */
function areThousands(table: Table, otherMark: DecimalMark, given?: Units): boolean {
  const cells = cellsOf(table, ['x', 'y']);
  const unsure = cells.filter(({ marks }) => marks.length === 2);
  const sizeOf = ({ cell }: Cell): number => Math.abs(readNumber(cell, otherMark));
  const whole = cells.filter(({ marks }) => marks.length === 0).map(sizeOf);
  if (unsure.length === 0 || whole.some((size) => size >= 1000)) return false;
  const units = given ?? unitIn(unsure[0].cell) ?? table.columns.x?.units;
  if (units === 'cm') return unsure.every((cell) => sizeOf(cell) < MOST_CENTIMETRES);
  return units ? units === 'mm' : whole.some((size) => size >= 100) && unsure.some(({ cell }) => cell.endsWith('0'));
}

/**
 * The mark that the table's plain cases show. With none, as in "1,250" alone, the units or the delimiter tell, or
 * nothing does. `units` are those that the user gave.
 */
export function decimalMark(table: Table, delimiter: string, units?: Units): { mark: DecimalMark; warnings: string[] } {
  const cells = cellsOf(
    table,
    (Object.keys(table.columns) as Field[]).filter((field) => !WORDS.includes(field)),
  );
  const shown = new Set(cells.flatMap(({ marks }) => (marks.length === 1 ? marks : [])));
  if (shown.size === 1) return { mark: [...shown][0], warnings: [] };
  const twoWays = cells.filter(({ marks }) => marks.length === 2);
  const unsure = twoWays.find(({ cell }) => cell.includes(',')) ?? twoWays[0];
  if (!unsure) return { mark: '.', warnings: [] };
  const [written, other]: DecimalMark[] = unsure.cell.includes(',') ? [',', '.'] : ['.', ','];
  const readings = `"${unsure.cell}" could be ${readNumber(unsure.cell, '.')} or ${readNumber(unsure.cell, ',')}`;
  const readAs = (mark: DecimalMark): { mark: DecimalMark; warnings: string[] } => ({
    mark,
    warnings: [
      `${readings}, and was read as ${readNumber(unsure.cell, mark)}. If that is wrong, save the numbers without thousands separators, and with another count of decimals than three.`,
    ],
  });
  if (shown.size === 0 && areThousands(table, other, units)) return readAs(other);
  if (written === '.' && delimiter !== ';') return { mark: '.', warnings: [] };
  if (shown.size === 0 && delimiter !== ',') return readAs(written);
  throw new ImportError(
    `${readings}. Save the numbers without thousands separators, and with one kind of decimal mark.`,
    unsure.line,
  );
}
