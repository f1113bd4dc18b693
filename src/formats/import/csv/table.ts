// Finds the table among a file's rows: a title may stand above it, and remarks or totals below.
import { formatList } from '../../../plan/words';
import { Skipped } from '../drawing';
import { ImportError } from '../import-error';
import { quoteNames } from '../layers';
import { columnsOf, guessColumns, isHeader, unitNamed, type Columns } from './columns';
import { looksNumeric } from './numbers';
import { holdsPoint, type Row } from './rows';

const HEADER_WITHIN = 100;

export interface Table {
  columns: Columns;
  body: Row[];
  notes: string[];
  warnings: string[];
}

const isSame = (a: Row, b?: Row): boolean => String(a.cells) === String(b?.cells);

/** A title may mention x and y too, so the header is the one with the most rows under it. */
function findHeader(rows: Row[]): Row | undefined {
  const starts = rows.slice(0, HEADER_WITHIN).flatMap((row, i) => (isHeader(row) ? [i] : []));
  const counts = starts.map((start, i) => rows.slice(start, starts[i + 1]).filter(holdsPoint).length);
  const best = rows[starts[counts.lastIndexOf(Math.max(...counts))]];
  return rows.find((row) => isSame(row, best));
}

/** Takes a row of units from under the header, if there is one. */
function takeUnitRow(body: Row[], columns: Columns): void {
  const cells = body[0]?.cells ?? [];
  const wordAt = (index = -1): string => cells[index]?.replace(/[^\p{L}]/gu, '') ?? '';
  const x = wordAt((columns.x ?? columns.longitude)?.index);
  if (cells.some(looksNumeric) || !(x === '' || x.startsWith('deg') || unitNamed(x))) return;
  body.shift();
  for (const column of Object.values(columns)) column.units ??= unitNamed(wordAt(column.index));
}

function underHeader(header: Row, body: Row[]): Table {
  const columns = columnsOf(header);
  takeUnitRow(body, columns);
  const width = header.cells.length;
  const long = body.find(({ cells }) => cells.slice(width).some(looksNumeric));
  if (long) {
    const advice = 'If its numbers have decimal commas, separate the cells with semicolons.';
    throw new ImportError(`This row has more cells than the header's ${width}. ${advice}`, long.line);
  }
  const unused = header.cells.filter((name, i) => name && !Object.values(columns).some(({ index }) => index === i));
  const note = `Left out the ${unused.length > 1 ? 'columns' : 'column'} ${quoteNames(unused)}.`;
  return { columns, body, notes: unused.length > 0 ? [note] : [], warnings: [] };
}

function withoutHeader(body: Row[]): Table {
  const columns = guessColumns(body);
  if (!columns.y)
    throw new ImportError('The rows do not agree on which columns hold x and y. Add a header such as id,x,y.');
  const fields = Object.entries(columns)
    .sort(([, a], [, b]) => a.index - b.index)
    .map(([field]) => field);
  const reading = `No header names x and y, so the columns were read as ${formatList(fields)}.`;
  const used = new Set(Object.values(columns).map(({ index }) => index));
  const hasSpare = body[0].cells.some((cell, index) => looksNumeric(cell) && !used.has(index));
  const isFlat = [columns.x, columns.y].some(
    (column) => body.length > 2 && new Set(body.map(({ cells }) => cells[column?.index ?? -1])).size === 1,
  );
  if (!hasSpare && !isFlat) return { columns, body, notes: [reading], warnings: [] };
  const doubt = hasSpare ? 'That leaves out other columns of numbers' : 'That puts all the points on one line';
  return {
    columns,
    body,
    notes: [],
    warnings: [`${reading} ${doubt}, so it may be wrong. Add a header such as id,x,y.`],
  };
}

export function findTable(rows: Row[]): Table {
  const header = findHeader(rows);
  const start = header ? rows.indexOf(header) : rows.findIndex(holdsPoint);
  if (start < 0)
    throw new ImportError('No row has an x and a y. Give each point a row, under a header such as id,x,y.');
  const isRemark = (row: Row): boolean => /^(#|\/\/)/.test(row.cells[0]) && !holdsPoint(row);
  const isTotal = ({ cells }: Row): boolean =>
    /^(totals?\b|(sum|summe|gesamt|count):?$)/i.test(cells.find(Boolean) ?? '');
  const body = rows.slice(start).filter((row) => !isRemark(row) && !isSame(row, header));
  const below = body.splice(body.findLastIndex((row) => row.cells.some(looksNumeric) && !isTotal(row)) + 1);

  const skipped = new Skipped();
  skipped.add('row above the table', 'rows above the table', start);
  skipped.add('row below the table', 'rows below the table', below.length);
  const table = header ? underHeader(header, body) : withoutHeader(body);
  return { ...table, notes: [...table.notes, ...skipped.notes()] };
}
