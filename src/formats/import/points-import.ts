// A table's points as the entries of one of a plan's lists.
import { boxOf, round, type Box, type Point } from '../../geometry/point';
import { decodeText } from '../../plan/decode';
import { asEntry, type PointEntry } from '../../plan/entries';
import type { PlacementEntry, Plan } from '../../plan/format';
import { unusedId } from '../../plan/ids';
import { decimalsFor, METRES_PER_UNIT } from '../../plan/units';
import { formatList, plural } from '../../plan/words';
import { readTable, type ListedPoint } from './csv/read';
import type { SourceFile } from './files';
import { ImportError } from './import-error';
import { quoteNames } from './layers';
import type { ImportOptions, PointListName, Report } from './options';
import { chooseScale, doubtPoints } from './scale';
import { formatSize, sizeOf } from './size';

type Entry = PointEntry & PlacementEntry;

const NOUNS = { sites: 'site', targets: 'target', placement: 'sensor' };
const FIELDS: Record<PointListName, (keyof ListedPoint)[]> = {
  sites: ['sensor', 'cost', 'fixed'],
  targets: ['weight'],
  placement: ['sensor', 'heading', 'tilt', 'fixed'],
};

export interface ImportedPoints extends Report {
  list: PointListName;
  entries: Entry[];
  /** In the plan's units. */
  box?: Box;
  origin?: Point;
  /** The sensor types that the entries name. */
  types: string[];
}

function entryOf(
  { id, at, height, sensor, heading, tilt, cost, weight, fixed }: ListedPoint,
  list: PointListName,
  plan?: Plan,
): Entry {
  const type = plan && !plan.sensors ? undefined : sensor;
  // A mounting list gives the price of sensor and site together, and a site carries only its own.
  const typeCost = plan?.sensors && type !== undefined ? (plan.sensors[type].cost ?? 1) : 0;
  const own = {
    sites: {
      sensors: type === undefined ? undefined : [type],
      cost: cost && round(Math.max(0, cost - typeCost), 6),
      fixed: fixed || undefined,
    },
    targets: { weight },
    placement: { sensor: type, heading, tilt, fixed: fixed || undefined },
  }[list];
  return {
    ...Object.fromEntries(Object.entries({ id, at, height, ...own }).filter(([, value]) => value !== undefined)),
    at,
  };
}

/** A "sensor" column holds ids when there are no others, and it has no repeats and names no known type. */
function areSensorsIds(points: ListedPoint[], catalogue: object = {}): boolean {
  const names = new Set(points.map(({ sensor }) => sensor));
  const isUnknown = ({ id, sensor }: ListedPoint): boolean =>
    !id && sensor !== undefined && !Object.hasOwn(catalogue, sensor);
  return names.size > 1 && names.size === points.length && points.every(isUnknown);
}

/** Matches each point's type to the catalogue, in any case. */
function checkTypes(points: ListedPoint[], catalogue: string[]): void {
  for (const point of points) {
    const { sensor, line } = point;
    if (sensor === undefined || catalogue.includes(sensor)) continue;
    point.sensor = catalogue.find((name) => name.toLowerCase() === sensor.toLowerCase());
    if (point.sensor !== undefined) continue;
    throw new ImportError(
      `The plan has no sensor type "${sensor}". Add it under "sensors", or use ${quoteNames(catalogue)}.`,
      line,
    );
  }
}

/** Leaves out the entries that the list has already, and renames those whose ids are taken. */
function mergeIds(entries: Entry[], present: Entry[], notes: string[]): Entry[] {
  const written = new Set(present.map((entry) => JSON.stringify(entry)));
  const fresh = entries.filter((entry) => !written.has(JSON.stringify(entry)));
  if (fresh.length < entries.length)
    notes.push(`Skipped ${plural(entries.length - fresh.length, 'point')} that the plan already has.`);
  const taken = new Set(present.map((entry) => entry.id));
  const copies = new Map<string, number>();
  for (const entry of fresh) {
    const { id } = entry;
    if (id !== undefined && taken.has(id)) {
      copies.set(id, (copies.get(id) ?? 1) + 1);
      entry.id = unusedId(`${id}.${copies.get(id)}`, taken);
    }
    taken.add(entry.id);
  }
  if (copies.size > 0)
    notes.push(`Numbered the repeats of the ${copies.size > 1 ? 'ids' : 'id'} ${quoteNames([...copies.keys()])}.`);
  return fresh;
}

/** `plan` is the one that the points go into, if any. */
export function importPoints({ bytes }: SourceFile, options: ImportOptions, plan?: Plan): ImportedPoints {
  const list = options.as ?? 'sites';
  const planUnits = plan?.units ?? 'm';
  const metre = METRES_PER_UNIT[planUnits];
  const { text, encoding } = decodeText(bytes);
  const table = readTable(text, { units: options.units, planUnits, origin: plan?.source?.origin });
  const { points, origin, notes, warnings } = table;
  if (origin && plan?.floorplan && !plan.source?.origin) {
    throw new ImportError(
      'These points are longitudes and latitudes, and the plan has no "source.origin" to tie it to the map. Give x and y instead.',
    );
  }
  if (areSensorsIds(points, plan?.sensors)) {
    for (const point of points) [point.id, point.sensor] = [point.sensor, undefined];
  }
  const guessed = encoding.name === 'windows-1252' && points.find(({ id }) => /\P{ASCII}/u.test(id ?? ''));
  if (guessed) notes.push(`Read the text as Windows-1252. If "${guessed.id}" is wrong, save the table as UTF-8.`);
  const extent = (): Box | undefined => boxOf(points.map(({ at }) => at));
  if (options.width !== undefined) {
    const stretch = chooseScale({ size: sizeOf(extent()) }, {}, options).metresPerUnit / metre;
    for (const point of points)
      point.at = point.at.map((value) => round(value * stretch, decimalsFor(1e-6, planUnits))) as Point;
  }
  if (plan?.sensors && list !== 'targets') checkTypes(points, Object.keys(plan.sensors));
  const kept = FIELDS[list].filter((field) => field !== 'sensor' || !plan || plan.sensors);
  const unused = (['sensor', 'heading', 'tilt', 'cost', 'weight', 'fixed'] as const).filter(
    (field) => !kept.includes(field) && points.some((point) => point[field] !== undefined),
  );
  if (unused.length > 0)
    notes.push(`Left out ${formatList([...unused])}, for which this plan's ${list} list has no use.`);

  const present = list === 'placement' ? [] : (plan?.[list] ?? []).map((item) => asEntry<PointEntry>(item) as Entry);
  const entries = mergeIds(
    points.map((point) => entryOf(point, list, plan)),
    present,
    notes,
  );
  const box = extent();
  const isGiven = table.hasUnits || options.width !== undefined;
  return {
    list,
    entries,
    box,
    origin,
    types: [...new Set(entries.flatMap(({ sensor, sensors }) => sensors ?? sensor ?? []))],
    summary: `Imported ${plural(entries.length, NOUNS[list])}, spread over ${formatSize(sizeOf(box), metre)}.`,
    notes,
    warnings,
    doubt: isGiven ? undefined : doubtPoints(sizeOf(box), planUnits),
  };
}
