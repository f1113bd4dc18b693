// Sensors: read from the plan's placement, made on a site, priced, and written back.
import { asEntry } from './entries';
import type { PlacementEntry } from './format';
import { unusedId } from './ids';
import { isDirectional, type Scene, type Sensor } from './scene';

type Stage = Omit<Scene, 'placement'>;

export function sensorOnSite({ sites, types }: Stage, site: number, type = sites.types(site)[0], heading = 0): Sensor {
  const [x, y, z] = [sites.x[site], sites.y[site], sites.z[site]];
  return { id: sites.id(site), x, y, z, type, heading, tilt: types[type].tilt ?? 0, site, pinned: false, entry: -1 };
}

/** Pinned, or on a fixed site: a solve keeps it, and it costs nothing. */
export const isMounted = ({ sites }: Stage, { pinned, site }: Pick<Sensor, 'site' | 'pinned'>): boolean =>
  pinned || sites.fixed[site] === 1;

export function sensorCost(scene: Stage, sensor: Pick<Sensor, 'site' | 'type' | 'pinned'>): number {
  if (isMounted(scene, sensor)) return 0;
  const { site, type } = sensor;
  const offSite = scene.plan.sensors ? 0 : 1;
  const [ofType, ofSite] = [scene.types[type].cost, site < 0 ? offSite : scene.sites.cost[site]];
  return ofType === 0 || ofSite === 0 ? ofType + ofSite : roundCost(ofType + ofSite);
}

/** Makes prices in decimals add up as they do on paper. */
export const roundCost = (total: number): number => (Number.isInteger(total) ? total : Number(total.toPrecision(15)));

/** A sum whose rounding does not grow with its length (Neumaier's). */
export function exactSum<T>(items: Iterable<T>, valueOf: (item: T) => number): number {
  let sum = 0;
  let lost = 0;
  for (const item of items) {
    const value = valueOf(item);
    const next = sum + value;
    lost += sum >= value ? sum - next + value : value - next + sum;
    sum = next;
  }
  return sum + lost;
}

export const placementCost = (scene: Stage, sensors: Sensor[]): number =>
  roundCost(exactSum(sensors, (sensor) => sensorCost(scene, sensor)));

/** Gives each entry a site of its own at its place, or -1. Where sites coincide, an id decides, then the price. */
function matchSites(scene: Stage, entries: PlacementEntry[]): number[] {
  const { sites, floor, types } = scene;
  const matched = entries.map(() => -1);
  const taken = new Set<number>();
  for (const byId of [true, false]) {
    entries.forEach(({ id, at, height, sensor }, e) => {
      if (matched[e] >= 0) return;
      const fits = (site: number): boolean =>
        !taken.has(site) &&
        (!byId || sites.id(site) === id) &&
        Math.abs((height ?? sites.z[site]) - sites.z[site]) <= floor.onEdge &&
        (sensor === undefined || sites.types(site).some((type) => types[type].name === sensor));
      const away = (site: number): number => Math.hypot(sites.x[site] - at[0], sites.y[site] - at[1]);
      const [site] = sites.index
        .near(...at, floor.onEdge)
        .filter((near) => away(near) <= floor.onEdge && fits(near))
        .sort((a, b) => away(a) - away(b) || sites.fixed[b] - sites.fixed[a] || sites.cost[a] - sites.cost[b] || a - b);
      if (site === undefined) return;
      matched[e] = site;
      taken.add(site);
    });
  }
  return matched;
}

/** Whether a site leaves nothing to choose: one type, which sees all round. */
export function hasOneOption({ sites, types }: Stage, site: number): boolean {
  return sites.types(site).length === 1 && !isDirectional(types[sites.types(site)[0]]);
}

/** The sensors of a written placement, and of each fixed site that it leaves out and that has only one option. */
export function readPlacement(scene: Stage, placement = scene.plan.placement ?? []): Sensor[] {
  const { sites, types } = scene;
  const entries = placement.map((item) => asEntry<PlacementEntry>(item));
  const matched = matchSites(scene, entries);
  const written = new Set(entries.map((entry) => entry.id));
  const sensors = entries.map(({ id, at, height, sensor, heading, tilt, fixed }, entry): Sensor => {
    const site = matched[entry];
    const named = types.findIndex((type) => type.name === sensor);
    const type = named >= 0 ? named : site < 0 ? 0 : sites.types(site)[0];
    return {
      id: id ?? unusedId(site < 0 ? `P${entry + 1}` : sites.id(site), written),
      x: at[0],
      y: at[1],
      z: height ?? (site < 0 ? 0 : sites.z[site]),
      type,
      heading: heading ?? 0,
      tilt: tilt ?? types[type].tilt ?? 0,
      site,
      pinned: fixed === true,
      entry,
    };
  });
  const taken = new Set(matched);
  sites.fixed.forEach((fixed, site) => {
    if (fixed && !taken.has(site) && hasOneOption(scene, site)) sensors.push(sensorOnSite(scene, site));
  });
  return sensors;
}

/** The entries to write. A sensor that is already written keeps its entry, and new ones follow in the sites' order. */
export function writePlacement(scene: Stage, sensors: Sensor[]): PlacementEntry[] {
  const kept = sensors.filter((sensor) => sensor.entry >= 0).sort((a, b) => a.entry - b.entry);
  const added = sensors.filter((sensor) => sensor.entry < 0).sort((a, b) => a.site - b.site);
  const entries = kept.map((sensor) => asEntry<PlacementEntry>(scene.plan.placement?.[sensor.entry] ?? [0, 0]));
  const taken = new Set(entries.map((entry) => entry.id));
  const spelledOut = (sensor: Sensor, withHeight: boolean): PlacementEntry => {
    const type = scene.types[sensor.type];
    const id = unusedId(sensor.id, taken);
    taken.add(id);
    return {
      id,
      at: [sensor.x, sensor.y],
      ...(withHeight && { height: sensor.z }),
      ...(type.name !== undefined && { sensor: type.name }),
      ...(isDirectional(type) && { heading: sensor.heading }),
      ...(type.verticalFieldOfView !== undefined && { tilt: sensor.tilt }),
    };
  };
  for (const sensor of added) entries.push(spelledOut(sensor, sensor.z !== 0));

  // Where sites coincide, an entry that leaves something out may be read back on the wrong one.
  const ordered = [...kept, ...added];
  const hasTwin = ({ x, y }: Sensor): boolean => scene.sites.index.near(x, y, scene.floor.onEdge).length > 1;
  if (!ordered.some(hasTwin) || matchSites(scene, entries).every((site, e) => site === ordered[e].site)) return entries;
  return entries.map((entry, e) => (hasTwin(ordered[e]) ? { ...spelledOut(ordered[e], true), ...entry } : entry));
}
