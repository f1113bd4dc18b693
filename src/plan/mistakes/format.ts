// Turns ajv's errors into mistakes, one for each.
import type { ErrorObject } from 'ajv';
import { isObject } from '../print';
import type { JsonPath, Problem } from '../problem';
import { bracketMistake } from './brackets';
import { missingKey, unknownKey } from './keys';
import { valueMistake } from './values';

/** Follows an error's pointer, and gives its path and each value on the way, the plan first. */
function follow(plan: unknown, { instancePath }: ErrorObject): { path: JsonPath; values: unknown[] } {
  const values = [plan];
  const path = instancePath
    .split('/')
    .slice(1)
    .map((escaped) => {
      const parent = values.at(-1) as Record<string, unknown>;
      const key = escaped.includes('~') ? escaped.replaceAll('~1', '/').replaceAll('~0', '~') : escaped;
      values.push(parent[key]);
      return Array.isArray(parent) ? Number(key) : key;
    });
  return { path, values };
}

export function* formatMistakes(plan: unknown, errors: ErrorObject[]): Generator<Problem> {
  const units = (isObject(plan) ? plan.units : undefined) ?? 'm';
  const accountedFor = new Set<string>();
  const misbracketed = new Map<unknown, boolean>();
  let reported: string | undefined;

  for (const found of errors) {
    if (found.keyword === 'required') continue;
    const { path, values } = follow(plan, found);
    if (found.keyword === 'additionalProperties') {
      const [object, key] = [found.data as object, found.params.additionalProperty];
      if (key === 'y' && 'x' in object) continue;
      const { problem, meant } = unknownKey(path, object, key);
      for (const missing of meant) accountedFor.add(missing.join('/'));
      yield problem;
      continue;
    }
    // One value can break several keywords, whose errors come together.
    if (found.instancePath === reported) continue;
    reported = found.instancePath;
    let explained = false;
    for (let depth = 0; depth < values.length && !explained; depth++) {
      const list = values[depth];
      if (!Array.isArray(list)) continue;
      if (!misbracketed.has(list)) {
        const mistake = bracketMistake(path.slice(0, depth), list);
        misbracketed.set(list, mistake !== undefined);
        if (mistake) yield mistake;
      }
      explained = misbracketed.get(list) === true;
    }
    if (!explained) yield valueMistake(found, path, units);
  }

  for (const found of errors) {
    if (found.keyword !== 'required') continue;
    const [{ path }, key] = [follow(plan, found), found.params.missingProperty];
    if (!accountedFor.has([...path, key].join('/'))) yield missingKey(path, key);
  }
}
