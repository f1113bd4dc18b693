// Limits on the error that the catalogue cannot support, and errors in the wrong unit.
import type { CoverageOverride, Plan } from '../format';
import type { Fix, JsonPath, Problem } from '../problem';
import { measuresPosition } from '../scene';
import { METRES_PER_UNIT, roughLength } from '../units';
import { formatNumber } from '../words';
import { entriesOf } from './entries';
import { listOf, usableTypes } from './hardware';
import { changeTo, error, onKey, warning } from './mistake';
import { quote } from './suggest';

const LIGHT_METRES_PER_SECOND = 299_792_458;
/** No system times arrivals to better than this length, so a smaller number is in seconds. */
const FINEST_ARRIVAL_METRES = 1e-6;
const ERRORS = '"rangeError", an "arrivalError" or a "bearingError"';

/** Puts `accuracy` in the place of `maxError` in the rule written at `path`. */
export function toAccuracy(own: CoverageOverride, path: JsonPath): Fix {
  const members = Object.entries(own).map(([key, value]) =>
    key === 'maxError' ? ['accuracy', { horizontal: value }] : [key, value],
  );
  const value = { ...Object.fromEntries(members), ...(own.accuracy && { accuracy: own.accuracy }) };
  return { kind: 'set', title: 'Change "maxError" to "accuracy"', path, value };
}

/** `own` is a rule as it is written at `path`. */
function* unknownErrors(plan: Plan, own: CoverageOverride, path: JsonPath, usable: string[]): Generator<Problem> {
  const { sensors = {} } = plan;
  const types = Object.values(sensors);
  if (own.maxError && !types.some((type) => type.rangeError || type.bearingError)) {
    const isTimed = types.some((type) => type.arrivalError);
    const message = isTimed
      ? '"maxError" judges one pair, and two times of arrival give no fix. Use "accuracy", which counts all the sensors that serve a target.'
      : '"maxError" needs to know how accurate the sensors are. Give a type in "sensors" a "rangeError" or a ' +
        '"bearingError", as in "sensors": { "anchor": { "rangeError": 0.1 } }.';
    yield onKey(error('no-errors-given', message, [...path, 'maxError'], isTimed ? toAccuracy(own, path) : undefined));
  }
  if (!own.accuracy || usable.some((name) => measuresPosition(sensors[name]))) return;
  const advice = types.some(measuresPosition)
    ? `The sites allow only ${listOf(usable, 'and')}: give ${usable.length > 1 ? 'one' : 'it'} a ${ERRORS}.`
    : `Give a type in "sensors" a ${ERRORS}, as in "sensors": { "anchor": { "rangeError": 0.1 } }.`;
  const message = `"accuracy" needs to know how accurate the sensors are. ${advice}`;
  yield onKey(error('no-errors-given', message, [...path, 'accuracy']));
}

function* typeMistakes({ sensors = {}, coverage, units = 'm' }: Plan, usable: string[]): Generator<Problem> {
  const othersServe = coverage.accuracy && usable.some((name) => measuresPosition(sensors[name]));
  for (const name of usable) {
    const { arrivalError = Infinity } = sensors[name];
    if (othersServe && !measuresPosition(sensors[name])) {
      const message = `${quote(name)} serves no target under "accuracy" until it has a ${ERRORS}.`;
      yield onKey(warning('measures-nothing', message, ['sensors', name]));
    }
    if (arrivalError * METRES_PER_UNIT[units] < FINEST_ARRIVAL_METRES) {
      const length = roughLength(arrivalError * LIGHT_METRES_PER_SECOND, units);
      const message = `"arrivalError" is a length, not a time. In ${arrivalError} s radio travels ${formatNumber(length, 7)} ${units}.`;
      const path = ['sensors', name, 'arrivalError'];
      yield warning('wrong-unit', message, path, changeTo(path, length));
    }
  }
}

/** A `maxGap` below this is taken for a length, or for radians. */
const NARROWEST_GAP = 20;

function* narrowGap({ maxGap = 360 }: CoverageOverride, path: JsonPath): Generator<Problem> {
  if (maxGap >= NARROWEST_GAP) return;
  const message = `"maxGap" is an angle in degrees, and ${maxGap}° takes ${formatNumber(Math.ceil(360 / maxGap))} sensors round each target. 180 keeps a target among its sensors.`;
  yield warning('wrong-unit', message, [...path, 'maxGap'], changeTo([...path, 'maxGap'], 180));
}

export function* accuracyMistakes(plan: Plan): Generator<Problem> {
  const usable = usableTypes(plan);
  function* check(own: CoverageOverride, path: JsonPath): Generator<Problem> {
    yield* unknownErrors(plan, own, path, usable);
    yield* narrowGap(own, path);
  }
  yield* check(plan.coverage, ['coverage']);
  for (const [{ coverage }, path] of entriesOf(plan, 'targets'))
    if (coverage) yield* check(coverage, [...path, 'coverage']);
  yield* typeMistakes(plan, usable);
}
