// What a feature is, by the properties that OpenStreetMap's indoor tags, IMDF and other indoor maps use.
import type { Point } from '../../../geometry/point';
import type { ShapeKind } from '../drawing';
import { meaningOf, plain } from '../names';
import type { Feature, Properties } from './features';
import { imdfType } from './imdf';
import { osmType } from './osm';
import type { Role, Typed } from './types';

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
  [/^(building[ _:]?outline|level|floor|floor[ _]?outline)$/, 'outline'],
  [/^(building([ _:]?part)?|footprint)$/, 'building'],
  [/^(entrance|opening|gate|pedestrian(\.\w+)?|emergencyexit)$/, 'door'],
  [/^(elevator|lift|inaccessible.*|structure|void|hole|brick|concrete|floor_opening)$/, 'obstacle'],
  [/^(open[ _]?to[ _]?below|atrium)$/, 'void'],
  [/^(area|corridor|hall(way)?|walkway|unenclosedarea|stairs?|steps|escalator|ramp|section|zone)$/, 'area'],
  [/^(platform|concourse|lobby|foyer|moving[ _]?walkway|footbridge|terrace|parking|open[ _]?(area|space))$/, 'area'],
  [/^(route|path|footway|highlight|amenity|anchor|fixture|detail|venue|geofence|handrail|railing)$/, 'clutter'],
];

const isLoop = (path: Point[]): boolean => path.length > 3 && String(path[0]) === String(path.at(-1));

const textOf = (value: unknown): string[] => (typeof value === 'string' && value.trim() ? [value.trim()] : []);

function roleOf(name: string): Role | undefined {
  const role = ROLES.find(([pattern]) => pattern.test(plain(name)))?.[1] ?? meaningOf(name);
  // On a map, "electrical" or "stairwell" is a room.
  return role === 'fitting' ? undefined : role;
}

function typeOf(properties: Properties): Typed {
  const flags = FLAG_KEYS.filter((key) => properties[key] && properties[key] !== 'no');
  const values = TYPE_KEYS.flatMap((key) => textOf(properties[key])).filter(
    (value) => !/^(yes|no|multipolygon|-?\d+)$/.test(value),
  );
  // door=no is a doorway with no leaf.
  const names = [...(properties.door === 'no' && properties.indoor !== 'room' ? ['door'] : []), ...values, ...flags];
  // A room may be named for anything, so a name tells only of walls, doors and the like, and only on its own.
  const label = names.length === 0 ? textOf(properties.name).filter((name) => /^\p{L}+[\d\s_-]*$/u.test(name)) : [];
  const name = [...names, ...label].find(roleOf);
  return name === undefined ? { name: names[0] } : { name, role: roleOf(name) };
}

export interface Reading {
  layer: string;
  /** Undefined for a point that is no door. */
  kind?: ShapeKind;
  /** Undefined where the feature does not say. */
  role?: Role;
  likely: boolean;
}

const AREAS: Partial<Record<Role, ShapeKind>> = {
  room: 'room',
  area: 'area',
  void: 'void',
  outline: 'outline',
  building: 'outline',
};

/** A polygon of no known type is a room, and a line a wall. */
export function readFeature(feature: Feature): Reading {
  const { properties, form, paths } = feature;
  const { name, role } = imdfType(properties) ?? osmType(feature) ?? typeOf(properties);
  const layer = name ?? (form === 'polygon' ? 'polygons' : 'lines');
  // OpenStreetMap has only ways, and a converter that does not know a tag leaves its area as a closed line.
  const isPolygon =
    form === 'polygon' || (form === 'line' && role !== undefined && role in AREAS && paths.every(isLoop));
  const likely = role !== 'clutter' && (isPolygon || (role !== 'area' && role !== 'void'));
  if (role === 'door') return { layer, role, kind: 'door', likely };
  if (!isPolygon) return { layer, role, kind: form === 'line' ? 'line' : undefined, likely };
  return { layer, role, kind: AREAS[role ?? 'room'] ?? 'solid', likely };
}
