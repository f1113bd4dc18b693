// What a feature is, by the properties that OpenStreetMap's indoor tags, IMDF and other indoor maps use.
import type { ShapeKind } from '../drawing';
import { meaningOf, plain, type Meaning } from '../names';
import type { Feature, Properties } from './features';

type Role = Meaning | 'area';

/** Properties whose value is the feature's type. */
const TYPE_KEYS = [
  'indoor',
  'barrier',
  'type',
  'category',
  'feature_type',
  'featuretype',
  'class',
  'kind',
  'role',
  'layer',
];
/** Properties whose name is its type, as in door=hinged. */
const FLAG_KEYS = ['door', 'entrance', 'wall', 'window', 'room', 'building', 'building:part'];

const ROLES: [RegExp, Role][] = [
  [/^(building([ _:]?(outline|part))?|level|floor|floor[ _]?outline)$/, 'outline'],
  [/^(entrance|opening|gate|pedestrian(\.\w+)?|emergencyexit)$/, 'door'],
  [/^(elevator|lift|inaccessible.*|structure|void|hole|brick|concrete|floor_opening|opentobelow)$/, 'obstacle'],
  [/^(area|corridor|hall(way)?|walkway|unenclosedarea|stairs?|steps|escalator|ramp|section|zone)$/, 'area'],
  [/^(route|path|footway|highlight|amenity|anchor|fixture|detail|venue|geofence|handrail|railing)$/, 'clutter'],
];

const textOf = (value: unknown): string[] => (typeof value === 'string' && value.trim() ? [value.trim()] : []);

const roleOf = (name: string): Role | undefined =>
  ROLES.find(([pattern]) => pattern.test(plain(name)))?.[1] ?? meaningOf(name);

function typeOf(properties: Properties): { name?: string; role?: Role } {
  const flags = FLAG_KEYS.filter((key) => properties[key] && properties[key] !== 'no');
  const values = TYPE_KEYS.flatMap((key) => textOf(properties[key])).filter((value) => !/^(yes|no|-?\d+)$/.test(value));
  // door=no is a doorway with no leaf.
  const names = [...(properties.door === 'no' && properties.indoor !== 'room' ? ['door'] : []), ...values, ...flags];
  if (properties.highway)
    return {
      name: 'route',
      role: properties.indoor && properties.indoor !== 'yes' ? roleOf(String(names[0])) : 'clutter',
    };
  // A room may be named for anything, so a name tells only of walls, doors and the like, and only on its own.
  const label = names.length === 0 ? textOf(properties.name).filter((name) => /^\p{L}+[\d\s_-]*$/u.test(name)) : [];
  const name = [...names, ...label].find(roleOf);
  return name === undefined ? { name: names[0] } : { name, role: roleOf(name) };
}

export interface Reading {
  layer: string;
  /** Undefined for a point that is no door. */
  kind?: ShapeKind;
  likely: boolean;
}

/** A polygon of no known type is a room, and a line a wall. */
export function readFeature({ properties, form }: Feature): Reading {
  const { name, role = 'room' } = typeOf(properties);
  const layer = name ?? (form === 'polygon' ? 'polygons' : 'lines');
  const likely = role !== 'clutter' && !(role === 'area' && form === 'line');
  if (role === 'door') return { layer, kind: 'door', likely };
  if (form !== 'polygon') return { layer, kind: form === 'line' ? 'line' : undefined, likely };
  return { layer, kind: role === 'room' || role === 'area' || role === 'outline' ? role : 'solid', likely };
}
