// Writes src/plan/format.ts from the schema. With --check, fails if that file is out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import { compile } from 'json-schema-to-typescript';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const OUTPUT = '../src/plan/format.ts';

// Hover text stays in the schema, and only a point becomes a tuple.
const schema = JSON.parse(read('../schemas/sensorplan.schema.json'), (key, value) => {
  if (key === 'description' && typeof value === 'string') return undefined;
  if (key === 'default' || key === 'defaultSnippets' || key === 'enumDescriptions') return undefined;
  if (value?.minItems !== value?.maxItems) return { ...value, minItems: undefined, maxItems: undefined };
  return value;
});
const types = await compile({ ...JSON.parse(JSON.stringify(schema)), title: 'Plan' }, 'Plan', {
  bannerComment: '// Generated from schemas/sensorplan.schema.json by `npm run types`.',
  style: JSON.parse(read('../.prettierrc.json')),
});

if (!process.argv.includes('--check')) writeFileSync(new URL(OUTPUT, import.meta.url), types);
else if (read(OUTPUT).replaceAll('\r\n', '\n') !== types) throw new Error('The types are stale: run `npm run types`.');
