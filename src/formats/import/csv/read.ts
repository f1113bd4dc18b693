// The points of a CSV or TSV.
import { round, type Point } from '../../../geometry/point';
import type { Units } from '../../../plan/format';
import { decimalsFor, METRES_PER_UNIT } from '../../../plan/units';
import { project } from '../../geodesy';
import { ImportError } from '../import-error';
import { plain } from '../names';
import { isHeader, unitNamed, type Field } from './columns';
import { asDegrees } from './degrees';
import { decimalMark } from './marks';
import { readNumber, unitIn } from './numbers';
import { readRows } from './rows';
import { findTable } from './table';

const LARGEST = 1e10;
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
  tilt?: number;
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
  warnings: string[];
}

export interface TableChoice {
  /** What the numbers are, whatever the table says. */
  units?: Units;
  /** The units to give, which are also those of a table that names none. */
  planUnits: Units;
  origin?: Point;
}

export function readTable(text: string, choice: TableChoice): PointList {
  const { rows, delimiter } = readRows(text, isHeader);
  const table = findTable(rows);
  const { body, notes } = table;
  if (body.length === 0) throw new ImportError('The table has a header, but no points under it.');
  const { mark, warnings: markWarnings } = decimalMark(table, delimiter, choice.units);
  const degrees = choice.units ? undefined : asDegrees(table, mark);
  const columns = degrees ?? table.columns;
  const order = degrees?.longitude === table.columns.x ? 'longitude and latitude' : 'latitude and longitude';
  const degreeWarning = `As lengths, these points would all but coincide, so x and y were read as degrees of ${order}. To settle it, head them lon and lat, or give the units.`;
  const warnings = [...table.warnings, ...markWarnings, ...(degrees ? [degreeWarning] : [])];
  const onMap = !(columns.x && columns.y);
  let origin = onMap ? choice.origin : undefined;
  let hasUnits = onMap;
  // "Unit" may also head a column of flat numbers or the like.
  const hasUnitColumn = body.some(({ cells }) => unitNamed(cells[columns.units?.index ?? -1] ?? ''));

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
      if (hasUnitColumn && cell('units') && !unitNamed(cell('units'))) throw wrong('units', 'm, cm, mm, ft or in');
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
      tilt: optional('tilt', (field) => number(field, -90, 90)),
      cost: optional('cost', number, 0),
      weight: optional('weight', number, 0),
      fixed: optional('fixed', flag),
    };
  });
  return { points, origin, hasUnits, notes, warnings };
}
