// A GeoJSON's features, with collections opened.
import { parse, visit } from 'jsonc-parser';
import type { Point } from '../../../geometry/point';
import { isObject } from '../../../plan/print';
import { ImportError } from '../import-error';
import { CornerCount, MOST_NESTING, MOST_SHAPES, tooMuch } from '../limits';

export type Properties = Record<string, unknown>;

export interface Feature {
  id?: unknown;
  /** By name in lower case. */
  properties: Properties;
  form: 'point' | 'line' | 'polygon';
  /** A point is a path of one corner. */
  paths: Point[][];
}

/** How deep in lists each type holds its positions. */
const FORMS = new Map<unknown, [Feature['form'], number]>([
  ['Point', ['point', 0]],
  ['MultiPoint', ['point', 1]],
  ['LineString', ['line', 1]],
  ['MultiLineString', ['line', 2]],
  ['Polygon', ['polygon', 2]],
  ['MultiPolygon', ['polygon', 3]],
]);

const objectOr = (value: unknown): Properties => (isObject(value) ? value : {});

/** Programs write an empty geometry as [], as null, or as a position of NaNs. */
const isEmpty = (value: unknown): boolean => value === null || (Array.isArray(value) && value.every(isEmpty));

/** Slower than JSON.parse, but it takes comments and trailing commas, and says where a mistake is. */
function parseLoosely(text: string): unknown {
  const onError = (_code: unknown, offset: number, length: number, line: number): void => {
    const cause =
      offset + length >= text.trimEnd().length
        ? 'is cut off: it stops before its last bracket'
        : 'is not valid JSON here';
    throw new ImportError(`This GeoJSON ${cause}. Copy it again, or export it again.`, line + 1);
  };
  visit(text, { onError }, { allowTrailingComma: true });
  return parse(text);
}

function checkNesting(text: string): void {
  for (let at = 0, depth = 0; at < text.length; at++) {
    const mark = text[at];
    if (mark === ']' || mark === '}') depth = Math.max(0, depth - 1);
    else if ((mark === '[' || mark === '{') && ++depth > MOST_NESTING)
      throw tooMuch('levels of brackets', MOST_NESTING);
  }
}

/** Python writes NaN and Infinity, which JSON lacks. */
const withoutNaN = (text: string): string =>
  text.replace(/"[^"\\\n]*(?:\\.[^"\\\n]*){0,999}"?|-?\b(NaN|Infinity)\b/g, (whole, word?: string) =>
    word ? 'null' : whole,
  );

/** A list of features, or a sequence with one on each line, is a collection. */
function parseJson(text: string): Properties {
  checkNesting(text);
  const collected = (value: unknown): Properties =>
    Array.isArray(value) && value.some((item) => objectOr(item).type)
      ? { type: 'FeatureCollection', features: value }
      : objectOr(value);
  try {
    return collected(JSON.parse(text));
  } catch {
    const mended = withoutNaN(text).replaceAll('\x1e', '');
    const isSequence = /^\s*\{.*\}[ \r]*\n\{/.test(mended);
    return collected(parseLoosely(isSequence ? `[${mended.replace(/\}(?=[ \r]*\n\{)/g, '},')}]` : mended));
  }
}

export interface GeoJson {
  features: Feature[];
  /** The name of the coordinate system, which only older files give. */
  crs: string;
  /** How many geometries have no coordinates. */
  empty: number;
}

/** `featureType` is that of the features which name none, in a file of IMDF. */
export function parseGeoJson(text: string, featureType?: string): GeoJson {
  const root = parseJson(text);
  if ('sites' in root || 'targets' in root) throw new ImportError('This is a plan already. Open it, or solve it.');
  if (typeof root.type !== 'string' || root.type === 'Topology') {
    throw new ImportError('This is JSON, but not GeoJSON: it is no FeatureCollection, Feature or geometry.');
  }
  const features: Feature[] = [];
  const corners = new CornerCount();
  let [ordinal, empty] = [0, 0];

  const listOf = (value: unknown): unknown[] => {
    if (Array.isArray(value)) return value;
    throw new ImportError(
      `The coordinates of feature ${ordinal || 1} are not lists of numbers as its type needs. Export it again.`,
    );
  };
  const pointOf = (value: unknown): Point => {
    const [x, y] = listOf(value).map((item) =>
      typeof item === 'string' && /^-?\d+(\.\d+)?$/.test(item) ? Number(item) : item,
    );
    corners.add(1);
    return typeof x === 'number' && typeof y === 'number' ? [x, y] : pointOf(undefined);
  };
  const pathsOf = (value: unknown, depth: number): Point[][] =>
    depth > 1
      ? listOf(value).flatMap((item) => pathsOf(item, depth - 1))
      : [(depth ? listOf(value) : [value]).filter((item) => !isEmpty(item)).map(pointOf)];

  const open = (node: Properties, properties: Properties, id?: unknown): void => {
    const members = node.features ?? node.geometries;
    const [form, nesting = 0] = FORMS.get(node.type) ?? [];
    if (node.type === 'Feature' || (node.type === undefined && isObject(node.geometry))) {
      if (++ordinal > MOST_SHAPES) throw tooMuch('features', MOST_SHAPES);
      // IMDF types a feature beside its properties, and OpenStreetMap exports may nest them under "tags".
      const own = objectOr(node.properties);
      const entries = Object.entries({ feature_type: node.feature_type ?? featureType, ...own, ...objectOr(own.tags) });
      open(
        objectOr(node.geometry),
        Object.fromEntries(entries.map(([key, value]) => [key.toLowerCase(), value])),
        node.id ?? own.id,
      );
    } else if (Array.isArray(members)) for (const member of members) open(objectOr(member), properties, id);
    else if (node.type !== undefined && !form) {
      const type = typeof node.type === 'string' ? node.type.slice(0, 40) : typeof node.type;
      throw new ImportError(
        `The type "${type}" is misspelt, or lacks its members. GeoJSON has Feature, Polygon and the like.`,
      );
    } else if (form && isEmpty(node.coordinates)) empty++;
    else if (form) {
      const paths = pathsOf(node.coordinates, nesting).filter((path) => path.length > 0);
      const whole =
        form === 'polygon'
          ? paths.map((ring) => (String(ring[0]) === String(ring.at(-1)) ? ring : [...ring, ring[0]]))
          : paths;
      features.push({ id, properties, form, paths: form === 'point' ? paths.flat().map((point) => [point]) : whole });
    }
  };
  open(root, {});
  const { name, code } = objectOr(objectOr(root.crs).properties);
  return { features, empty, crs: typeof name === 'string' || typeof code === 'number' ? String(name ?? code) : '' };
}
