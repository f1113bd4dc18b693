// What OpenStreetMap's tags, other than its indoor ones, say of a feature.
import type { Feature } from './features';
import type { Role, Typed } from './types';

/** The first that fits counts. What is an area as a polygon is a route as a line. */
const TAGS: [key: string, values: RegExp, role: Role][] = [
  ['building', /^(roof|carport)$/, 'clutter'],
  ['shop', /^mall$/, 'building'],
  ['aeroway', /^terminal$/, 'building'],
  ['public_transport', /^platform$/, 'area'],
  ['railway', /^platform$/, 'area'],
  ['highway', /^elevator$/, 'obstacle'],
  ['highway', /./, 'area'],
  ['area:highway', /./, 'area'],
  ['building', /^(?!no$)/, 'building'],
  ['public_transport', /^station$/, 'building'],
  ['amenity', /^(parking|parking_space|bicycle_parking|food_court|marketplace)$/, 'area'],
  ['place', /^square$/, 'area'],
  ['barrier', /^(fence|hedge|kerb|handrail|railing|guard_rail|bollard|chain|rope|turnstile)$/, 'clutter'],
  ['amenity', /^(bench|fountain|university|college|school|hospital)$/, 'clutter'],
  ['leisure', /^(park|garden|pitch|playground)$/, 'clutter'],
  ['man_made', /^(bridge|tunnel|pipeline|embankment)$/, 'clutter'],
  ...['railway', 'landuse', 'natural', 'waterway', 'boundary', 'power', 'route', 'aeroway'].map(
    (key): [string, RegExp, Role] => [key, /./, 'clutter'],
  ),
];

/** Undefined where the tags say nothing, or where an indoor tag says more. */
export function osmType({ properties, form }: Feature): Typed | undefined {
  const { indoor, door, entrance, room, barrier, type, category } = properties;
  const isIndoorType = typeof indoor === 'string' && indoor !== 'yes' && indoor !== 'no';
  // Other maps have a "building" too, which names the one that a feature is in.
  const isTypedOtherwise = category ?? (type === 'multipolygon' ? undefined : type);
  if (isIndoorType || door || entrance || room || barrier === 'wall') return undefined;
  const [key, , role] =
    TAGS.find(
      ([key, values]) =>
        typeof properties[key] === 'string' &&
        values.test(properties[key]) &&
        !(key === 'building' && isTypedOtherwise),
    ) ?? [];
  if (!key) return undefined;
  if (role === 'area' && form !== 'polygon' && properties.area !== 'yes') return { name: 'route', role: 'clutter' };
  const isKeyEnough = key === 'building' || (role === 'clutter' && !['barrier', 'amenity', 'leisure'].includes(key));
  return {
    name: role === 'clutter' && key === 'building' ? 'roof' : isKeyEnough ? key : String(properties[key]),
    role,
  };
}
