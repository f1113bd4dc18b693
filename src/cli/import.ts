import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import {
  floorInto,
  importAsPlan,
  importIntoPlan,
  planAround,
  readSource,
  reviewFloor,
  reviewSvg,
  type Imported,
  type Review,
} from '../formats/import';
import { formatOf, type SourceFile } from '../formats/import/files';
import { importFloor, type ImportedFloor, type Setting } from '../formats/import/floor-import';
import { ImportError } from '../formats/import/import-error';
import type { ImportOptions, Progress } from '../formats/import/options';
import { underlayOf } from '../formats/import/underlay';
import { BadInput, BadPlan, Exit, type Command, type Flags } from './command';
import { checkWritable, prepareOutput, readPlanFile, workingOn, writePlanText, type PlanFile } from './files';
import { advised, advisedOnScale, checkSuited, CHOICE_FLAGS, optionsOf } from './import-flags';
import { note, print, showProgress } from './output';
import { readSourceFile } from './source-file';
import { keepUnderlay } from './underlay';

/** Milliseconds. */
const LONG_IMPORT = 5000;

function tell(path: string, { summary, notes, warnings, doubts, doubt }: Imported): void {
  const all = [...(doubt ? [advisedOnScale(doubt)] : []), ...(doubts?.map(advised) ?? warnings)];
  note([summary, ...notes, ...all.map((warning) => `${path}: warning: ${warning}`)].join('\n'));
}

/** A terminal shows each step in place. Elsewhere a step is a line, once the import has proved long. */
function progressLines(): Progress {
  const start = Date.now();
  return (step) => {
    if (process.stderr.isTTY) showProgress(`${step}…`);
    else if (Date.now() - start > LONG_IMPORT) note(`${step}…`);
  };
}

/** The picture is written even when the choices give no floor, as it shows what there is to choose from. */
function reviewed(
  file: SourceFile,
  options: ImportOptions,
  setting: Setting,
  picture?: string,
): Review & { floor: ImportedFloor } {
  const write = picture === undefined ? undefined : prepareOutput(picture);
  const review = reviewFloor(file, options, setting);
  write?.(reviewSvg(review));
  if (!review.floor) throw new ImportError(`${review.error}${write ? ` ${picture} shows the drawing.` : ''}`);
  return { ...review, floor: review.floor };
}

async function importFile(path: string, flags: Flags, options: ImportOptions, target?: PlanFile): Promise<Imported> {
  const { picture, into, out = into } = flags;
  const setting = { origin: target?.plan.source?.origin, progress: progressLines() };
  try {
    setting.progress('Reading the file');
    const source = readSourceFile(path, out);
    checkSuited(flags, formatOf(source), path);
    const file = await readSource(source, options, setting.origin);
    if (formatOf(file) === 'csv')
      return target ? importIntoPlan(file, options, target.text, target.plan) : importAsPlan(file, options);
    setting.progress('Choosing the walls and the scale');
    // A scanned page that is left to be traced has no file of its own for the plan to name.
    const keepsSource =
      out !== undefined && ('underlay' in flags || Boolean(file.drawing?.toTrace && file.drawing.pages));
    const review = keepsSource || picture !== undefined ? reviewed(file, options, setting, picture) : undefined;
    const floor = review?.floor ?? importFloor(file, options, setting);
    setting.progress('Adding sites and targets');
    const made = target ? floorInto(floor, target.text, target.plan) : planAround(floor);
    showProgress('');
    const underlay = keepsSource && review && underlayOf(review, target?.plan.units);
    return underlay ? { ...made, text: keepUnderlay(underlay, file, out, made.text) } : made;
  } finally {
    showProgress('');
  }
}

async function runImport(path: string, flags: Flags): Promise<void> {
  const { into, out, force, picture } = flags;
  const options = optionsOf(flags);
  if ('underlay' in flags && (into ?? out) === undefined)
    throw new BadInput('--underlay writes a file beside the plan, so give --out or --into too.');
  if (picture !== undefined) {
    if (!/\.svg$/i.test(picture)) throw new BadInput('--picture writes an SVG, so its name must end in .svg.');
    if ([path, into, out].some((other) => other !== undefined && resolve(other) === resolve(picture)))
      throw new BadInput(`${picture} is already in use here. Give --picture another name.`);
  }
  if (into !== undefined) {
    const target = readPlanFile(into);
    checkWritable(into);
    const imported = await workingOn(target, () => importFile(path, flags, options, target));
    writePlanText(target, imported.text);
    tell(path, imported);
    return note(`Updated ${into}.`);
  }
  if (out !== undefined && existsSync(out)) {
    if (resolve(out) === resolve(path)) throw new BadInput(`${out} is the file to import. Give --out another name.`);
    if (force === undefined)
      throw new BadInput(`${out} already exists. Use --into to import into it, or add --force to replace it.`);
  }
  const write = out === undefined ? (text: string) => print(text.trimEnd()) : prepareOutput(out);
  const imported = await importFile(path, flags, options);
  write(imported.text);
  tell(path, imported);
  if (out !== undefined) note(`Wrote ${out}.`);
}

export const importCommand: Command = {
  name: 'import',
  operand: 'FILE',
  summary: 'Make a plan from a drawing, a PDF, a picture, an IFC model or a map, or from points in a CSV.',
  flags: {
    into: { value: 'PLAN', help: 'Import into this plan, and keep the rest of it.' },
    out: { value: 'PLAN', help: 'Write a new plan here. With neither, the plan is printed.' },
    force: { help: 'Let --out replace a file that exists.' },
    underlay: { help: 'Keep the source beside the plan, to show under its preview and its report.' },
    picture: { value: 'FILE', help: 'Draw the result over its source, as an SVG.' },
    ...CHOICE_FLAGS,
  },
  examples: [
    'sensorplan import ground-floor.dxf --layers walls,columns --out shop.sensorplan.json',
    'sensorplan import anchors.csv --as placement --into shop.sensorplan.json',
  ],
  async run(path, flags) {
    try {
      await runImport(path, flags);
      return Exit.Ok;
    } catch (error) {
      if (!(error instanceof ImportError)) throw error;
      const place = { line: error.line ?? 1, column: 1 };
      throw new BadPlan(path, [{ severity: 'error', code: 'import', message: error.message, ...place }]);
    }
  },
};
