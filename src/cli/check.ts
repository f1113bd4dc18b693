import { checkText } from '../diagnostics/check';
import { placementCost } from '../plan/sensors';
import { describeCost, describeCoverage } from '../solvers/summary';
import { BadPlan, exitFor, type Command } from './command';
import { readPlanText } from './files';
import { JSON_FLAG } from './flags';
import { asDiagnostic, formatProblem, print, printJson } from './output';

export const checkCommand: Command = {
  name: 'check',
  operand: 'PLAN',
  summary: "Report a plan's mistakes, and the targets that its placement misses.",
  flags: { json: JSON_FLAG },
  examples: ['sensorplan check depot.sensorplan.json'],
  run(path, flags) {
    const { problems, checked } = checkText(readPlanText(path).text);
    if (!checked) throw new BadPlan(path, problems);
    const { plan, scene, verdict } = checked;
    const figures = { sensors: scene.placement.length, cost: placementCost(scene, scene.placement) };
    if ('json' in flags) {
      printJson({ ...figures, targets: verdict.counts, diagnostics: problems.map(asDiagnostic) });
    } else {
      for (const problem of problems) print(formatProblem(path, problem));
      print(`${describeCost(figures, plan)}. ${describeCoverage(verdict.counts)}.`);
    }
    return exitFor(verdict.counts);
  },
};
