import { asDiagnostics, isPlanError } from '../api/diagnostics';
import { describeCoverage } from '../diagnostics/coverage-words';
import { readPlan } from '../plan/read';
import { check, type CheckResult } from '../index';
import { describeCost } from '../solvers/summary';
import { BadInput, BadPlan, Exit, exitFor, type Command, type ExitStatus } from './command';
import { readPlanText } from './files';
import { JSON_FLAG } from './flags';
import { formatProblem, noteError, noteProblems, print, printJson } from './output';

/** Unless `json`, it prints the plan's problems, and its summary after `prefix`. */
function checkFile(path: string, json: boolean, prefix = ''): CheckResult {
  const { text } = readPlanText(path);
  const result = check(text);
  if (json) return result;
  const { sensors, cost, targets, diagnostics } = result;
  for (const diagnostic of diagnostics) print(formatProblem(path, diagnostic));
  const units = result.area ? readPlan(text).plan?.units : undefined;
  print(`${prefix}${describeCost({ sensors, cost })}. ${describeCoverage(targets, result, units)}.`);
  return result;
}

/** One plan of several. If it is bad, that is its result, so that the rest are still checked. */
function checkAmongOthers(file: string, json: boolean): { result: object; status: ExitStatus; failure?: object } {
  try {
    const result = checkFile(file, json, `${file}: `);
    return { result: { file, ...result }, status: exitFor(result.targets) };
  } catch (thrown) {
    const error = isPlanError(thrown) ? new BadPlan(file, thrown.diagnostics) : thrown;
    if (error instanceof BadPlan) noteProblems(file, error.problems);
    else if (error instanceof BadInput) noteError(error.message);
    else throw error;
    const diagnostics = asDiagnostics(error instanceof BadPlan ? error.problems : []);
    const failure = { error: error.message, diagnostics };
    return { result: { file, ...failure }, status: Exit.BadInput, failure };
  }
}

export const checkCommand: Command = {
  name: 'check',
  operand: 'PLAN...',
  summary: "Report a plan's mistakes, and the targets that its placement misses.",
  flags: { json: JSON_FLAG },
  examples: ['sensorplan check depot.sensorplan.json', 'sensorplan check ground.sensorplan.json first.sensorplan.json'],
  run(path, flags, others) {
    const json = 'json' in flags;
    if (others.length === 0) {
      const result = checkFile(path, json);
      if (json) printJson(result);
      return exitFor(result.targets);
    }
    const checked = [path, ...others].map((file) => checkAmongOthers(file, json));
    const firstBad = checked.find(({ failure }) => failure);
    if (json) printJson({ ...firstBad?.failure, plans: checked.map(({ result }) => result) });
    return Math.max(...checked.map(({ status }) => status)) as ExitStatus;
  },
};
