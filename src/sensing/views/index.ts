import { DEGREE } from '../../geometry/point';
import { isDirectional, WIDEST_PINHOLE, type SensorType } from '../../plan/scene';
import { Cone } from './cone';
import { lensOf, Sweep, type Lens } from './lens';
import { headingTo, turnFrom, type Aim, type View } from './view';

const known = new WeakMap<SensorType, { lens?: Lens; sweep?: View }>();

function opticsOf(type: SensorType): { lens?: Lens; sweep?: View } {
  if (!known.has(type)) {
    const lens =
      type.verticalFieldOfView === undefined ? undefined : lensOf(type.fieldOfView, type.verticalFieldOfView);
    known.set(type, { lens, sweep: lens && type.tilt !== undefined ? new Sweep(lens, type.tilt) : undefined });
  }
  return known.get(type) ?? {};
}

/** Undefined for a type whose view is the same at every height. */
export const lensOfType = (type: SensorType): Lens | undefined => opticsOf(type).lens;

/** With no heading, it is all that the sensor can be aimed at. Undefined where that is everything. */
export function viewOf(type: SensorType, { heading, tilt = type.tilt ?? 0 }: Partial<Aim>): View | undefined {
  if (!isDirectional(type)) return undefined;
  const { lens, sweep } = opticsOf(type);
  if (heading === undefined) return sweep;
  return lens ? lens.viewAt({ heading, tilt }) : new Cone(type.fieldOfView, heading);
}

/** How many degrees, or more, a target lies outside a sensor's view, or 0. */
export function outsideView(type: SensorType, aim: Partial<Aim>, dx: number, dy: number, dz: number): number {
  const view = viewOf(type, aim);
  if (!view || view.holds(dx, dy, dz)) return 0;
  if (view instanceof Cone) return Math.abs(turnFrom(aim.heading ?? 0, headingTo(dx, dy))) - type.fieldOfView / 2;
  return Math.asin(Math.min(1, -view.depth(dx, dy, dz) / Math.hypot(dx, dy, dz))) / DEGREE;
}

/** The pixels that a type puts across a metre from one metre away. From d metres it is this over d. */
export function pixelsAtOneMetre({ pixels = 0, fieldOfView }: SensorType): number {
  return pixels / (fieldOfView <= WIDEST_PINHOLE ? 2 * Math.tan((fieldOfView / 2) * DEGREE) : fieldOfView * DEGREE);
}
