import { runJob } from '../api/job';
import { formatCost, formatShare, formatSize } from '../diagnostics/figures';
import type { Units } from '../plan/format';
import { formatNumber, plural } from '../plan/words';
import { settingsOf } from '../solvers/settings';
import { startTradeOff } from '../solvers/threads/jobs';
import type { TradeOff } from '../solvers/types';
import { exitFor, type Command } from './command';
import { readPlanFile } from './files';
import { JSON_FLAG } from './flags';
import { noteProblems, print, printJson } from './output';
import { settingsIn, SOLVER_FLAGS } from './solver-flags';
import { watched } from './watch';

function tableOf({ points, totalTargets }: TradeOff, units: Units = 'm'): string {
  const [{ area: floor, otherTargets: others }] = points;
  const counted = floor ? (others?.total ?? 0) : totalTargets;
  const heads = [
    'Cost',
    'Sensors',
    ...(floor ? [`Missed of ${formatSize(floor.total, units)}`] : []),
    ...(counted > 0 ? [`Covered of ${floor ? plural(counted, 'target') : formatNumber(counted)}`] : []),
    'By weight',
  ];
  const rows = points.map(({ cost, sensors, covered, area, otherTargets, share }) => [
    formatCost(cost),
    formatNumber(sensors),
    ...(area ? [formatSize(area.uncovered + area.uncoverable, units)] : []),
    ...(counted > 0 ? [formatNumber(otherTargets?.covered ?? covered)] : []),
    formatShare(share),
  ]);
  const widths = heads.map((head, column) => Math.max(head.length, ...rows.map((row) => row[column].length)));
  return [heads, ...rows].map((row) => row.map((cell, column) => cell.padStart(widths[column])).join('  ')).join('\n');
}

export const tradeOffCommand: Command = {
  name: 'trade-off',
  operand: 'PLAN',
  summary: 'Show how much of the targets each cost can cover.',
  flags: { 'time-limit': SOLVER_FLAGS['time-limit'], seed: SOLVER_FLAGS.seed, json: JSON_FLAG },
  examples: ['sensorplan trade-off depot.sensorplan.json --time-limit 30'],
  async run(path, flags) {
    const overrides = settingsIn(flags);
    const file = readPlanFile(path);
    const settings = settingsOf(file.plan, { ...overrides, method: 'auto' });
    const { result, diagnostics } = await watched(file.plan, (watch) =>
      runJob(file.text, { start: (plan, report) => startTradeOff(plan, settings, report) }, watch),
    );
    noteProblems(path, diagnostics);

    const covered = result.points.at(-1)?.covered ?? 0;
    if ('json' in flags) printJson({ ...result, diagnostics });
    else if (covered === 0) print('No layout covers any target. "sensorplan check" says why.');
    else
      print(
        `${tableOf(result, file.plan.units)}\n\nFor a layout at one of these costs, run solve with it as --budget.`,
      );
    return exitFor({ covered, total: result.totalTargets });
  },
};
