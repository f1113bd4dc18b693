import { judge, Status } from '../coverage/judge';
import { missedTargetProblems } from '../diagnostics/problems/missed-targets';
import { applyEdits, setPlacement } from '../plan/edit';
import { locate, parseText, type LocatedProblem } from '../plan/locate';
import { PLAIN_STYLE, printMember } from '../plan/print';
import type { Problem } from '../plan/problem';
import type { Scene } from '../plan/scene';
import { readPlacement } from '../plan/sensors';
import { settingsOf } from '../solvers/settings';
import { isWeaker, summarise } from '../solvers/summary';
import { startSolve } from '../solvers/threads/jobs';
import type { Settings, SolveResult } from '../solvers/types';
import { BadInput, Exit, exitFor, type Command } from './command';
import { checkWritable, readPlanFile, writePlanText, type PlanFile } from './files';
import { JSON_FLAG } from './flags';
import { runJob } from './job';
import { asDiagnostic, noteError, noteProblems, print, printJson } from './output';
import { settingsIn, SOLVER_FLAGS } from './solver-flags';

/** Why each target was left, but for those that a budget or a weaker promise was expected to leave. */
function whyLeft(scene: Scene, result: SolveResult, settings: Settings): Problem[] {
  const expected = settings.budget !== undefined || isWeaker(result.guarantee, scene.plan);
  if (result.targets.uncoverable === 0 && (expected || result.targets.uncovered === 0)) return [];
  const stage = { ...scene, plan: { ...scene.plan, placement: result.placement } };
  const solved = { ...stage, placement: readPlacement(stage) };
  const verdict = judge(solved);
  const status = verdict.status.map((state) => (expected && state === Status.Uncovered ? Status.Covered : state));
  return missedTargetProblems(solved, { ...verdict, status }).filter(({ severity }) => severity !== 'hint');
}

/** Gives the file's new text, or the reason that it was left. A result is worth printing either way. */
function write(file: PlanFile, result: SolveResult): { text?: string; refusal?: string } {
  const text = applyEdits(file.text, setPlacement(file.text, result.placement));
  try {
    writePlanText(file, text);
    return { text };
  } catch (error) {
    if (error instanceof BadInput) return { refusal: error.message };
    throw error;
  }
}

/** After a write, lines may have moved, and what was said of the old placement no longer holds. */
function locateAfresh(text: string, problems: Problem[]): LocatedProblem[] {
  const lasting = problems
    .filter(({ path }) => path[0] !== 'placement')
    .map(({ severity, code, message, path, onKey }) => ({ severity, code, message, path, onKey }));
  return lasting.length === 0 ? [] : locate(text, parseText(text), lasting);
}

function printSummary({ path, plan }: PlanFile, result: SolveResult, written: boolean, withPlacement: boolean): void {
  const { headline, details } = summarise(result, plan);
  if (withPlacement) print(`${printMember('placement', result.placement, { style: PLAIN_STYLE, indent: '' })}\n`);
  print([`${headline}.`, ...details].join('\n'));
  if (written) print(`Wrote the placement to ${path}.`);
  else if (!result.changed) print('The plan already holds this placement.');
}

export const solveCommand: Command = {
  name: 'solve',
  operand: 'PLAN',
  summary: 'Find the cheapest placement that covers the targets. Ctrl-C keeps the best so far.',
  flags: { ...SOLVER_FLAGS, write: { help: 'Put the placement in the plan.' }, json: JSON_FLAG },
  examples: [
    'sensorplan solve depot.sensorplan.json --write',
    'sensorplan solve depot.sensorplan.json --method refine --delta 4 --json',
  ],
  async run(path, flags) {
    const overrides = settingsIn(flags);
    const file = readPlanFile(path);
    if ('write' in flags) checkWritable(path);
    const settings = settingsOf(file.plan, overrides);
    const { result, scene, problems: warnings } = await runJob(file, settings, startSolve);
    const { text, refusal } = 'write' in flags && result.changed ? write(file, result) : {};

    const problems = [...file.problems, ...warnings, ...whyLeft(scene, result, settings)];
    const located = text === undefined ? locate(file.text, file.root, problems) : locateAfresh(text, problems);
    located.sort((a, b) => a.offset - b.offset);
    noteProblems(path, located);

    if ('json' in flags) {
      printJson({ ...result, written: text !== undefined, diagnostics: located.map(asDiagnostic), error: refusal });
    } else {
      printSummary(file, result, text !== undefined, !('write' in flags) || refusal !== undefined);
      if (result.changed && !('write' in flags)) print('Add --write to put it in the plan.');
    }
    if (refusal) noteError(refusal);
    return refusal ? Exit.BadInput : exitFor(result.targets);
  },
};
