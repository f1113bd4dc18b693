// The schema in the form that ajv validates against.
import Ajv, { _, type ErrorObject, type ValidateFunction } from 'ajv';
import source from '../../../schemas/sensorplan.schema.json';
import type { JsonPath } from '../problem';

/** The keywords that our schema uses. */
export interface Schema {
  $ref?: string;
  anyOf?: Schema[];
  type?: string | string[];
  enum?: unknown[];
  enumDescriptions?: string[];
  properties?: Record<string, Schema>;
  additionalProperties?: boolean | Schema;
  required?: string[];
  items?: Schema;
  minItems?: number;
  maxItems?: number;
  minimum?: number;
  exclusiveMinimum?: number;
  maximum?: number;
  /** Our own: the loop over a list's items ends here once there are `MOST_ERRORS`. */
  giveUp?: true;
}

/**
 * Inlines references, since ajv joins the errors of each in quadratic time. Each `anyOf` is a list or an object, whose
 * keywords do not clash, so it merges into one schema that reports only on the form that was written.
 */
function flatten({ $ref, anyOf, ...schema }: Schema): Schema {
  if ($ref) return flatten((source.definitions as Record<string, Schema>)[$ref.replace('#/definitions/', '')]);
  if (anyOf) return Object.assign({}, ...anyOf.map(flatten), { type: ['array', 'object'] });
  const { properties, items, additionalProperties: others } = schema;
  if (items) schema.items = { ...flatten(items), giveUp: true };
  if (typeof others === 'object') schema.additionalProperties = flatten(others);
  if (properties) {
    schema.properties = Object.fromEntries(Object.entries(properties).map(([key, value]) => [key, flatten(value)]));
  }
  return schema;
}

const PLAN_SCHEMA = flatten({ ...source, definitions: undefined } as Schema);

export const MOST_ERRORS = 2000;

let validate: ValidateFunction | undefined;

export function schemaErrors(value: unknown): ErrorObject[] {
  validate ??= new Ajv({
    allErrors: true,
    verbose: true,
    messages: false,
    strict: false,
    strictNumbers: true,
    // The tests check the schema itself, and optimising the generated code takes longer than it saves.
    meta: false,
    validateSchema: false,
    code: { optimize: false },
    keywords: [{ keyword: 'giveUp', code: ({ gen }) => gen.if(_`errors >= ${MOST_ERRORS}`, () => gen.break()) }],
  }).compile(PLAN_SCHEMA);
  validate(value);
  const errors = validate.errors?.slice(0, MOST_ERRORS) ?? [];
  validate.errors = null;
  return errors;
}

export const isPointSchema = (schema: Schema | undefined): boolean => schema?.items?.type === 'number';

/** The schema of the value at a path. It is empty off the format. */
export function schemaAt(path: JsonPath): Schema {
  return path.reduce((schema: Schema, step): Schema => {
    if (typeof step === 'number') return schema.items ?? {};
    const { properties = {}, additionalProperties: others } = schema;
    return Object.hasOwn(properties, step) ? properties[step] : typeof others === 'object' ? others : {};
  }, PLAN_SCHEMA);
}
