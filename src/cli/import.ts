import { existsSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { imageCandidates, importAsPlan, importIntoPlan, readSource, type Imported } from '../formats/import';
import { formatOf, type Format, type SourceFile } from '../formats/import/files';
import { ImportError } from '../formats/import/import-error';
import { MOST_BYTES, tooLarge } from '../formats/import/limits';
import { POINT_LISTS, type ImportOptions } from '../formats/import/options';
import type { Units } from '../plan/format';
import { METRES_PER_UNIT } from '../plan/units';
import { BadInput, BadPlan, Exit, type Command, type Flags } from './command';
import { checkWritable, prepareOutput, readBytes, readPlanFile, workingOn, writePlanText } from './files';
import { choiceFlag, numberFlag } from './flags';
import { readImdfFolder } from './imdf-folder';
import { note, print } from './output';

/** The flags that suit only some formats. */
const SUITED: Record<string, [formats: Format[], what: string]> = {
  as: [['csv'], 'points in a CSV or TSV'],
  layers: [['dxf', 'svg', 'geojson'], 'DXF, SVG and GeoJSON'],
  level: [['geojson'], 'GeoJSON'],
};

function optionsOf(flags: Flags): ImportOptions {
  for (const [one, other] of [
    ['into', 'out'],
    ['units', 'width'],
  ]) {
    if (flags[one] !== undefined && flags[other] !== undefined)
      throw new BadInput(`Give --${one} or --${other}, not both.`);
  }
  const width = numberFlag(flags, 'width');
  if (width !== undefined && !(width > 0)) throw new BadInput('--width must be more than 0. It is in metres.');
  const layers = flags.layers
    ?.split(',')
    .map((name) => name.trim())
    .filter(Boolean);
  if (layers?.length === 0) throw new BadInput('--layers needs one name or more, as in --layers walls,columns.');
  const units = choiceFlag(flags, 'units', Object.keys(METRES_PER_UNIT) as Units[]);
  return { as: choiceFlag(flags, 'as', POINT_LISTS), layers, level: flags.level, units, width };
}

function readWithin(path: string, most: number, what?: string): Buffer {
  const bytes = readBytes(path, most);
  if (!bytes) throw tooLarge(most, what);
  return bytes;
}

function readFile(path: string, flags: Flags): SourceFile {
  const file = readImdfFolder(path) ?? { name: basename(path), bytes: readWithin(path, MOST_BYTES.dxf) };
  const format = formatOf(file);
  for (const [name, [formats, what]] of Object.entries(SUITED)) {
    if (flags[name] !== undefined && !formats.includes(format))
      throw new BadInput(`--${name} is for ${what}, not for ${path}.`);
  }
  const image = imageCandidates(file)
    .map((candidate) => resolve(dirname(path), candidate))
    .find((candidate) => existsSync(candidate) && statSync(candidate).isFile());
  return { ...file, image: image === undefined ? undefined : readWithin(image, MOST_BYTES.image, "The map's image") };
}

function tell(path: string, { summary, notes, warnings, doubt }: Imported): void {
  const advice =
    doubt &&
    `${doubt.reason} Give ${doubt.likely ? `--units ${doubt.likely}` : '--units'}, or --width with the true width in metres.`;
  note(
    [
      summary,
      ...notes,
      ...[...warnings, ...(advice ? [advice] : [])].map((warning) => `${path}: warning: ${warning}`),
    ].join('\n'),
  );
}

async function runImport(path: string, flags: Flags): Promise<void> {
  const { into, out, force } = flags;
  const options = optionsOf(flags);
  if (into !== undefined) {
    const target = readPlanFile(into);
    checkWritable(into);
    const source = await readSource(readFile(path, flags), options, target.plan.source?.origin);
    const imported = await workingOn(target, () => importIntoPlan(source, options, target.text, target.plan));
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
  const imported = importAsPlan(await readSource(readFile(path, flags), options), options);
  write(imported.text);
  tell(path, imported);
  if (out !== undefined) note(`Wrote ${out}.`);
}

export const importCommand: Command = {
  name: 'import',
  operand: 'FILE',
  summary: 'Make a plan from a DXF, SVG, GeoJSON or ROS map, or from points in a CSV.',
  flags: {
    into: { value: 'PLAN', help: 'Import into this plan, and keep the rest of it.' },
    out: { value: 'PLAN', help: 'Write a new plan here. With neither, the plan is printed.' },
    force: { help: 'Let --out replace a file that exists.' },
    as: { value: 'LIST', help: 'What the points of a CSV are: sites (the default), targets or placement.' },
    layers: { value: 'A,B', help: 'The layers or groups that hold the walls. By default, the likely ones.' },
    level: { value: 'L', help: 'The level of a GeoJSON. By default, the ground floor.' },
    units: { value: 'U', help: "What the file's numbers are: m, cm, mm, ft or in." },
    width: { value: 'LENGTH', help: 'Scale what is imported to this width in metres.' },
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
