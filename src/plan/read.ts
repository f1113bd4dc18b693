// From a plan's text to a valid `Plan`, or to its mistakes: each once, at its place, in a user's words.
import type { Node } from 'jsonc-parser';
import type { Plan } from './format';
import { locate, type LocatedProblem } from './locate';
import { accuracyMistakes } from './mistakes/accuracy';
import { cameraMistakes } from './mistakes/cameras';
import { entryMistakes } from './mistakes/entries';
import { formatMistakes } from './mistakes/format';
import { hardwareMistakes } from './mistakes/hardware';
import { materialMistakes } from './mistakes/materials';
import { error, firstOfEachKind } from './mistakes/mistake';
import { ruleMistakes } from './mistakes/rules';
import { MOST_ERRORS, schemaErrors } from './mistakes/schema';
import { shapeMistakes } from './mistakes/shapes';
import { soundPart } from './mistakes/sound';
import { quote } from './mistakes/suggest';
import { syntaxMistake } from './mistakes/syntax';
import { hasError, type Problem } from './problem';
import { countKeys, parse, valueOf, type Span } from './text/tree';

export interface Reading {
  root?: Node;
  /** Only when there is no error. */
  plan?: Plan;
  /** In the text's order. */
  problems: LocatedProblem[];
}

const VERSION = 1;

/** A newer plan may mean anything by its other keys, so nothing else is said of it. */
function newerVersion(written: unknown): Problem | undefined {
  const version = typeof written === 'object' ? NaN : Number.parseFloat(String(written));
  if (!(version > VERSION)) return undefined;
  const message = `This plan is version ${version}, and this Sensorplan reads only version ${VERSION}. Update Sensorplan.`;
  return error('newer-version', message, ['version']);
}

/** It has a span and no path, since a path would lead to the key's first copy. */
function skippedKey({ value: key, offset, length }: Node): Problem & Span {
  const problem =
    key === '__proto__'
      ? error('unknown-key', '"__proto__" cannot be a key. Choose another name.', [])
      : error('duplicate-key', `Duplicate key ${quote(key)}: it is not clear which value you mean. Remove one.`, []);
  return { ...problem, offset, length };
}

function* mistakesIn(value: unknown, skipped: Node[]): Generator<Problem> {
  for (const key of skipped) yield skippedKey(key);
  const errors = schemaErrors(value);
  yield* formatMistakes(value, errors);
  if (errors.length >= MOST_ERRORS) return;
  const sound = errors.length === 0 ? (value as Plan) : soundPart(value, errors);
  yield* entryMistakes(sound);
  yield* shapeMistakes(sound);
  // These compare one part with another, so a mistake above could cause them.
  if (errors.length > 0) return;
  yield* ruleMistakes(value as Plan);
  yield* hardwareMistakes(value as Plan);
  yield* cameraMistakes(value as Plan);
  yield* accuracyMistakes(value as Plan);
  yield* materialMistakes(value as Plan);
}

export function readPlan(text: string): Reading {
  const parsed = parse(text);
  if (!parsed.root) {
    return {
      problems: locate(text, undefined, [parsed.fault ? syntaxMistake(text, parsed.fault) : parsed.refusal.problem]),
    };
  }
  const { root } = parsed;
  const newer = newerVersion((parsed.value as Plan | null)?.version);
  if (newer) return { root, problems: locate(text, root, [newer]) };

  const skipped: Node[] = [];
  const value = countKeys(parsed.value) === parsed.keyCount ? parsed.value : valueOf(root, (key) => skipped.push(key));
  const problems = locate(text, root, firstOfEachKind(mistakesIn(value, skipped))).sort((a, b) => a.offset - b.offset);
  return hasError(problems) ? { root, problems } : { root, plan: value as Plan, problems };
}
