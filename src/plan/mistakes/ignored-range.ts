// A type's range replaces the rule's, so a rule's range can be written and never used.
import type { Plan } from '../format';
import type { JsonPath, Problem } from '../problem';
import { entriesOf } from './entries';
import { listOf, usableTypes } from './hardware';
import { onKey, warning } from './mistake';

export function* ignoredRanges(plan: Plan): Generator<Problem> {
  const { sensors, coverage } = plan;
  if (!sensors) return;
  const usable = usableTypes(plan);
  const ranged = usable.filter((name) => sensors[name].range !== undefined);
  const isAll = ranged.length === usable.length;

  function* check(range: number | undefined, path: JsonPath): Generator<Problem> {
    const others = ranged.filter((name) => sensors?.[name].range !== range);
    if (range === undefined || others.length === 0) return;
    const whose = isAll ? ranged : others;
    const message =
      `This "range" has no effect${isAll ? '' : ' on some sensors'}: ${listOf(whose, 'and')} ` +
      `${whose.length === 1 ? 'has a "range" of its' : 'have a "range" of their'} own, which replaces it. ` +
      'To use this one, remove "range" from the type in "sensors".';
    yield onKey(warning('range-ignored', message, [...path, 'coverage', 'range']));
  }

  // The plan's range is rightly a default for the types that have none. A target's is meant for every sensor.
  if (isAll) yield* check(coverage.range, []);
  for (const [entry, path] of entriesOf(plan, 'targets')) yield* check(entry.coverage?.range, path);
}
