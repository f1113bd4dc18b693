// The points of a CSV or TSV.
import { round, type Point } from '../../../geometry/point';
import type { Units } from '../../../plan/format';
import { decimalsFor, METRES_PER_UNIT } from '../../../plan/units';
import { formatList } from '../../../plan/words';
import { project } from '../../geodesy';
import { Skipped } from '../drawing';
import { ImportError } from '../import-error';
import { quoteNames } from '../layers';
import { plain } from '../names';
import { columnsOf, guessColumns, isHeader, unitNamed, type Columns, type Field } from './columns';
import { looksNumeric, marksOf, readNumber, unitIn, type DecimalMark } from './numbers';
import { holdsPoint, readRows, type Row } from './rows';

const NUMERIC: Field[] = ['x', 'y', 'z', 'longitude', 'latitude', 'heading', 'cost', 'weight'];
const LARGEST = 1e10;
const HEADER_WITHIN = 100;
const YES = /^(true|yes|y|1|x|✓|wahr|ja|vrai|oui|verdadero|si|vero|waar)$/;
const NO = /^(false|no|n|0|falsch|nein|faux|non|falso|onwaar|nee)$/;
/** What spreadsheets and scripts write for no value. */
const BLANK = /^(-|–|n\/?a|#n\/a|nan|null|none)?$/i;

export interface ListedPoint {
  line: number;
  at: Point;
  id?: string;
  height?: number;
  sensor?: string;
  heading?: number;
  cost?: number;
  weight?: number;
  fixed?: boolean;
}

export interface PointList {
  points: ListedPoint[];
  /** The longitude and latitude of [0, 0], for a table of those. */
  origin?: Point;
  /** The table or the user gave a unit. */
  hasUnits: boolean;
  notes: string[];
}

export interface TableChoice {
  /** What the numbers are, whatever the table says. */
  units?: Units;
  /** The units to give, which are also those of a table that names none. */
  planUnits: Units;
  origin?: Point;
}

interface Table {
  columns: Columns;
  body: Row[];
  notes: string[];
}

function findTable(rows: Row[]): Table {
  const skipped = new Skipped();
  const header = rows.slice(0, HEADER_WITHIN).filter(isHeader).at(0) && lastHeading(rows);
  const start = header ? rows.indexOf(header) + 1 : rows.findIndex(holdsPoint);
  if (start < 0)
    throw new ImportError('No row has an x and a y. Give each point a row, under a header such as id,x,y.');
  const body = rows.slice(start).filter((row) => {
    const isRemark = /^(#|\/\/)/.test(row.cells[0]) && !holdsPoint(row);
    return !isRemark && !(header && String(row.cells) === String(header.cells));
  });
  skipped.add('row above the table', 'rows above the table', start - (header ? 1 : 0));
  // Remarks and totals under a table have no point in them.
  const end =
    body.findLastIndex(
      (row) => row.cells.some(looksNumeric) && !/^(total|sum|gesamt|count)/i.test(row.cells.find(Boolean) ?? ''),
    ) + 1;
  skipped.add('row below the table', 'rows below the table', body.splice(end).length);

  const columns = header ? columnsOf(header) : guessColumns(body);
  const used = Object.entries(columns).sort(([, a], [, b]) => a.index - b.index);
  if (!header) {
    if (!columns.y)
      throw new ImportError('The rows do not agree on which columns hold x and y. Add a header such as id,x,y.');
    const guess = `No header names x and y, so the columns were read as ${formatList(used.map(([field]) => field))}.`;
    return { columns, body, notes: [guess, ...skipped.notes()] };
  }
  // A row of units may stand under the names.
  const unitRow =
    body[0] &&
    !holdsPoint(body[0]) &&
    unitNamed(body[0].cells[columns.x?.index ?? -1]?.replace(/\W/g, '') ?? '') &&
    body.shift();
  if (unitRow)
    for (const [, column] of used) column.units ??= unitNamed(unitRow.cells[column.index]?.replace(/\W/g, '') ?? '');
  const width = header.cells.length;
  const long = body.find(({ cells }) => cells.slice(width).some(looksNumeric));
  if (long) {
    const message = `This row has more cells than the header's ${width}. If its numbers have decimal commas, separate the cells with semicolons.`;
    throw new ImportError(message, long.line);
  }
  const unused = header.cells.filter((name, i) => name && !used.some(([, { index }]) => index === i));
  return {
    columns,
    body,
    notes: [
      ...(unused.length > 0 ? [`Left out the ${unused.length > 1 ? 'columns' : 'column'} ${quoteNames(unused)}.`] : []),
      ...skipped.notes(),
    ],
  };
}

/** A title may mention x and y too, so the header is the last such row before the points. */
function lastHeading(rows: Row[]): Row | undefined {
  const first = rows.findIndex(isHeader);
  const points = rows.findIndex((row, i) => i > first && holdsPoint(row));
  return rows.slice(first, points < 0 ? first + 1 : points).findLast(isHeader);
}

/** The mark that the table's plain cases show. With none, as in "1,250" alone, the delimiter tells or nothing does. */
function decimalMark({ columns, body, notes }: Table, delimiter: string): DecimalMark {
  const cells = body.flatMap(({ line, cells }) =>
    NUMERIC.map((field) => cells[columns[field]?.index ?? -1] ?? '').map((cell) => ({
      line,
      cell,
      marks: marksOf(cell),
    })),
  );
  const shown = new Set(cells.flatMap(({ marks }) => (marks.length === 1 ? marks : [])));
  if (shown.size === 1) return [...shown][0];
  const unsure = cells.find(({ marks, cell }) => marks.length === 2 && (cell.includes(',') || delimiter === ';'));
  if (!unsure) return '.';
  const mark = unsure.cell.includes(',') ? ',' : '.';
  const readings = `"${unsure.cell}" could be ${readNumber(unsure.cell, '.')} or ${readNumber(unsure.cell, ',')}`;
  if (shown.size === 2 || delimiter === ',') {
    throw new ImportError(
      `${readings}. Save the numbers without thousands separators, and with one kind of decimal mark.`,
      unsure.line,
    );
  }
  notes.push(`${readings}, and was read as ${readNumber(unsure.cell, mark)}.`);
  return mark;
}

export function readTable(text: string, choice: TableChoice): PointList {
  const { rows, delimiter } = readRows(text, isHeader);
  const table = findTable(rows);
  const { columns, body, notes } = table;
  if (body.length === 0) throw new ImportError('The table has a header, but no points under it.');
  const mark = decimalMark(table, delimiter);
  const onMap = !(columns.x && columns.y);
  let origin = onMap ? choice.origin : undefined;
  let hasUnits = onMap;

  const points = body.map(({ line, cells }): ListedPoint => {
    const cell = (field: Field): string => cells[columns[field]?.index ?? -1] ?? '';
    const wrong = (field: Field, should: string): ImportError =>
      new ImportError(
        cell(field) ? `${field} is "${cell(field).slice(0, 40)}", and must be ${should}.` : `This row has no ${field}.`,
        line,
      );
    const number = (field: Field, least = -LARGEST, most = LARGEST): number => {
      const [value, otherwise] = [readNumber(cell(field), mark), readNumber(cell(field), mark === '.' ? ',' : '.')];
      const read = Number.isNaN(value) ? otherwise : value;
      if (read >= least && read <= most) return read;
      throw wrong(field, Number.isNaN(read) ? 'a number' : read < least ? `${least} or more` : `${most} or less`);
    };
    const inPlanUnits = (value: number, units: Units): number =>
      units === choice.planUnits
        ? value
        : round(
            (value * METRES_PER_UNIT[units]) / METRES_PER_UNIT[choice.planUnits],
            decimalsFor(1e-6, choice.planUnits),
          );
    const length = (field: Field, least?: number): number => {
      if (
        cell('units') &&
        !unitNamed(cell('units')) &&
        body.some((row) => unitNamed(row.cells[columns.units?.index ?? -1] ?? ''))
      )
        throw wrong('units', 'm, cm, mm, ft or in');
      const units =
        choice.units ??
        unitIn(cell(field)) ??
        columns[field]?.units ??
        unitNamed(cell('units')) ??
        columns.x?.units ??
        (onMap ? 'm' : undefined);
      hasUnits ||= units !== undefined;
      return inPlanUnits(number(field, least), units ?? choice.planUnits);
    };
    const mapped = (): Point => {
      const place: Point = [number('longitude', -180, 360), number('latitude', -89.9, 89.9)];
      const [x, y] = project((origin ??= place), place);
      return [inPlanUnits(round(x, 3), 'm'), inPlanUnits(round(y, 3), 'm')];
    };
    const flag = (field: Field): boolean => {
      if (!YES.test(plain(cell(field))) && !NO.test(plain(cell(field)))) throw wrong(field, 'true or false');
      return YES.test(plain(cell(field)));
    };
    // An export guards text that a spreadsheet would run with an apostrophe.
    const name = (field: Field): string | undefined =>
      cell(field)
        .replace(/^'(?='*[=+\-@\t\r])/, '')
        .normalize() || undefined;
    const optional = <T>(field: Field, read: (field: Field, least?: number) => T, least?: number): T | undefined =>
      BLANK.test(cell(field)) ? undefined : read(field, least);
    return {
      line,
      id: name('id'),
      at: onMap ? mapped() : [length('x'), length('y')],
      height: optional('z', length, 0),
      sensor: name('sensor'),
      heading: optional('heading', number),
      cost: optional('cost', number, 0),
      weight: optional('weight', number, 0),
      fixed: optional('fixed', flag),
    };
  });
  return { points, origin, hasUnits, notes };
}
