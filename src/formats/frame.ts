// From a plan's coordinates back to those of the file that its floorplan came from.
import type { Plan, Point } from '../plan/format';
import { METRES_PER_UNIT } from '../plan/units';
import { unproject } from './geodesy';

type Framed = Pick<Plan, 'units' | 'source'>;

/** The length in metres of one unit of `toDrawing`: the plan's own unit when it has no source drawing. */
export const metresPerDrawingUnit = ({ source, units = 'm' }: Framed): number =>
  source?.metresPerUnit ?? METRES_PER_UNIT[units];

export function toDrawing(plan: Framed, [x, y]: Point): Point {
  const scale = METRES_PER_UNIT[plan.units ?? 'm'] / metresPerDrawingUnit(plan);
  const [left, bottom] = plan.source?.offset ?? [0, 0];
  return [left + x * scale, bottom + y * scale];
}

/** Undefined when the plan is not tied to the map. */
export function toLonLat({ source, units = 'm' }: Framed, [x, y]: Point): Point | undefined {
  const scale = METRES_PER_UNIT[units];
  return source?.origin && unproject(source.origin, [x * scale, y * scale]);
}
