import { describeCoverage } from '../diagnostics/coverage-words';
import { readPlan } from '../plan/read';
import { check } from '../index';
import { describeCost } from '../solvers/summary';
import { exitFor, type Command } from './command';
import { readPlanText } from './files';
import { JSON_FLAG } from './flags';
import { formatProblem, print, printJson } from './output';

export const checkCommand: Command = {
  name: 'check',
  operand: 'PLAN',
  summary: "Report a plan's mistakes, and the targets that its placement misses.",
  flags: { json: JSON_FLAG },
  examples: ['sensorplan check depot.sensorplan.json'],
  run(path, flags) {
    const { text } = readPlanText(path);
    const result = check(text);
    const { sensors, cost, targets, diagnostics } = result;
    if ('json' in flags) printJson(result);
    else {
      for (const diagnostic of diagnostics) print(formatProblem(path, diagnostic));
      const units = result.area ? readPlan(text).plan?.units : undefined;
      print(`${describeCost({ sensors, cost })}. ${describeCoverage(targets, result, units)}.`);
    }
    return exitFor(targets);
  },
};
