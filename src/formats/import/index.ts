// Imports a file as a new plan, or into one. Everything here throws an `ImportError` for a file that it cannot read.
import { parse } from 'node:path';
import { round } from '../../geometry/point';
import { decodeText } from '../../plan/decode';
import { appendValues, applyEdits, setPlacement, setValue, type TextEdit } from '../../plan/edit';
import { shapesOf } from '../../plan/entries';
import type { Floorplan, MaterialEntry, Plan, Units } from '../../plan/format';
import { commonMaterials } from '../../plan/materials';
import { printPlan } from '../../plan/print';
import { decimalsFor, METRES_PER_UNIT } from '../../plan/units';
import { formatList, plural } from '../../plan/words';
import { formatOf, type SourceFile } from './files';
import { importFloor, type ImportedFloor } from './floor-import';
import { leaveOut } from './leave-out';
import type { ImportOptions, Report } from './options';
import { importPoints } from './points-import';
import { imagePaths, readDescription } from './ros/description';
import { areaAround, starterAround, starterFor } from './starter';

export { readSource } from './read';
export { reviewFloor, type Review } from './review';
export { reviewSvg } from './review-svg';

export interface Imported extends Report {
  /** The whole plan. */
  text: string;
}

/** Where a ROS map's image may be, from the file's folder. The caller reads the first that exists. */
export const imageCandidates = (file: SourceFile): string[] =>
  formatOf(file) === 'ros' ? imagePaths(readDescription(decodeText(file.bytes).text)) : [];

const reported = (
  text: string,
  { summary, notes, warnings, doubts, doubt }: Report,
  more: string[] = [],
): Imported => ({
  text,
  summary,
  notes: [...notes, ...more],
  warnings,
  doubts,
  doubt,
});

const headOf = (name: string) => ({ version: 1, name: parse(name).name, units: 'm' }) as const;

/** The generic figures of each material that the floor names. */
function materialsOf(floorplan: Floorplan, units: Units = 'm'): [string, MaterialEntry][] {
  const { holes, walls } = shapesOf(floorplan);
  const named = new Set([...holes, ...walls].map(({ material }) => material));
  return [...commonMaterials(units)].filter(([name]) => named.has(name));
}

const noteMaterials = (materials: [string, MaterialEntry][]): string[] =>
  materials.length > 0
    ? [
        `Added generic figures for ${formatList(materials.map(([name]) => name))}. Check them under "materials". A loss counts only for a radio.`,
      ]
    : [];

/** A whole plan, in metres, around a floor. */
export function planAround(floor: ImportedFloor): Imported {
  const { source, floorplan } = floor;
  const { notes, ...lists } = starterFor(floor);
  const materials = materialsOf(floorplan);
  const plan = {
    ...headOf(source.file ?? ''),
    source,
    floorplan,
    ...(materials.length > 0 && { materials: Object.fromEntries(materials) }),
    ...lists,
  };
  return reported(printPlan(plan), floor, [...noteMaterials(materials), ...notes]);
}

/** A whole plan, in metres. */
export function importAsPlan(file: SourceFile, options: ImportOptions): Imported {
  if (formatOf(file) !== 'csv') return planAround(importFloor(file, options));
  const points = importPoints(file, options);
  const { list, entries, box, origin, types } = points;
  const { sites, targets, coverage } = starterAround(box);
  const plan: Plan = {
    ...headOf(file.name),
    ...(origin && { source: { file: file.name, origin } }),
    ...(types.length > 0 && { sensors: Object.fromEntries(types.map((type) => [type, {}])) }),
    sites: list === 'placement' ? entries.map(({ id, at, height }) => ({ id, at, height })) : sites,
    targets,
    coverage,
    [list]: entries,
  };
  const whole = list === 'targets' ? undefined : areaAround({ sites: plan.sites, targets, coverage, notes: [] });
  const added = `Added ${whole ? 'an area to cover' : 'a grid of sites'} and a rule of ${coverage.minAngle}°. Change them to suit your floor.`;
  return reported(printPlan({ ...plan, ...(whole && { targets: whole.targets }) }), points, [
    added,
    ...(whole?.notes ?? []),
  ]);
}

/** Shapes or generators in metres, in a plan's units. Finer than the tolerance of a sight line, so no joint opens. */
function convert<T>(value: T, { units = 'm' }: Plan): T {
  const decimals = decimalsFor(1e-7, units);
  return JSON.parse(JSON.stringify(value), (_, item: unknown) =>
    typeof item === 'number' ? round(item / METRES_PER_UNIT[units], decimals) : item,
  );
}

const edited = (text: string, steps: ((text: string) => TextEdit[])[]): string =>
  steps.reduce((soFar, step) => applyEdits(soFar, step(soFar)), text);

/**
 * `plan` is what `text` says. A floor replaces the plan's outline, holes and walls; a placement replaces its placement;
 * sites and targets are added. All else stays as it is written.
 */
export function importIntoPlan(file: SourceFile, options: ImportOptions, text: string, plan: Plan): Imported {
  if (formatOf(file) === 'csv') {
    const points = importPoints(file, options, plan);
    const { list, entries, origin } = points;
    const replaced = list === 'placement' ? (plan.placement?.length ?? 0) : 0;
    const after = edited(text, [
      (now) => (list === 'placement' ? setPlacement(now, entries) : appendValues(now, [list], entries)),
      (now) => (origin && !plan.source?.origin ? setValue(now, ['source', 'origin'], origin) : []),
    ]);
    return reported(after, points, replaced > 0 ? [`Replaced the placement of ${plural(replaced, 'sensor')}.`] : []);
  }
  return floorInto(importFloor(file, options, { origin: plan.source?.origin }), text, plan);
}

/** `plan` is what `text` says. Its own figures for a material stay. */
export function floorInto(floor: ImportedFloor, text: string, plan: Plan): Imported {
  const materials = materialsOf(floor.floorplan, plan.units).filter(([name]) => !plan.materials?.[name]);
  const floorplan = convert(floor.floorplan, plan);
  const shapes = ['outline', 'holes', 'walls'] as const;
  const empty = (['sites', 'targets'] as const).filter((list) => plan[list].length === 0);
  const starter = empty.length > 0 ? starterFor(floor) : undefined;
  const after = edited(text, [
    ...shapes.map((key) => (now: string) => setValue(now, ['floorplan', key], floorplan[key])),
    ...materials.map(
      ([name, entry]) =>
        (now: string) =>
          setValue(now, ['materials', name], entry),
    ),
    (now) => (floorplan.image ? setValue(now, ['floorplan', 'image'], floorplan.image) : []),
    (now) => setValue(now, ['source'], floor.source),
    ...empty.map((list) => (now: string) => appendValues(now, [list], convert(starter?.[list] ?? [], plan))),
  ]);
  const left = leaveOut(convert(floor.omitted ?? [], plan), after, plan);
  return reported(left.text, floor, [
    ...left.notes,
    ...(shapes.some((key) => plan.floorplan?.[key]) ? ["Replaced the plan's outline, holes and walls."] : []),
    ...noteMaterials(materials),
    ...empty.map((list) => `Added generators of ${list}, as the plan had none.`),
  ]);
}
