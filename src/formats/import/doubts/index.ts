// Weighs a finished floor against the drawing that it came from, and says what may be wrong.
import type { Drawing } from '../drawing';
import type { BuiltFloor } from '../floor/build';
import type { Interpretation } from '../meaning/interpret';
import type { Doubt, ImportOptions } from '../options';
import { doubtLeftOut, doubtPlans, doubtUnread } from './layers';
import { doubtObstacles } from './obstacles';
import { doubtOutline } from './outline';
import { weighing } from './weighing';

export function doubtFloor(
  floor: BuiltFloor,
  drawing: Drawing,
  meant: Interpretation,
  { part }: ImportOptions,
  grain: number,
): Doubt[] {
  const { metresPerUnit } = meant.scale;
  const plans = part === undefined ? meant.parts : [];
  const weighed = weighing(floor, meant, drawing, metresPerUnit, grain);
  return [
    ...doubtUnread(drawing, meant.layers),
    ...doubtPlans(plans, metresPerUnit),
    ...doubtLeftOut(meant, metresPerUnit),
    ...doubtOutline(weighed),
    ...doubtObstacles(weighed, Math.max(1, plans.length)),
  ];
}
