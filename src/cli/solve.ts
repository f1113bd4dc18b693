import { clashWithKeepImproving } from '../api/input';
import { solve } from '../index';
import { PLAIN_STYLE, printMember } from '../plan/print';
import { describeCutShort, summarise } from '../solvers/summary';
import type { SolveResult } from '../solvers/types';
import { BadInput, Exit, exitFor, type Command } from './command';
import { checkWritable, readPlanFile, type PlanFile } from './files';
import { JSON_FLAG } from './flags';
import { noteError, noteProblems, print, printJson } from './output';
import { settingsIn, SOLVER_FLAGS } from './solver-flags';
import { watched } from './watch';
import { writeResult, type Outcome } from './write-result';

function printSummary(
  { path, plan }: PlanFile,
  result: SolveResult,
  written: boolean,
  withPlacement: boolean,
  budget?: number,
): void {
  const { headline, details } = summarise(result, plan, budget);
  const isEmpty = result.placement.length === 0;
  if (withPlacement && !isEmpty)
    print(`${printMember('placement', result.placement, { style: PLAIN_STYLE, indent: '' })}\n`);
  print([...describeCutShort(result), `${headline}.`, ...details].join('\n'));
  if (written) print(`Wrote the placement to ${path}.`);
  else if (!result.changed && !isEmpty) print('The plan already holds this placement.');
}

export const solveCommand: Command = {
  name: 'solve',
  operand: 'PLAN',
  summary: 'Find the cheapest placement that covers the targets. Ctrl-C keeps the best so far.',
  flags: {
    ...SOLVER_FLAGS,
    'keep-improving': { help: "Go on from the plan's placement, with no time limit, until the search stalls." },
    write: { help: 'Put the placement in the plan.' },
    json: JSON_FLAG,
  },
  examples: [
    'sensorplan solve depot.sensorplan.json --write',
    'sensorplan solve depot.sensorplan.json --method refine --delta 4 --json',
  ],
  async run(path, flags) {
    const overrides = settingsIn(flags);
    const keepImproving = 'keep-improving' in flags;
    const clash = keepImproving && clashWithKeepImproving(overrides);
    if (clash) {
      const flag = clash === 'method' ? '--method' : '--time-limit';
      throw new BadInput(`--keep-improving runs auto with no time limit, so leave out ${flag}.`);
    }
    const file = readPlanFile(path);
    if ('write' in flags) checkWritable(path);
    const found = await watched(file.plan, (watch) => solve(file.text, { ...overrides, keepImproving, ...watch }));
    const result: Outcome = 'write' in flags && found.changed ? writeResult(file, found) : found;
    const { written, diagnostics, error } = result;
    noteProblems(path, diagnostics);

    if ('json' in flags) printJson(result);
    else {
      printSummary(file, result, written, !('write' in flags) || error !== undefined, overrides.budget);
      if (result.changed && !('write' in flags)) print('Add --write to put it in the plan.');
      if (result.stillImproving) print('To go on from the placement in the plan, solve with --keep-improving.');
    }
    if (error) noteError(error);
    return error ? Exit.BadInput : exitFor(result.targets);
  },
};
