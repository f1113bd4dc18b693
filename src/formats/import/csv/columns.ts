// Which column is which: by the header's names, or by the look of the rows when there is none.
import type { Units } from '../../../plan/format';
import { ImportError } from '../import-error';
import { plain } from '../names';
import { looksNumeric } from './numbers';
import { holdsPoint, type Row } from './rows';

/** For each field, its names from the surest down, in lower case and without spaces or punctuation. */
const NAMES = {
  x: ['x', 'easting', 'east', 'rechtswert'],
  y: ['y', 'northing', 'north', 'hochwert'],
  z: ['z', 'height', 'mountingheight', 'hohe', 'hoehe', 'hauteur', 'altura', 'h'],
  longitude: ['longitude', 'lon', 'lng', 'long'],
  latitude: ['latitude', 'lat'],
  id: [
    'id',
    'name',
    'label',
    'sensorid',
    'siteid',
    'targetid',
    'anchorid',
    'pointid',
    'anchor',
    'beacon',
    'camera',
    'site',
    'target',
    'point',
    'tag',
    'nom',
    'nombre',
    'bezeichnung',
    'no',
    'nr',
    'number',
  ],
  sensor: ['sensor', 'sensortype'],
  heading: ['heading'],
  tilt: ['tilt', 'downtilt'],
  cost: ['cost', 'price'],
  weight: ['weight'],
  fixed: ['fixed', 'pinned'],
  units: ['units', 'unit'],
};

export type Field = keyof typeof NAMES;

const UNIT_WORDS: [RegExp, Units][] = [
  [/^(m|met(er|re)s?)$/, 'm'],
  [/^(cm|centimet(er|re)s?)$/, 'cm'],
  [/^(mm|millimet(er|re)s?)$/, 'mm'],
  [/^(ft|feet|foot)$/, 'ft'],
  [/^(in|inch|inches)$/, 'in'],
];
const FILLER = /^(pos|position|coord|coords|coordinate|koordinate|location|loc|axis|deg|degrees|eur|usd|gbp)$/;

export const unitNamed = (word: string): Units | undefined =>
  UNIT_WORDS.find(([pattern]) => pattern.test(word.toLowerCase()))?.[1];

export type Columns = Partial<Record<Field, { index: number; units?: Units }>>;

/** "Pos X (mm)" is x, in millimetres. */
function readName(cell: string): { name: string; units?: Units; last?: string } {
  const all = plain(cell.slice(0, 80).replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'))
    .split(/[^\p{L}\d]+/u)
    .filter(Boolean);
  const units = all.slice(1).map(unitNamed).findLast(Boolean);
  const words = all.filter((word, i) => !FILLER.test(word) && !(i > 0 && unitNamed(word)));
  return {
    name: words.join('').replace(/^(pos|coord)(?=[xyz]$)|(?<=^[xyz])(pos|coord)$/, ''),
    units,
    last: words.at(-1),
  };
}

function columnsNamed({ cells }: Row): { columns: Columns; twice?: string } {
  const names = cells.map(readName);
  const columns: Columns = {};
  let twice: string | undefined;
  for (const [field, known] of Object.entries(NAMES) as [Field, string[]][]) {
    const indices = (fits: (name: (typeof names)[number]) => boolean): number[] =>
      names.flatMap((name, i) => (fits(name) ? [i] : []));
    // "anchor_x" will do where there is no plain "x".
    const tries = [
      ...known.map((word) => indices(({ name }) => name === word)),
      indices(({ last }) => last === field && field.length <= 2),
    ];
    const [index, other] = tries.find((found) => found.length > 0) ?? [];
    if (index !== undefined) columns[field] = { index, units: names[index].units };
    if (other !== undefined && field.length === 1) twice = field;
  }
  return { columns, twice };
}

export function isHeader(row: Row): boolean {
  if (row.cells.length < 2 || holdsPoint(row)) return false;
  const { x, y, longitude, latitude } = columnsNamed(row).columns;
  return Boolean((x && y) || (longitude && latitude));
}

export function columnsOf(header: Row): Columns {
  const { columns, twice } = columnsNamed(header);
  if (twice) throw new ImportError(`Two columns are named ${twice}. Rename or remove one.`, header.line);
  return columns;
}

/** Whole numbers that count up by one, from 0 or 1 unless there are enough of them to be sure. */
function isSerial(cells: string[]): boolean {
  const counts = cells.every((cell, i) => /^\d+$/.test(cell) && Number(cell) === Number(cells[0]) + i);
  return counts && cells.length > (Number(cells[0]) <= 1 ? 1 : 3);
}

/** The columns of numbers are x, y and z in that order. An id is a column of text, or a count before them. */
export function guessColumns(rows: Row[]): Columns {
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.findLastIndex(Boolean) + 1), 0);
  const table = Array.from({ length: Math.min(width, 20) }, (_, index) => ({
    index,
    cells: rows.map(({ cells }) => cells[index] ?? ''),
  }));
  const used = table.filter(({ cells }) => cells.some(Boolean));
  const numeric = used.filter(({ cells }) => cells.filter(looksNumeric).length > cells.filter(Boolean).length / 2);
  const [first, ...rest] = numeric;
  const isWhole = (cells: string[]): boolean => cells.every((cell) => /^\d+$/.test(cell));
  const areLabels = (): boolean =>
    isWhole(first.cells) &&
    new Set(first.cells).size === rows.length &&
    (rest.length > 2 || rest.every(({ cells }) => cells.some((cell) => /[.,]/.test(cell))));
  // Sensors hang at one height far more often than they stand in one row.
  const endsInHeight =
    rest.length === 2 && rows.length > 2 && rest[1].cells.every((cell) => cell !== '0' && cell === rest[1].cells[0]);
  const numbered = rest.length >= 2 && !endsInHeight && first === used[0] && (isSerial(first.cells) || areLabels());
  const [x, y, z] = numbered ? rest : numeric;
  const id = numbered ? first : used.find((column) => !numeric.includes(column));
  return Object.fromEntries(
    Object.entries({ id, x, y, z }).flatMap(([field, column]) => (column ? [[field, { index: column.index }]] : [])),
  );
}
