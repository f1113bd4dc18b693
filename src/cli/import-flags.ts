// The choices of an import, as flags.
import type { Format } from '../formats/import/files';
import { POINT_LISTS, type Correction, type Doubt, type ImportOptions } from '../formats/import/options';
import type { ScaleDoubt } from '../formats/import/scale';
import { boxOf, type Point } from '../geometry/point';
import type { Units } from '../plan/format';
import { METRES_PER_UNIT } from '../plan/units';
import { BadInput, type Flag, type Flags } from './command';
import { choiceFlag, numberFlag } from './flags';

export const CHOICE_FLAGS: Record<string, Flag> = {
  as: { value: 'LIST', help: 'What the points of a CSV are: sites (the default), targets or placement.' },
  layers: { value: 'A,B', help: 'The layers, groups or pens that hold the walls. By default, the likely ones.' },
  level: { value: 'L', help: 'The level or storey. By default, the ground floor.' },
  page: { value: 'N', help: 'The page of a PDF.' },
  part: { value: 'N', help: 'One plan of a sheet that holds several.' },
  crop: { value: 'X,Y,X,Y', help: "Only what lies between two corners. Points are in the drawing's units." },
  units: { value: 'U', help: "What the file's numbers are: m, cm, mm, ft or in." },
  width: { value: 'LENGTH', help: 'Scale what is imported to this width in metres.' },
  scale: { value: '1:N', help: 'The scale of a sheet, such as 1:100.' },
  measure: { value: 'X,Y,X,Y,M', help: 'Scale so that these two points are M metres apart.' },
  open: { value: 'X,Y', help: 'Open a door in the wall at each of these points.' },
  drop: { value: 'X,Y', help: 'Drop the wall or obstacle at each of these points.' },
  wall: { value: 'X,Y,X,Y', help: 'Draw a missing wall between each two of these points.' },
  clear: { value: 'X,Y,X,Y', help: 'Rub out what is drawn in the box between each two of these corners.' },
  omit: { value: 'X,Y', help: 'Leave out the room at each of these points.' },
};

/** In the order in which they are made, so that a door can be opened in a wall that is drawn. */
const ACTIONS = ['clear', 'drop', 'wall', 'open', 'omit'] as const;
const isDrawing = (format: Format): boolean => format !== 'csv' && format !== 'ros';

/** The flags that suit only some formats. */
const SUITED: [flags: string[], suits: (format: Format) => boolean, what: string][] = [
  [['as'], (format) => format === 'csv', 'points in a CSV or TSV'],
  [['layers', 'part', 'scale'], isDrawing, 'drawings'],
  [['level'], (format) => format === 'geojson' || format === 'ifc', 'GeoJSON and IFC'],
  [['page'], (format) => format === 'pdf', 'PDF'],
  [['picture', 'crop', 'underlay', 'measure', ...ACTIONS], (format) => format !== 'csv', 'floors'],
];

export function checkSuited(flags: Flags, format: Format, path: string): void {
  for (const [names, suits, what] of SUITED) {
    const name = names.find((each) => flags[each] !== undefined);
    if (name && !suits(format)) throw new BadInput(`--${name} is for ${what}, not for ${path}.`);
  }
}

function numbersFlag(flags: Flags, name: string, fits: (count: number) => boolean, example: string): number[] {
  const given = flags[name];
  if (given === undefined) return [];
  const numbers = given
    .trim()
    .split(/\s*[,;]\s*|\s+/)
    .map((item) => (item === '' ? NaN : Number(item)));
  if (numbers.every(Number.isFinite) && fits(numbers.length)) return numbers;
  throw new BadInput(`--${name} must be numbers as in --${name} ${example}, not "${given}".`);
}

const pairsOf = (numbers: number[]): Point[] =>
  numbers.flatMap((y, i): Point[] => (i % 2 ? [[numbers[i - 1], y]] : []));

function countFlag(flags: Flags, name: string): number | undefined {
  const count = numberFlag(flags, name);
  if (count === undefined || (Number.isInteger(count) && count >= 1)) return count;
  throw new BadInput(`--${name} must be a whole number, from 1.`);
}

function ratioFlag({ scale }: Flags): number | undefined {
  if (scale === undefined) return undefined;
  const ratio = Number(scale.replace(/^\s*1\s*[:/]/, ''));
  if (ratio > 0 && ratio < Infinity) return ratio;
  throw new BadInput(`--scale must be as in --scale 1:100, not "${scale}".`);
}

function correctionsFlag(flags: Flags, action: Correction['action']): Correction[] {
  if (action !== 'wall' && action !== 'clear')
    return pairsOf(numbersFlag(flags, action, (count) => count % 2 === 0, '"4,2.5 9,3"')).map((at) => ({ action, at }));
  const points = pairsOf(numbersFlag(flags, action, (count) => count % 4 === 0, '"0,0,4,2.5 6,0,9,3"'));
  return points.flatMap((to, i) => {
    if (i % 2 === 0) return [];
    const at = points[i - 1];
    const equal = at.filter((value, axis) => value === to[axis]).length;
    if (equal === 2 || (equal === 1 && action === 'clear'))
      throw new BadInput(`--${action} ${[...at, ...to].join()} has no ${action === 'wall' ? 'length' : 'area'}.`);
    return [{ action, at, to }];
  });
}

export function optionsOf(flags: Flags): ImportOptions {
  for (const group of [
    ['into', 'out'],
    ['units', 'width', 'measure'],
    ['scale', 'width', 'measure'],
  ]) {
    const [one, other] = group.filter((name) => flags[name] !== undefined);
    if (other) throw new BadInput(`Give --${one} or --${other}, not both.`);
  }
  const width = numberFlag(flags, 'width');
  if (width !== undefined && !(width > 0)) throw new BadInput('--width must be more than 0. It is in metres.');
  const layers = flags.layers
    ?.split(',')
    .map((name) => name.trim())
    .filter(Boolean);
  if (layers?.length === 0) throw new BadInput('--layers needs one name or more, as in --layers walls,columns.');
  const measure = numbersFlag(flags, 'measure', (count) => count === 5, '120,40,980,40,12.5');
  const [from, to] = pairsOf(measure);
  return {
    as: choiceFlag(flags, 'as', POINT_LISTS),
    layers,
    level: flags.level,
    page: countFlag(flags, 'page'),
    part: countFlag(flags, 'part'),
    crop: boxOf(pairsOf(numbersFlag(flags, 'crop', (count) => count === 4, '0,0,40,25'))),
    units: choiceFlag(flags, 'units', Object.keys(METRES_PER_UNIT) as Units[]),
    width,
    ratio: ratioFlag(flags),
    measure: from && { from, to, metres: measure[4] },
    corrections: ACTIONS.flatMap((action) => correctionsFlag(flags, action)),
  };
}

const WIDTH = '--width with the true width in metres';

const ADVICE: Record<NonNullable<Doubt['remedy']>, string> = {
  layers: 'Choose with --layers.',
  scale: `If the size is wrong, give --units, or ${WIDTH}.`,
  part: 'Pick one with --part N.',
  crop: 'Cut it off with --crop; --picture shows where.',
  open: 'Use --open on a wall, or --omit on a room; --picture shows where.',
  drop: 'Use --drop on any that is floor; --picture shows where.',
  omit: 'Use --omit.',
  wall: 'Close the gaps with --wall; --picture shows where.',
  clear: 'Rub out what is no wall with --clear; --picture shows where.',
};

export const advised = ({ message, remedy }: Doubt): string => (remedy ? `${message} ${ADVICE[remedy]}` : message);

export function advisedOnScale({ reason, likely, unitless, ratio }: ScaleDoubt): string {
  const other = ratio ? `--scale 1:${ratio}, or ` : unitless ? '' : likely ? `--units ${likely}, or ` : '--units, or ';
  return `${reason} Give ${other}${WIDTH}.`;
}
