// The set-up's larger steps. Each gives the plan as it should be, with nothing left that names what has gone.
import type { List } from '../../src/diagnostics/problems/groups';
import type { Change } from '../../src/drawing/messages';
import { asEntry, shapesOf, type PointEntry } from '../../src/plan/entries';
import type { CatalogueEntry, CoverageOverride, PlacementEntry, Plan, Point } from '../../src/plan/format';
import { commonMaterials } from '../../src/plan/materials';
import { presetIn, presetOf, type Mount, type Preset, type PresetName } from '../../src/plan/presets';
import { isObject } from '../../src/plan/print';
import type { Scene } from '../../src/plan/scene';
import { areaEntry, mountOf, sitesEntry } from './entries';

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

const differing = <T extends object>(a: T, b: T): (keyof T & string)[] =>
  (Object.keys({ ...a, ...b }) as (keyof T & string)[]).filter((key) => !isSame(a[key], b[key]));

/** A lone figure is set by itself, so that it can't undo the one before it, whose answer may still be on its way. */
function changeAt(path: string[], before: unknown, after: unknown): Change {
  const old = before ?? {};
  if (isObject(old) && isObject(after)) {
    const [key, ...others] = differing(old, after);
    if (key !== undefined && others.length === 0) return changeAt([...path, key], old[key], after[key]);
  }
  return after === undefined ? { kind: 'remove', path } : { kind: 'set', path, value: after };
}

/** The host rewrites only the parts of a value that differ, so comments stay. */
export const changesBetween = (before: Plan, after: Plan): Change[] =>
  differing(before, after).map((key) => changeAt([key], before[key], after[key]));

/** Lays new keys over each item of a list. One that gains nothing stays as it is, even as a bare point. */
function amended<Entry extends { at?: Point }>(
  items: (Point | Entry)[],
  keysFor: (entry: Entry) => Partial<Entry> | false,
): (Point | Entry)[] {
  return items.map((item) => {
    const entry = asEntry(item);
    const changed = { ...entry, ...keysFor(entry) };
    return isSame(entry, changed) ? item : changed;
  });
}

/** Moves what stands at one height to another. Entries at other heights are meant to differ. */
export const withHeight = (plan: Plan, list: List, from: number[], to?: number): Plan => ({
  ...plan,
  [list]: amended<PointEntry>(plan[list], ({ height = 0 }) => from.includes(height) && { height: to || undefined }),
});

/** `renamed` maps old names to new. A placed sensor whose type has gone becomes one of the first type. */
export function withCatalogue(plan: Plan, sensors?: Plan['sensors'], renamed = new Map<string, string>()): Plan {
  const types = new Map<string, CatalogueEntry>(Object.entries(sensors ?? {}));
  const kept = (names: string[]): string[] =>
    names.map((name) => renamed.get(name) ?? name).filter((name) => types.has(name));
  const sites = amended<PointEntry>(plan.sites, ({ sensors: allowed = [] }) => ({
    sensors: kept(allowed).length > 0 ? kept(allowed) : undefined,
  }));
  const placement =
    plan.placement &&
    amended<PlacementEntry>(plan.placement, ({ sensor, heading, tilt }) => {
      if (sensor === undefined) return false;
      const name = kept([sensor]).at(0) ?? [...types.keys()].at(0);
      const type = name === undefined ? undefined : types.get(name);
      return {
        sensor: name,
        heading: type?.fieldOfView ? heading : undefined,
        tilt: type?.verticalFieldOfView ? tilt : undefined,
      };
    });
  return { ...plan, sensors, sites, placement };
}

/** Of walls that name none. A common material is added when it is chosen, and goes with its last use unless edited. */
export function withMaterial(plan: Plan, material?: string): Plan {
  const common = commonMaterials(plan.units ?? 'm');
  const materials = new Map(Object.entries(plan.materials ?? {}));
  const old = plan.floorplan?.material;
  if (old === material) return plan;
  const floorplan = { ...plan.floorplan, material };
  if (old !== undefined && isSame(materials.get(old), common.get(old)) && !namedMaterials(floorplan).includes(old))
    materials.delete(old);
  if (material !== undefined && !materials.has(material)) materials.set(material, common.get(material) ?? {});
  return { ...plan, floorplan, materials: materials.size > 0 ? Object.fromEntries(materials) : undefined };
}

function namedMaterials(floorplan: Plan['floorplan']): string[] {
  const { holes, walls } = shapesOf(floorplan);
  return [...holes, ...walls].flatMap(({ material }) => material ?? []);
}

export function withMount(scene: Scene, mount: Mount, wanted: boolean): Plan {
  const { plan } = scene;
  const others = plan.sites.filter((item) => mountOf(item) !== mount);
  const entry = sitesEntry(scene, mount);
  if (!wanted) return { ...plan, sites: others };
  return entry && others.length === plan.sites.length ? { ...plan, sites: [...others, entry] } : plan;
}

/** Sites that the user listed are left to stand alone. Those that the last preset brought go with it. */
function sitesFor(scene: Scene, { mount }: Preset, last?: Preset): Plan['sites'] {
  const { sites, coverage } = scene.plan;
  if (sites.length > 0 && !sites.some(mountOf)) return sites;
  const brought = last && last.mount !== mount && sitesEntry(scene, last.mount);
  const left = withMount(scene, mount, true).sites.filter((item) => !isSame(item, brought));
  // Such a grid took its spacing from the rule that is going.
  const spacing = Number(Math.sqrt(1.6 * (coverage.maxUncertainty ?? 1)).toPrecision(2));
  return amended<PointEntry>(left, ({ grid }) => grid !== undefined && !grid.spacing && { grid: { ...grid, spacing } });
}

/** A target keeps those of its own conditions that the new sensors can be judged by. */
function ownRule({ coverage = {}, pairs }: PointEntry, preset: Preset): CoverageOverride | undefined {
  const applies = (key: string): boolean =>
    ['survive', 'lineOfSight'].includes(key) ||
    (key === 'seenFrom' ? 'minPixelDensity' in preset.coverage : key !== 'minSensors' && key in preset.coverage);
  const kept = Object.entries(coverage).filter(([key]) => applies(key));
  if (pairs && preset.coverage.minSensors === 1) kept.push(['minSensors', 2]);
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}

/** Spares, the budget, and heights and materials that the user chose all stay. */
export function withPreset(scene: Scene, name: PresetName): Plan {
  const { plan: before, units, floor } = scene;
  const preset = presetIn(name, units);
  const lastName = presetOf(before);
  const last = lastName && presetIn(lastName, units);
  const { survive, lineOfSight } = before.coverage;
  const targets = before.targets.length === 0 && floor.shapes.outline ? [areaEntry(scene)] : before.targets;
  let plan = withCatalogue(
    {
      ...before,
      sites: sitesFor(scene, preset, last),
      targets: amended<PointEntry>(targets, (entry) => ({ coverage: ownRule(entry, preset) })),
      coverage: { ...preset.coverage, survive, lineOfSight },
    },
    preset.sensors,
  );
  for (const list of ['sites', 'targets'] as const)
    plan = withHeight(plan, list, [0, last?.heights?.[list] ?? 0], preset.heights?.[list]);
  const material = before.floorplan?.material;
  const isChosen = material === undefined ? namedMaterials(before.floorplan).length > 0 : material !== last?.material;
  // The paper's methods take no catalogue.
  const solver = preset.sensors && plan.solver?.method ? { ...plan.solver, method: undefined } : plan.solver;
  return { ...(isChosen ? plan : withMaterial(plan, preset.material)), solver };
}
