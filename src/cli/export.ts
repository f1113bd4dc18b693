import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { exportStoreys } from '../formats/export';
import { startBoundSearch } from '../formats/export/bound';
import { EXPORT_FORMATS, formatOfFile, whyNotTogether } from '../formats/export/formats';
import { storeyOf, type Storey } from '../formats/export/storey';
import { formatList } from '../plan/words';
import { BadInput, exitFor, type Command, type ExitStatus } from './command';
import { prepareOutput, readPlanFile, workingOn, type PlanFile } from './files';
import { readPlanImage } from './plan-image';
import { note } from './output';

const ENDINGS = formatList(
  EXPORT_FORMATS.map(({ name }) => `.${name}`),
  'or',
);

function isSameFile(one: string, other: string): boolean {
  if (!existsSync(one) || !existsSync(other)) return false;
  const [a, b] = [one, other].map((file) => statSync(file, { bigint: true }));
  return a.dev === b.dev && a.ino === b.ino;
}

/** An export can be made again, but the plan and the drawings that it came from cannot. */
function protectInputs({ path, plan }: PlanFile, out: string): void {
  if (!existsSync(out)) return;
  const refuse = (why: string): BadInput => new BadInput(`${out} ${why}. Give --out another name.`);
  const image = plan.floorplan?.image?.file;
  if (isSameFile(path, out)) throw refuse('is the plan itself');
  if (image && isSameFile(join(dirname(path), image), out)) throw refuse("is the plan's image");
  if (basename(out).toLowerCase() === plan.source?.file?.toLowerCase()) {
    throw refuse('has the name of the drawing that this plan was imported from');
  }
}

/** Only the report shows a bound and an image. */
async function withReportExtras(file: PlanFile, storey: Storey): Promise<Storey> {
  const { bytes, problem } = readPlanImage(file);
  if (problem) note(`sensorplan: warning: ${file.path}: ${problem}`);
  return { ...storey, image: bytes, lowerBound: await startBoundSearch(file.plan).result };
}

export const exportCommand: Command = {
  name: 'export',
  operand: 'PLAN...',
  summary: 'Write the placement as a report, a mounting list, a drawing or an overlay.',
  flags: { out: { value: 'FILE', help: `The file to write. Its ending picks the format: ${ENDINGS}.` } },
  examples: [
    'sensorplan export shop.sensorplan.json --out report.html',
    'sensorplan export shop.sensorplan.json --out sensors.dxf',
    'sensorplan export ground.sensorplan.json first.sensorplan.json --out building.html',
  ],
  async run(path, { out }, others) {
    if (!out) throw new BadInput(`export needs --out FILE, ending in ${ENDINGS}.`);
    const format = formatOfFile(out);
    if (!format) {
      const advice = /\.pdf$/i.test(out) ? ' For a PDF, print the .html report from a browser.' : '';
      throw new BadInput(`--out must end in ${ENDINGS}, and "${out}" does not.${advice}`);
    }
    const paths = [path, ...others];
    const files = paths.map(readPlanFile);
    const twice = paths.find((one, i) => paths.slice(0, i).some((other) => isSameFile(one, other)));
    if (twice) throw new BadInput(`${twice} is given twice, which would count its parts twice.`);
    const plans = files.map((file) => ({ plan: file.plan, fileName: basename(file.path) }));
    const obstacle = whyNotTogether(plans, format);
    if (obstacle) throw new BadInput(obstacle);
    const write = prepareOutput(out);
    for (const file of files) protectInputs(file, out);

    const storeys: Storey[] = [];
    for (const [i, file] of files.entries()) {
      const storey = await workingOn(file, () => storeyOf(plans[i]));
      storeys.push(format === 'html' ? await withReportExtras(file, storey) : storey);
    }
    const { text, notes } = await workingOn(files[0], () => exportStoreys(storeys, format));
    write(text);
    note([`Wrote ${out}.`, ...notes].join('\n'));
    return Math.max(...storeys.map(({ verdict }) => exitFor(verdict.counts))) as ExitStatus;
  },
};
