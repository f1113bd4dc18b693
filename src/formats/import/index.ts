// Imports a file as a new plan, or into one. Everything here throws an `ImportError` for a file that it cannot read.
import { parse } from 'node:path';
import { round } from '../../geometry/point';
import { decodeText } from '../../plan/decode';
import { appendValues, applyEdits, setPlacement, setValue, type TextEdit } from '../../plan/edit';
import type { Plan } from '../../plan/format';
import { printPlan } from '../../plan/print';
import { decimalsFor, METRES_PER_UNIT } from '../../plan/units';
import { plural } from '../../plan/words';
import type { Drawing } from './drawing';
import { formatOf, type SourceFile } from './files';
import { importFloor } from './floor-import';
import type { ImportOptions, Report } from './options';
import { importPoints } from './points-import';
import { readDrawing } from './read';
import { imagePaths, readDescription } from './ros/description';
import { areaAround, starterAround, starterFor } from './starter';

export { readSource } from './read';

export interface Imported extends Report {
  /** The whole plan. */
  text: string;
}

/** Where a ROS map's image may be, from the file's folder. The caller reads the first that exists. */
export const imageCandidates = (file: SourceFile): string[] =>
  formatOf(file) === 'ros' ? imagePaths(readDescription(decodeText(file.bytes).text)) : [];

/** What there is to choose from in a file. */
export function survey(file: SourceFile, level?: string): Pick<Drawing, 'layers' | 'levels' | 'pages'> {
  if (['ros', 'csv'].includes(formatOf(file))) return { layers: [] };
  const { layers, levels, pages } = readDrawing(file, { level });
  return { layers, levels, pages };
}

const reported = (text: string, { summary, notes, warnings, doubt }: Report, more: string[] = []): Imported => ({
  text,
  summary,
  notes: [...notes, ...more],
  warnings,
  doubt,
});

/** A whole plan, in metres. */
export function importAsPlan(file: SourceFile, options: ImportOptions): Imported {
  const head = { version: 1, name: parse(file.name).name, units: 'm' } as const;
  if (formatOf(file) !== 'csv') {
    const floor = importFloor(file, options);
    const { notes, ...lists } = starterFor(floor);
    return reported(printPlan({ ...head, source: floor.source, floorplan: floor.floorplan, ...lists }), floor, notes);
  }
  const points = importPoints(file, options);
  const { list, entries, box, origin, types } = points;
  const { sites, targets, coverage } = starterAround(box);
  const plan: Plan = {
    ...head,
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

  const floor = importFloor(file, options, plan.source?.origin);
  const floorplan = convert(floor.floorplan, plan);
  const shapes = ['outline', 'holes', 'walls'] as const;
  const empty = (['sites', 'targets'] as const).filter((list) => plan[list].length === 0);
  const starter = empty.length > 0 ? starterFor(floor) : undefined;
  const after = edited(text, [
    ...shapes.map((key) => (now: string) => setValue(now, ['floorplan', key], floorplan[key])),
    (now) => setValue(now, ['source'], floor.source),
    ...empty.map((list) => (now: string) => appendValues(now, [list], convert(starter?.[list] ?? [], plan))),
  ]);
  return reported(after, floor, [
    ...(shapes.some((key) => plan.floorplan?.[key]) ? ["Replaced the plan's outline, holes and walls."] : []),
    ...empty.map((list) => `Added generators of ${list}, as the plan had none.`),
  ]);
}
