// Materials that are not defined, and radios and materials that cannot do what they were written for.
import type { Plan } from '../format';
import type { Fix, JsonPath, Problem } from '../problem';
import { roughLength } from '../units';
import { listOf } from './hardware';
import { changeTo, error, onKey, warning } from './mistake';
import { nearest, quote } from './suggest';

/** What a quick fix starts from. */
const USUAL_RANGE_METRES = 30;

/** Each material that the floorplan names, and where. */
function* namedMaterials({ floorplan = {} }: Plan): Generator<[string, JsonPath]> {
  if (floorplan.material !== undefined) yield [floorplan.material, ['floorplan', 'material']];
  for (const list of ['holes', 'walls'] as const) {
    for (const [index, item] of (floorplan[list] ?? []).entries()) {
      if (!Array.isArray(item) && item.material !== undefined)
        yield [item.material, ['floorplan', list, index, 'material']];
    }
  }
}

function* unknownMaterials(plan: Plan): Generator<Problem> {
  const names = Object.keys(plan.materials ?? {});
  const known = new Set(names);
  for (const [name, path] of namedMaterials(plan)) {
    if (known.has(name)) continue;
    const meant = nearest(name, names.slice(0, 100));
    const advice =
      names.length > 0
        ? `"materials" has ${listOf(names, 'and')}.`
        : `None is built in: define it, as in "materials": { ${quote(name)}: { "loss": 3 } }.`;
    const message = `Unknown material ${quote(name)}. ${meant ? `Did you mean ${quote(meant)}?` : advice}`;
    const define = { ...changeTo(['materials', name], {}), title: `Add ${quote(name)} to "materials"` };
    const fixes = [...(meant ? [changeTo(path, meant)] : []), ...(name === '__proto__' ? [] : [define])];
    yield { ...error('unknown-material', message, path), fixes };
  }
}

function* endlessRadios({ sensors = {}, coverage, units = 'm' }: Plan): Generator<Problem> {
  const range = roughLength(USUAL_RANGE_METRES, units);
  for (const [name, type] of Object.entries(sensors)) {
    if (!type.radio || (type.range ?? coverage.range) !== undefined) continue;
    const message = `${quote(name)} is a radio with no "range", so no number of walls puts it out of range. Give it its range in the open.`;
    const fix = { ...changeTo(['sensors', name, 'range'], range), title: `Add a "range" of ${range} ${units}` };
    yield onKey(warning('radio-no-range', message, ['sensors', name, 'radio'], fix));
  }
}

/** It takes both a radio and a material with a loss to pass a wall, and either is easily forgotten. */
function* stillBlocked(plan: Plan): Generator<Problem> {
  const { sensors = {}, materials = {}, floorplan: { holes = [], walls = [] } = {}, coverage } = plan;
  if (coverage.lineOfSight === false || holes.length + walls.length === 0) return;
  const used = new Set([...namedMaterials(plan)].map(([name]) => name));
  const types = Object.entries(sensors);
  const [radio] = types.find(([, type]) => type.radio) ?? [];
  const lossy = Object.keys(materials).filter((name) => materials[name].loss !== undefined);
  if (radio !== undefined && used.size === 0) {
    const message = `${quote(radio)} is a radio, but no wall or hole has a "material", so they all block it. Name one with a "loss" on a wall, or as the floorplan's "material".`;
    const fixes = lossy.slice(0, 3).map((name): Fix => ({
      ...changeTo(['floorplan', 'material'], name),
      title: `Make the walls and holes ${quote(name)}`,
    }));
    yield onKey({ ...warning('no-material', message, ['sensors', radio, 'radio']), fixes });
  }
  const wasted = lossy.find((name) => used.has(name) && !materials[name].transparent);
  // A type that says "radio": false has been thought about, and with no types the sensors are yet to be chosen.
  if (wasted === undefined || types.length === 0 || types.some(([, type]) => type.radio !== undefined)) return;
  const message = `${quote(wasted)} blocks every sensor: its "loss" counts only for a type in "sensors" with "radio": true.`;
  const fixes = types
    .slice(0, 3)
    .map(([name]): Fix => ({ ...changeTo(['sensors', name, 'radio'], true), title: `Make ${quote(name)} a radio` }));
  yield onKey({ ...warning('no-radio', message, ['materials', wasted, 'loss']), fixes });
}

export function* materialMistakes(plan: Plan): Generator<Problem> {
  yield* unknownMaterials(plan);
  yield* endlessRadios(plan);
  yield* stillBlocked(plan);
}
