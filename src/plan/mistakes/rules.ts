// Keys of a rule that contradict each other or the catalogue, and grids that need a rule that is not there.
import type { Coverage, CoverageOverride, Plan } from '../format';
import type { JsonPath, Problem } from '../problem';
import { entriesOf } from './entries';
import { ignoredRanges } from './ignored-range';
import { changeTo, error, onKey, warning } from './mistake';
import { quote } from './suggest';

/** A rule where it is written. A contradiction is reported only where one of its keys is. */
interface Written {
  rule: Coverage;
  own: CoverageOverride;
  path: JsonPath;
}

function pairWithOneSensor({ rule, own, path }: Written): Problem | undefined {
  if (rule.minSensors !== 1) return undefined;
  const conditions = (['minAngle', 'maxUncertainty', 'maxError'] as const).filter((key) => rule[key]);
  const key = own.minSensors ? conditions[0] : conditions.find((condition) => own[condition]);
  if (!key) return undefined;
  const whose = own[key] ? `"${key}"` : `the plan's "${key}"`;
  const other = key === 'minAngle' ? `set "minAngle" to 0${own[key] ? '' : ' here'}` : `remove ${whose}`;
  const message = `"minSensors" is 1, but ${whose} is a condition on two sensors. Raise "minSensors" to 2, or ${other}.`;
  const set = (name: string, value: number): NonNullable<Problem['fixes']> => [
    { kind: 'set', title: `Set "${name}" to ${value}`, path: [...path, name], value },
  ];
  const fixes = [...(key === 'minAngle' ? set(key, 0) : []), ...set('minSensors', 2)];
  return { ...error('one-sensor-pair', message, [...path, own.minSensors ? 'minSensors' : key]), fixes };
}

function emptyRange({ rule, own, path }: Written, { sensors }: Plan): Problem | undefined {
  const { minRange = 0 } = rule;
  if (!own.minRange && !(minRange && own.range)) return undefined;
  const types = Object.entries(sensors ?? { '': {} });
  const short = types.filter(([, type]) => (type.range ?? rule.range ?? Infinity) < minRange);
  const [name, type] = short.find(([, { range }]) => own.minRange || range === undefined) ?? [];
  if (!type) return undefined;
  const range = type.range ? `the range of ${quote(name ?? '')}, ${type.range}` : `"range", ${rule.range}`;
  const at = [...path, own.minRange ? 'minRange' : 'range'];
  const start = `"minRange", ${minRange}, is above ${range}, so`;
  if (short.length < types.length)
    return warning('empty-range', `${start} ${quote(name ?? '')} can serve nothing.`, at);
  return error('empty-range', `${start} no sensor can serve a target. Lower the one, or raise the other.`, at);
}

/** With one of these, a rule may leave out `minAngle`. */
const INSTEAD_OF_ANGLE = ['accuracy', 'maxGap', 'minSpread', 'minPixelDensity', 'seenFrom'] as const;

function* missingAngle({ coverage }: Plan): Generator<Problem> {
  if (coverage.minAngle !== undefined || INSTEAD_OF_ANGLE.some((key) => coverage[key] !== undefined)) return;
  const message =
    '"minAngle" is missing: 30 is a usual minimum, and 45 is good. Only a rule with "accuracy", "maxGap", "minSpread", "minPixelDensity" or "seenFrom" may leave it out.';
  const fix = { ...changeTo(['coverage', 'minAngle'], 45), title: 'Add "minAngle"' };
  yield onKey(error('missing-key', message, ['coverage'], fix));
}

function* gridMistakes(plan: Plan): Generator<Problem> {
  for (const list of ['sites', 'targets'] as const) {
    if (list === 'sites' && plan.coverage.maxUncertainty) continue;
    const unless = list === 'sites' ? ', unless "coverage" has a "maxUncertainty" for it to follow from' : '';
    for (const [{ grid }, path] of entriesOf(plan, list)) {
      if (!grid || grid.spacing) continue;
      yield onKey(error('missing-key', `A grid of ${list} needs a "spacing"${unless}.`, [...path, 'grid']));
    }
  }
}

export function* ruleMistakes(plan: Plan): Generator<Problem> {
  const check = (own: CoverageOverride, path: JsonPath): Problem[] =>
    [pairWithOneSensor, emptyRange].flatMap(
      (find) => find({ rule: { ...plan.coverage, ...own }, own, path }, plan) ?? [],
    );
  yield* missingAngle(plan);
  yield* check(plan.coverage, ['coverage']);
  for (const [{ coverage, pairs }, path] of entriesOf(plan, 'targets')) {
    if (pairs && (coverage?.minSensors ?? plan.coverage.minSensors) === 1) {
      const message = '"minSensors" is 1, but "pairs" asks for two sensors. Give this entry a "minSensors" of 2.';
      const fix = { ...changeTo([...path, 'coverage', 'minSensors'], 2), title: 'Set "minSensors" to 2 here' };
      yield onKey(error('one-sensor-pair', message, [...path, 'pairs'], fix));
    } else if (coverage) yield* check(coverage, [...path, 'coverage']);
  }
  yield* ignoredRanges(plan);
  yield* gridMistakes(plan);
}
