import type { TargetCounts } from '../coverage/judge';
import { checkText } from '../diagnostics/check';
import { placementCost } from '../plan/sensors';
import { asDiagnostics, planError, type Diagnostic } from './diagnostics';
import { planText } from './input';

/** What `sensorplan check --json` prints. */
export interface CheckResult {
  /** How many are placed. */
  sensors: number;
  cost: number;
  targets: TargetCounts;
  /** The same for the areas alone, in square units. Null in a plan with none. */
  area: TargetCounts | null;
  /** In a plan with an area, the same for the targets that are not its points. */
  otherTargets?: TargetCounts;
  diagnostics: Diagnostic[];
}

/** Judges the placement in a plan's text. Throws a `PlanError` if the plan has an error. */
export function check(text: string): CheckResult {
  const { problems, checked } = checkText(planText(text));
  if (!checked) throw planError(problems);
  const { scene, verdict } = checked;
  return {
    sensors: scene.placement.length,
    cost: placementCost(scene, scene.placement),
    targets: verdict.counts,
    area: verdict.area,
    ...(verdict.otherTargets && { otherTargets: verdict.otherTargets }),
    diagnostics: asDiagnostics(problems),
  };
}
