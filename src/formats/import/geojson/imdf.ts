// What IMDF's feature types and unit categories are to a floor.
import type { Properties } from './features';
import type { Typed } from './types';

const SOLID = /^(brick|concrete|drywall|glass|wood|column|structure|elevator)$/;
const UNWALLED =
  /^(walkway(\.island)?|movingwalkway|escalator|stairs|steps|ramp|footbridge|lobby|platform|parking|road|terrace|fieldofplay|unenclosedarea)$/;
/** Nobody walks there, and nothing blocks sight. */
const NO_FLOOR = /^(opentobelow|vegetation)$/;
const UNBUILT = /^(address|amenity|anchor|detail|geofence|kiosk|occupant|relationship|section|venue)$/;

const wordOf = (value: unknown): string => (typeof value === 'string' ? value.toLowerCase().replace(/[\s_]/g, '') : '');

/** Undefined for a feature that is not IMDF's. */
export function imdfType(properties: Properties): Typed | undefined {
  const [type, category] = [wordOf(properties.feature_type), wordOf(properties.category)];
  if (type === 'unit') {
    const name = category || type;
    if (SOLID.test(category)) return { name, role: 'obstacle' };
    return { name, role: UNWALLED.test(category) ? 'area' : NO_FLOOR.test(category) ? 'void' : 'room' };
  }
  if (type === 'opening') return { name: category || type, role: 'door' };
  if (type === 'level') return { name: type, role: 'outline' };
  if (type === 'footprint') {
    const isOffGround = category === 'aerial' || category === 'subterranean';
    return isOffGround ? { name: `${category} footprint`, role: 'clutter' } : { name: type, role: 'building' };
  }
  if (type === 'fixture') return category === 'wall' ? { name: 'wall', role: 'wall' } : { name: type, role: 'clutter' };
  return UNBUILT.test(type) ? { name: type, role: 'clutter' } : undefined;
}
