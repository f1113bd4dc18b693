import { existsSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { exportPlan } from '../formats/export';
import { startBoundSearch } from '../formats/export/bound';
import { EXPORT_FORMATS, formatOfFile } from '../formats/export/formats';
import { formatList } from '../plan/words';
import { BadInput, exitFor, type Command } from './command';
import { prepareOutput, readPlanFile, workingOn, type PlanFile } from './files';
import { note } from './output';

const ENDINGS = formatList(
  EXPORT_FORMATS.map(({ name }) => `.${name}`),
  'or',
);

/** An export can be made again, but the plan and the drawing that it came from cannot. */
function protectInputs({ path, plan }: PlanFile, out: string): void {
  if (!existsSync(out)) return;
  const [own, other] = [path, out].map((file) => statSync(file, { bigint: true }));
  if (own.dev === other.dev && own.ino === other.ino) {
    throw new BadInput(`${out} is the plan itself. Give --out another name.`);
  }
  if (basename(out).toLowerCase() === plan.source?.file?.toLowerCase()) {
    throw new BadInput(`${out} has the name of the drawing that this plan was imported from. Give --out another name.`);
  }
}

export const exportCommand: Command = {
  name: 'export',
  operand: 'PLAN',
  summary: 'Write the placement as a report, a mounting list, a drawing or an overlay.',
  flags: { out: { value: 'FILE', help: `The file to write. Its ending picks the format: ${ENDINGS}.` } },
  examples: [
    'sensorplan export shop.sensorplan.json --out report.html',
    'sensorplan export shop.sensorplan.json --out sensors.dxf',
  ],
  async run(path, { out }) {
    if (!out) throw new BadInput(`export needs --out FILE, ending in ${ENDINGS}.`);
    const format = formatOfFile(out);
    if (!format) {
      const advice = /\.pdf$/i.test(out) ? ' For a PDF, print the .html report from a browser.' : '';
      throw new BadInput(`--out must end in ${ENDINGS}, and "${out}" does not.${advice}`);
    }
    const file = readPlanFile(path);
    const write = prepareOutput(out);
    protectInputs(file, out);

    const { plan } = file;
    const lowerBound = format === 'html' ? await startBoundSearch(plan).result : undefined;
    const request = { plan, format, fileName: basename(path), lowerBound };
    const { text, targets, notes } = await workingOn(file, () => exportPlan(request));
    write(text);
    note([`Wrote ${out}.`, ...notes].join('\n'));
    return exitFor(targets);
  },
};
