// Sensor types that the catalogue lacks, and placed sensors that leave their type or heading to be guessed.
import { asEntry, type PointEntry } from '../entries';
import type { CatalogueEntry, PlacementEntry, Plan } from '../format';
import type { JsonPath, Problem } from '../problem';
import { WIDEST_PINHOLE } from '../scene';
import { formatList } from '../words';
import { entriesOf } from './entries';
import { changeTo, error, warning } from './mistake';
import { nearest, quote } from './suggest';

const MOST_NAMED = 8;

export const listOf = (names: string[], last: string): string =>
  formatList([...names.slice(0, MOST_NAMED).map(quote), ...(names.length > MOST_NAMED ? ['others'] : [])], last);

/** The types that some site allows, or that are placed. */
export function usableTypes({ sensors = {}, sites, placement = [] }: Plan): string[] {
  const names = Object.keys(sensors);
  const allowed = sites.map((site) => (Array.isArray(site) ? undefined : site.sensors));
  if (allowed.length === 0 || allowed.includes(undefined)) return names;
  const used = new Set([
    ...allowed.flat(),
    ...placement.map((item) => (Array.isArray(item) ? undefined : item.sensor)),
  ]);
  return names.filter((name) => used.has(name));
}

function* unknownTypes(plan: Plan, names: string[]): Generator<Problem> {
  const known = new Set(names);
  const unknown = (name: string, path: JsonPath): Problem => {
    const meant = nearest(name, names.slice(0, 100));
    const catalogue = plan.sensors
      ? `The catalogue has ${listOf(names, 'and')}.`
      : 'Add a "sensors" catalogue that has it.';
    const message = `Unknown sensor type ${quote(name)}. ${meant ? `Did you mean ${quote(meant)}?` : catalogue}`;
    return error('unknown-type', message, path, meant ? changeTo(path, meant) : undefined);
  };
  for (const [{ sensors = [] }, path] of entriesOf(plan, 'sites')) {
    for (const [index, name] of sensors.entries())
      if (!known.has(name)) yield unknown(name, [...path, 'sensors', index]);
  }
  for (const [{ sensor }, path] of entriesOf(plan, 'placement')) {
    if (sensor !== undefined && !known.has(sensor)) yield unknown(sensor, [...path, 'sensor']);
  }
}

/** Gives the types that a placed sensor may be: those of the site listed at its place, or else of any generator. */
export function possibleTypes(plan: Plan, names: string[]): (entry: PlacementEntry) => string[] {
  const sites = plan.sites.map((site) => asEntry<PointEntry>(site));
  const listed = new Map(sites.map(({ at, sensors }) => [String(at), sensors ?? names]));
  const generated = new Set(sites.flatMap(({ at, sensors }) => (at ? [] : (sensors ?? names))));
  const elsewhere = generated.size > 0 ? [...generated] : names;
  return ({ at }) => listed.get(String(at)) ?? elsewhere;
}

/** A round view that looks straight down or up is the same at every heading. */
function needsHeading(type: CatalogueEntry | undefined, entry: PlacementEntry): boolean {
  const { fieldOfView = 360, verticalFieldOfView, tilt = 0 } = type ?? {};
  const isRound = fieldOfView > WIDEST_PINHOLE && fieldOfView === verticalFieldOfView;
  return fieldOfView < 360 && !(isRound && Math.abs(entry.tilt ?? tilt) === 90);
}

function* vagueSensors(plan: Plan, names: string[]): Generator<Problem> {
  const { sensors, placement = [] } = plan;
  if (!sensors) return;
  let typesOf: ReturnType<typeof possibleTypes> | undefined;
  for (const [index, item] of placement.entries()) {
    const [entry, path] = [asEntry<PlacementEntry>(item), ['placement', index]];
    const types = entry.sensor === undefined ? (typesOf ??= possibleTypes(plan, names))(entry) : [entry.sensor];
    if (types.length > 1) {
      const message = `This sensor could be ${listOf(types, 'or')}. Add "sensor" to say which; until then it counts as the first that its site allows.`;
      const fixes = types.slice(0, MOST_NAMED).map((sensor) => ({
        ...changeTo(path, { ...entry, sensor }),
        title: `Make it ${quote(sensor)}`,
      }));
      yield { ...warning('no-type', message, path), fixes };
    } else if (entry.heading === undefined && needsHeading(sensors[types[0]], entry)) {
      const message = `This sensor sees ${sensors[types[0]].fieldOfView}° and has no "heading", so it counts as pointing along +x.`;
      yield warning('no-heading', message, path, {
        ...changeTo(path, { ...entry, heading: 0 }),
        title: 'Add "heading"',
      });
    }
  }
}

export function* hardwareMistakes(plan: Plan): Generator<Problem> {
  const names = Object.keys(plan.sensors ?? {});
  yield* unknownTypes(plan, names);
  yield* vagueSensors(plan, names);
}
