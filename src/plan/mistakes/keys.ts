// Keys that are unknown, misplaced or missing.
import type { Fix, JsonPath, Problem } from '../problem';
import { formatList } from '../words';
import { describeExpected } from './expected';
import { error, onKey } from './mistake';
import { schemaAt, type Schema } from './schema';
import { nearest, plainForm, quote } from './suggest';

/** What other tools call our keys, in `plainForm`. */
const OTHER_NAMES: Record<string, string[]> = {
  at: ['position', 'pos', 'point', 'location', 'coordinates', 'xy'],
  id: ['name', 'label'],
  name: ['title'],
  height: ['z', 'elevation'],
  cost: ['price'],
  range: ['maxrange', 'radius', 'maxdistance'],
  minAngle: ['angle', 'alpha'],
  fieldOfView: ['fov', 'hfov', 'horizontalfieldofview'],
  verticalFieldOfView: ['vfov', 'verticalfov'],
  tilt: ['pitch', 'downtilt'],
  pixels: ['resolution', 'imagewidth'],
  minPixelDensity: ['ppm', 'pixeldensity', 'pixelspermetre', 'pixelspermeter'],
  heading: ['direction', 'yaw', 'pan', 'rotation'],
  sensor: ['type'],
  sites: ['candidates'],
  floorplan: ['floor'],
  outline: ['boundary'],
  holes: ['obstacles'],
  spacing: ['step'],
  timeLimit: ['timeout', 'time'],
  arrivalError: ['tdoaerror', 'toaerror', 'timeerror', 'timingerror'],
  bearingError: ['aoaerror', 'angleerror'],
  loss: ['attenuation', 'db', 'lossdb'],
  radio: ['rf', 'wireless'],
  accuracy: ['precision'],
  horizontal: ['xy', 'h'],
  vertical: ['z', 'v', 'height'],
  method: ['algorithm'],
};

const USUAL_VALUES: Partial<Record<string, unknown>> = { coverage: { minAngle: 45 } };

export interface UnknownKey {
  problem: Problem;
  /** Keys whose absence this mistake accounts for. */
  meant: JsonPath[];
}

const hasKey = (schema: Schema | undefined, key: string): boolean => Object.hasOwn(schema?.properties ?? {}, key);

/** `path` leads to the object that holds the key. */
export function unknownKey(path: JsonPath, object: object, key: string): UnknownKey {
  const { properties = {} } = schemaAt(path);
  const known = Object.keys(properties);
  const found = (advice: string, meant: JsonPath[], rename?: string): UnknownKey => {
    const at = [...path, key];
    const fix = rename
      ? ({ kind: 'rename', title: `Change to "${rename}"`, path: at, key: rename } as const)
      : undefined;
    return { problem: onKey(error('unknown-key', `Unknown key ${quote(key)}. ${advice}`, at, fix)), meant };
  };

  if (key === 'spacing' && path.at(-1) === 'area') {
    const message =
      'An area is the whole floor, and has no "spacing". It is checked every 5 cm, unless "resolution" is set.';
    const fix: Fix = { kind: 'set', title: 'Remove "spacing"', path: [...path, key], value: undefined };
    return { problem: onKey(error('unknown-key', message, [...path, key], fix)), meant: [] };
  }
  if (key === 'area' && path.length === 2 && path[0] === 'sites') {
    return found('It is for targets. For sites all over the floor, use a "grid" with a "spacing".', [[...path, 'at']]);
  }

  const below = known.filter((name) => hasKey(properties[name], key));
  if (below.length > 0) {
    const written = below.filter((name) => name in object);
    const homes = written.length > 0 ? written : below;
    const meant = homes.flatMap((home) => [
      [...path, home],
      [...path, home, key],
    ]);
    return found(`It belongs inside ${formatList(homes.map(quote), 'or')}.`, meant);
  }
  const [above, own] = [path.slice(0, -1), path.at(-1)];
  if (typeof own === 'string' && hasKey(schemaAt(above), key)) {
    return found(`It belongs beside "${own}", not inside it.`, [[...above, key]]);
  }
  const otherList = path.length === 2 && (path[0] === 'sites' ? 'targets' : path[0] === 'targets' && 'sites');
  if (otherList && hasKey(schemaAt([otherList, 0]), key)) return found(`It is for ${otherList}, not ${path[0]}.`, []);
  if (key === 'x' && known.includes('at')) return found('Write the place as "at": [x, y].', [[...path, 'at']]);

  const name = known.find((ours) => OTHER_NAMES[ours]?.includes(plainForm(key))) ?? nearest(key, known);
  if (name === undefined) {
    const keys = known.filter((ours) => ours !== '$schema');
    return found(`The keys here are ${formatList(keys)}.`, []);
  }
  if (name in object) return found(`Did you mean "${name}"? That is here already.`, []);
  return found(`Did you mean "${name}"?`, [[...path, name]], name);
}

export function missingKey(path: JsonPath, key: string): Problem {
  const [at, value] = [[...path, key], USUAL_VALUES[key]];
  const listed = key === 'sites' || key === 'targets' ? 'a list of points and generators' : undefined;
  const message = `"${key}" is missing. It must be ${listed ?? describeExpected(schemaAt(at))}.`;
  const fix = { kind: 'set', title: `Add "${key}"`, path: at, value } as const;
  return onKey(error('missing-key', message, path, value === undefined ? undefined : fix));
}
