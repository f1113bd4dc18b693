import { existsSync, statSync } from 'node:fs';
import { basename, dirname, relative, resolve, sep } from 'node:path';
import {
  imageCandidates,
  importAsPlan,
  floorInto,
  importIntoPlan,
  planAround,
  readSource,
  reviewFloor,
  reviewSvg,
  type Imported,
} from '../formats/import';
import { formatOf, type SourceFile } from '../formats/import/files';
import { importFloor, type ImportedFloor, type Setting } from '../formats/import/floor-import';
import { ImportError } from '../formats/import/import-error';
import { MOST_BYTES, tooLarge } from '../formats/import/limits';
import type { ImportOptions, Progress } from '../formats/import/options';
import { BadInput, BadPlan, Exit, type Command, type Flags } from './command';
import {
  checkWritable,
  prepareOutput,
  readBytes,
  readPlanFile,
  workingOn,
  writePlanText,
  type PlanFile,
} from './files';
import { readImdfFolder } from './imdf-folder';
import { advised, advisedOnScale, checkSuited, CHOICE_FLAGS, optionsOf } from './import-flags';
import { note, print, showProgress } from './output';

/** Milliseconds. */
const LONG_IMPORT = 5000;

function readWithin(path: string, most: number, what?: string): Buffer {
  const bytes = readBytes(path, most);
  if (!bytes) throw tooLarge(most, what);
  return bytes;
}

function readFile(path: string, flags: Flags): SourceFile {
  const file = readImdfFolder(path) ?? { name: basename(path), bytes: readWithin(path, MOST_BYTES.dxf) };
  checkSuited(flags, formatOf(file), path);
  const image = imageCandidates(file)
    .map((candidate) => resolve(dirname(path), candidate))
    .find((candidate) => existsSync(candidate) && statSync(candidate).isFile());
  const pathFromPlan = relative(dirname(flags.into ?? flags.out ?? '.'), path).replaceAll(sep, '/');
  return {
    ...file,
    pathFromPlan,
    image: image === undefined ? undefined : readWithin(image, MOST_BYTES.image, "The map's image"),
  };
}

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
function pictured(file: SourceFile, options: ImportOptions, setting: Setting, path: string): ImportedFloor {
  const write = prepareOutput(path);
  const review = reviewFloor(file, options, setting);
  write(reviewSvg(review));
  if (!review.floor) throw new ImportError(`${review.error} ${path} shows the drawing.`);
  return review.floor;
}

async function importFile(path: string, flags: Flags, options: ImportOptions, target?: PlanFile): Promise<Imported> {
  const setting = { origin: target?.plan.source?.origin, progress: progressLines() };
  try {
    setting.progress('Reading the file');
    const file = await readSource(readFile(path, flags), options, setting.origin);
    if (formatOf(file) === 'csv')
      return target ? importIntoPlan(file, options, target.text, target.plan) : importAsPlan(file, options);
    setting.progress('Choosing the walls and the scale');
    const { picture } = flags;
    const floor =
      picture === undefined ? importFloor(file, options, setting) : pictured(file, options, setting, picture);
    setting.progress('Adding sites and targets');
    return target ? floorInto(floor, target.text, target.plan) : planAround(floor);
  } finally {
    showProgress('');
  }
}

async function runImport(path: string, flags: Flags): Promise<void> {
  const { into, out, force, picture } = flags;
  const options = optionsOf(flags);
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
