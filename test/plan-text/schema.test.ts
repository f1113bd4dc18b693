import { execFileSync } from 'node:child_process';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import schema from '../../schemas/sensorplan.schema.json';
import { PLAN_KEYS } from '../../src/plan/print';
import { ROOT } from '../support/paths';

const partsOf = (part) => (typeof part === 'object' ? [part, ...Object.values(part).flatMap(partsOf)] : []);
const resolved = (part) => (part.$ref ? schema.definitions[part.$ref.split('/').pop()] : part);

test('the schema is a valid one', () => {
  expect(new Ajv().validateSchema(schema)).toBe(true);
});

test('the types follow from the schema', () => {
  expect(() => execFileSync(process.execPath, ['scripts/generate-types.mjs', '--check'], { cwd: ROOT })).not.toThrow();
});

test('every key has hover text', () => {
  const keys = partsOf(schema).flatMap((part) => Object.entries(part.properties ?? {}));
  expect(keys.length).toBeGreaterThan(80);
  expect(keys.filter(([, { description }]) => !description).map(([key]) => key)).toEqual([]);
});

test('each choice of forms is between a list and an object, as the reader assumes', () => {
  const choices = partsOf(schema).filter((part) => part.anyOf);
  expect(choices.length).toBeGreaterThan(0);
  for (const { anyOf } of choices) expect(anyOf.map((form) => resolved(form).type)).toEqual(['array', 'object']);
});

test("plans are printed in the schema's order", () => {
  expect(PLAN_KEYS).toEqual(Object.keys(schema.properties));
});
