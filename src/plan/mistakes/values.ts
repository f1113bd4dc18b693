// Values of the wrong kind, size or range.
import type { ErrorObject } from 'ajv';
import { round } from '../../geometry/point';
import type { Units } from '../format';
import { isObject } from '../print';
import type { JsonPath, Problem } from '../problem';
import { METRES_PER_UNIT } from '../units';
import { formatList, formatNumber } from '../words';
import { describeExpected, describeGiven, fitsNumber, HUGE, subjectOf } from './expected';
import { changeTo, error } from './mistake';
import { isPointSchema, type Schema } from './schema';
import { nearest, quote } from './suggest';
import { decimalComma } from './syntax';

interface Slip {
  path: JsonPath;
  schema: Schema;
  value: unknown;
  /** The plan's units, as written. */
  units: unknown;
}

const TRUTHS = new Map(Object.entries({ true: true, yes: true, 1: true, false: false, no: false, 0: false }));
const ANGLE_KEYS = [
  'minAngle',
  'maxGap',
  'fieldOfView',
  'verticalFieldOfView',
  'bearingError',
  'heading',
  'tilt',
  'within',
];

const isUnits = (name: unknown): name is Units => typeof name === 'string' && Object.hasOwn(METRES_PER_UNIT, name);

const mustBe = ({ path, schema, value }: Slip): string =>
  `${subjectOf(path, schema)} must be ${describeExpected(schema)}, not ${describeGiven(value)}.`;

/** "45", "45°", "30 cm" or "1,5" where a number belongs. */
function numberInText(slip: Slip, text: string): Problem | undefined {
  const { path, schema, units } = slip;
  const [, digits, unit] = /^([-+]?\d{1,20}(?:[.,]\d{1,20})?) ?([\p{L}°%]{0,12})$/u.exec(text.trim()) ?? [];
  if (!digits) return undefined;
  const given = Number(digits.replace(',', '.'));
  const mistake = (advice: string, value?: number): Problem => {
    const fix = value !== undefined && fitsNumber(schema, value) ? changeTo(path, value) : undefined;
    return error(
      'wrong-type',
      `${subjectOf(path, schema)} must be a number, not the text ${quote(text)}. ${advice}`,
      path,
      fix,
    );
  };
  if (digits.includes(','))
    return mistake(decimalComma(digits), unit || /[1-9]\d*,\d{3}$/.test(digits) ? undefined : given);
  if (!unit) return mistake('Remove the quotes.', given);
  if (ANGLE_KEYS.includes(String(path.at(-1)))) {
    return mistake('Write it in degrees, with no unit and no quotes.', /^(°|º|deg)/.test(unit) ? given : undefined);
  }
  if (path.at(-1) === 'loss')
    return mistake('Write it in decibels, with no unit and no quotes.', /^db$/i.test(unit) ? given : undefined);
  if (!isUnits(unit) || !isUnits(units)) return mistake('Write it with no unit and no quotes.');
  const length = round((given * METRES_PER_UNIT[unit]) / METRES_PER_UNIT[units], 6);
  return mistake(`Lengths are in ${units}: write ${length}, with no unit and no quotes.`, length);
}

/** What a value of the wrong kind plainly stands for. */
function meantValue({ schema, value }: Slip): unknown {
  if (schema.type === 'boolean' && typeof value !== 'object') return TRUTHS.get(String(value).toLowerCase());
  if (schema.type === 'string' && typeof value === 'number') return String(value);
  if (schema.items?.type === 'string' && !schema.maxItems && typeof value === 'string') return [value];
  if (schema.properties?.horizontal && typeof value === 'number' && value > 0) return { horizontal: value };
  const isPlace = isObject(value) && typeof value.x === 'number' && typeof value.y === 'number';
  return isPointSchema(schema) && isPlace && Object.keys(value).length === 2 ? [value.x, value.y] : undefined;
}

function wrongType(slip: Slip): Problem {
  const { path, schema, value } = slip;
  const numeric = schema.type === 'number' || schema.type === 'integer';
  if (numeric && typeof value === 'number') return outOfRange(slip, value);
  const inText = numeric && typeof value === 'string' && numberInText(slip, value);
  if (inText) return inText;
  const meant = meantValue(slip);
  return error('wrong-type', mustBe(slip), path, meant === undefined ? undefined : changeTo(path, meant));
}

function outOfRange(slip: Slip, value: number): Problem {
  const { path, schema } = slip;
  if (Math.abs(value) > HUGE && (schema.maximum ?? HUGE) >= HUGE) {
    const limit = schema.maximum ? `: the limit is ${formatNumber(schema.maximum)}` : '';
    return error('out-of-range', `This number is too far from 0${limit}.`, path);
  }
  if (path.at(-1) === 'minAngle' && value > 90 && value < 180) {
    const acute = round(180 - value, 6);
    const advice = `A "minAngle" of ${acute} accepts ${acute}° to ${value}°.`;
    return error('out-of-range', `${mustBe(slip)} ${advice}`, path, changeTo(path, acute));
  }
  if (path.at(-1) === 'tilt') {
    const mirrored = round(Math.sign(value) * 180 - value, 6);
    const over = Math.abs(value) <= 180 ? ` To look past it, write ${mirrored} and turn the heading by 180°.` : '';
    const advice = `It is in degrees below the horizontal, so ${value > 0 ? '90 is straight down' : '-90 is straight up'}.${over}`;
    return error('out-of-range', `${mustBe(slip)} ${advice}`, path, changeTo(path, Math.sign(value) * 90));
  }
  if (path.at(-1) === 'loss' && value < 0) {
    return error(
      'out-of-range',
      `${mustBe(slip)} A loss is written without its minus sign.`,
      path,
      changeTo(path, -value),
    );
  }
  return error('out-of-range', mustBe(slip), path);
}

function wrongChoice(slip: Slip): Problem {
  const { path, schema, value } = slip;
  const names = (schema.enum ?? []).map(String);
  const words = [...names, ...(schema.enumDescriptions ?? [])];
  const word = typeof value === 'string' ? nearest(value, words) : undefined;
  const meant = word === undefined ? undefined : schema.enum?.[words.indexOf(word) % names.length];
  if (meant === undefined) return error('unknown-value', mustBe(slip), path);
  return error('unknown-value', `${mustBe(slip)} Did you mean ${JSON.stringify(meant)}?`, path, changeTo(path, meant));
}

function pointAdvice(path: JsonPath, list: unknown[]): string {
  const isPlace = path.length === 2 || path.at(-1) === 'at';
  if (list.length === 3 && isPlace) return ' A height goes in an entry, as in { "at": [x, y], "height": 3 }.';
  return list.length === 4 && list.every(Number.isInteger) ? ' Write decimals with a point, not a comma.' : '';
}

function wrongLength({ path, schema }: Slip, list: unknown[]): string {
  const [subject, has] = [subjectOf(path, schema), `This has ${list.length}.`];
  if (isPointSchema(schema)) return `A point is two numbers, [x, y]. ${has}${pointAdvice(path, list)}`;
  if (isPointSchema(schema.items)) return `${subject} needs ${schema.minItems} corners or more. ${has}`;
  return schema.maxItems ? `A pair is two site ids. ${has}` : `${subject} is empty. Add to it, or leave it out.`;
}

export function valueMistake({ keyword, data, parentSchema }: ErrorObject, path: JsonPath, units: unknown): Problem {
  const slip = { path, schema: parentSchema as Schema, value: data, units };
  if (slip.schema.enum) return wrongChoice(slip);
  if (keyword === 'type') return wrongType(slip);
  if (keyword === 'minProperties') {
    const keys = formatList(Object.keys(slip.schema.properties ?? {}).map(quote), 'or');
    return error('missing-key', `${subjectOf(path, slip.schema)} is empty. Give it ${keys}, or leave it out.`, path);
  }
  if (typeof data === 'number') return outOfRange(slip, data);
  return error('wrong-length', wrongLength(slip, Array.isArray(data) ? data : []), path);
}
