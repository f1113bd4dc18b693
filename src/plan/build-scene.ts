import { Floor } from '../geometry/floor';
import { boxOf, type Box, type Point } from '../geometry/point';
import { asEntry, shapesOf, type PointEntry } from './entries';
import { expand } from './expand';
import type { Coverage, Plan } from './format';
import { Refusal } from './problem';
import type { Points, RuleSpec, Scene, Sensor, SensorType, Sites } from './scene';
import { readPlacement } from './sensors';
import { METRES_PER_UNIT } from './units';

export const ruleSpec = (coverage: Coverage): RuleSpec => ({
  minAngle: 0,
  range: Infinity,
  minRange: 0,
  lineOfSight: true,
  minSensors: 2,
  survive: 0,
  maxUncertainty: Infinity,
  maxError: Infinity,
  ...coverage,
});

function typesOf({ sensors }: Plan): SensorType[] {
  if (!sensors) return [{ cost: 0, fieldOfView: 360 }];
  return Object.entries(sensors).map(([name, type]) => ({ name, cost: 1, fieldOfView: 360, ...type }));
}

const drawnPoints = (entries: PointEntry[]): Point[] =>
  entries.flatMap(({ at, path, grid, area }) => (at ? [at] : (path?.points ?? (grid ?? area)?.within ?? [])));

/** What a grid fills when the plan has no outline: the box around everything that is drawn. */
function openBox({ box }: Floor, drawn: Point[]): Box | undefined {
  if (!box) return boxOf(drawn);
  return boxOf([...drawn, [box.minX, box.minY], [box.maxX, box.maxY]]);
}

function asSites(points: Points, entries: PointEntry[], types: SensorType[]): Sites {
  const every = types.map((_, type) => type);
  const allowed = entries.map(({ sensors }) =>
    sensors ? every.filter((t) => sensors.includes(types[t].name ?? '')) : every,
  );
  const defaultCost = types[0].name === undefined ? 1 : 0;
  return {
    ...points,
    cost: new Float64Array(points.entry).map((e) => entries[e].cost ?? defaultCost),
    fixed: Uint8Array.from(points.entry, (e) => Number(entries[e].fixed ?? false)),
    types: (site) => allowed[points.entry[site]],
  };
}

/** The sensor that the placement puts on a fixed site is already there, so the site takes no other type. */
function withMountedTypes(sites: Sites, placement: Sensor[]): Sites {
  const mounted = new Map(placement.filter(({ site }) => sites.fixed[site]).map(({ site, type }) => [site, [type]]));
  return mounted.size === 0 ? sites : { ...sites, types: (site) => mounted.get(site) ?? sites.types(site) };
}

/** The distinct rules, and each target entry's index among them. */
function distinctRules(plan: Plan, entries: PointEntry[], sites: Sites): { rules: RuleSpec[]; ofEntry: number[] } {
  const rules = [ruleSpec(plan.coverage)];
  const known = new Map([[JSON.stringify(rules[0]), 0]]);
  const paired = entries.some((entry) => entry.pairs);
  const siteNamed = new Map(Array.from({ length: paired ? sites.count : 0 }, (_, site) => [sites.id(site), site]));

  const ofEntry = entries.map(({ coverage, pairs }, e) => {
    if (!coverage && !pairs) return 0;
    const siteOf = (id: string, pair: number, side: number): number => {
      const site = siteNamed.get(id);
      if (site !== undefined) return site;
      throw new Refusal('unknown-site', `No site has the id "${id}".`, ['targets', e, 'pairs', pair, side]);
    };
    const rule = ruleSpec({ ...plan.coverage, ...coverage });
    if (pairs) rule.pairs = pairs.map(([a, b], pair) => [siteOf(a, pair, 0), siteOf(b, pair, 1)]);
    const key = JSON.stringify(rule);
    if (!known.has(key)) known.set(key, rules.push(rule) - 1);
    return known.get(key) ?? 0;
  });
  return { rules, ofEntry };
}

/** Expands a plan that `readPlan` accepted. Throws a `Refusal` past a limit, or for a pair that names no site. */
export function buildScene(plan: Plan): Scene {
  const units = plan.units ?? 'm';
  const floor = new Floor(shapesOf(plan.floorplan), 1 / METRES_PER_UNIT[units]);
  const types = typesOf(plan);
  const siteEntries = plan.sites.map((item) => asEntry<PointEntry>(item));
  const targetEntries = plan.targets.map((item) => asEntry<PointEntry>(item));
  const shared = {
    floor,
    units,
    box: floor.shapes.outline ? floor.box : openBox(floor, drawnPoints([...siteEntries, ...targetEntries])),
    maxUncertainty: plan.coverage.maxUncertainty ?? Infinity,
  };
  const sites = asSites(expand(siteEntries, { ...shared, list: 'sites' }), siteEntries, types);
  const { lattices, ...points } = expand(targetEntries, { ...shared, list: 'targets' });
  const { rules, ofEntry } = distinctRules(plan, targetEntries, sites);
  const areas = [...lattices].map(([entry, lattice]) => {
    const { height: z = 0, weight = 1 } = targetEntries[entry];
    return { ...lattice, entry, z, rule: ofEntry[entry], weight: weight * (lattice.spacing / floor.metre) ** 2 };
  });
  const weightOfSample = new Map(areas.map(({ entry, weight, stride }) => [entry, weight * stride * stride]));
  const targets = {
    ...points,
    weight: new Float64Array(points.entry).map((e) => weightOfSample.get(e) ?? targetEntries[e].weight ?? 1),
    rule: points.entry.map((e) => ofEntry[e]),
  };
  const materials = new Map(Object.entries(plan.materials ?? {}));
  const stage = { plan, units, floor, materials, types, rules, sites, targets, areas };
  const placement = readPlacement(stage);
  return { ...stage, sites: withMountedTypes(sites, placement), placement };
}
