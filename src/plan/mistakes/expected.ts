// What a value should be, in a user's words.
import type { JsonPath } from '../problem';
import { formatList, formatNumber } from '../words';
import { isPointSchema, type Schema } from './schema';
import { quote } from './suggest';

/** The schema's bounds this large only keep the arithmetic sound, so they are not mentioned until one is passed. */
export const HUGE = 1e11;

const ITEM_NAMES: Partial<Record<string, string>> = {
  sites: 'A site',
  targets: 'A target',
  placement: 'A placed sensor',
  holes: 'A hole',
  walls: 'A wall',
  exclude: 'Each item of "exclude"',
  pairs: 'A pair',
  sensors: 'A sensor type',
};

/** What to call the value at a path, at the start of a sentence. */
export function subjectOf(path: JsonPath, schema: Schema): string {
  const [parent, last] = [path.at(-2), path.at(-1)];
  if (last === undefined) return 'A plan';
  if (typeof last === 'string') return quote(last);
  if (schema.type === 'number') return 'A coordinate';
  return ITEM_NAMES[String(parent)] ?? (isPointSchema(schema) ? 'A corner' : "A site's id");
}

export const fitsNumber = ({ type, minimum, exclusiveMinimum, maximum }: Schema, value: number): boolean =>
  (type === 'integer' ? Number.isInteger(value) : Number.isFinite(value)) &&
  value >= (minimum ?? -Infinity) &&
  value > (exclusiveMinimum ?? -Infinity) &&
  value <= (maximum ?? Infinity);

export function describeNumber({ type, minimum = -HUGE, exclusiveMinimum, maximum = HUGE }: Schema): string {
  const kind = type === 'integer' ? 'a whole number' : 'a number';
  const most = maximum < HUGE && formatNumber(maximum);
  if (exclusiveMinimum !== undefined) return `${kind} above ${exclusiveMinimum}${most ? ` and up to ${most}` : ''}`;
  if (minimum <= -HUGE) return kind;
  return most ? `${kind} from ${minimum} to ${most}` : `${kind} of ${minimum} or more`;
}

function describeList(schema: Schema): string {
  const { items = {}, maxItems, minItems } = schema;
  if (isPointSchema(schema)) return 'a point [x, y]';
  if (items.type === 'string') return maxItems ? 'two site ids, as in ["A", "B"]' : 'a list of names, as in ["bullet"]';
  if (isPointSchema(items) && minItems) return 'a list of points, as in [[0, 0], [4, 0], [4, 3]]';
  return 'a list in [ ]';
}

export function describeExpected(schema: Schema): string {
  const { type, properties = {} } = schema;
  const choices = schema.enum?.map((choice) => JSON.stringify(choice));
  if (choices) return formatList(choices, 'or');
  if (type === 'number' || type === 'integer') return describeNumber(schema);
  if (type === 'string') return 'text in double quotes';
  if (type === 'boolean') return 'true or false';
  if (type === 'array') return describeList(schema);
  if (typeof schema.additionalProperties === 'object')
    return 'an object of types by name, as in { "bullet": { "range": 20 } }';
  const key = schema.required?.[0] ?? ['at', 'spacing', 'outline', 'range'].find((usual) => usual in properties);
  const object = key ? `an object, as in { "${key}": … }` : 'an object in { }';
  return type === 'object' ? object : `${describeList(schema)}, or ${object}`;
}

export function describeGiven(value: unknown): string {
  if (typeof value === 'string') return `the text ${quote(value)}`;
  if (typeof value !== 'object' || value === null) return String(value);
  return Array.isArray(value) ? 'a list' : 'an object';
}
