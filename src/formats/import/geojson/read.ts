// One level of a GeoJSON, in metres about an origin, or in its own numbers when they are not longitude and latitude.
import { boxOf, type Point } from '../../../geometry/point';
import { isObject } from '../../../plan/print';
import { formatList } from '../../../plan/words';
import { Clip } from '../clip';
import { Skipped, type Drawing, type Label, type Shape } from '../drawing';
import type { SourceFile } from '../files';
import { layersOf } from '../layers';
import type { Feature } from './features';
import { projectionFor } from './globe';
import { outerWalls, tracksBetween } from './grounds';
import { chooseLevel } from './levels';
import { readMembers } from './members';
import { readFeature, type Reading } from './roles';

/** Metres: the height of a label's letters, and their usual width. */
const LETTER = { height: 0.3, width: 0.2 };

export interface GeoJsonChoice {
  level?: string;
  /** The origin to use, so that this floor lines up with what a plan already holds. */
  origin?: Point;
  /** The numbers are lengths, even if they could be degrees. */
  plane?: boolean;
}

interface Item extends Omit<Reading, 'layer' | 'kind'> {
  feature: Feature;
  shape: Shape;
}

const isFloor = ({ likely, shape }: Item): boolean => likely && (shape.kind === 'room' || shape.kind === 'area');

/** A building stands for the outline only where the level has none, and only if it holds some of the level's floor. */
function withoutOtherBuildings(items: Item[]): Item[] {
  const floors = items.filter(isFloor).map(({ shape }) => shape);
  const hasOwn = items.some(({ role, shape }) => role === 'outline' && shape.kind === 'outline');
  const buildings = items.filter(({ role }) => role === 'building');
  const floor = floors.length > 0 && buildings.length > 0 && !hasOwn ? new Clip(floors) : undefined;
  return items.map((item) => {
    if (item.role !== 'building' || !(hasOwn || (floor && !floor.cut(item.shape)))) return item;
    const layer = hasOwn ? item.shape.layer : 'other buildings';
    return { ...item, likely: false, shape: { ...item.shape, layer } };
  });
}

/** A platform runs on past its station, and the outline must follow it. */
function overhangs(outlines: Shape[], floors: Shape[]): Shape[] {
  if (outlines.length === 0) return [];
  const outside = new Clip(outlines, true);
  return floors
    .filter((floor) => outside.cut(floor))
    .map((floor) => ({ ...floor, kind: 'outline', layer: outlines[0].layer }));
}

function impliedBy(items: Item[], inMetres: boolean): Shape[] {
  const outlines = items.filter(({ likely, shape }) => likely && shape.kind === 'outline').map(({ shape }) => shape);
  const floors = items.filter(isFloor).map(({ shape }) => shape);
  const grounds = inMetres ? [...tracksBetween(floors), ...outerWalls(outlines, floors)] : [];
  return [...grounds, ...overhangs(outlines, [...floors, ...grounds.filter(({ kind }) => kind === 'area')])];
}

function labelOf({ feature: { properties }, shape }: Item): Label[] {
  // IMDF gives a name for each language.
  const [name] = isObject(properties.name) ? Object.values(properties.name) : [properties.name ?? properties.ref];
  const box = boxOf(shape.paths[0]);
  if (typeof name !== 'string' || !name.trim() || !box) return [];
  const at: Point = [(box.minX + box.maxX - LETTER.width * name.length) / 2, (box.minY + box.maxY) / 2];
  return [{ text: name.trim(), at, size: LETTER.height }];
}

export function readGeoJson(file: SourceFile, choice: GeoJsonChoice): Drawing {
  const { features: everything, crs, empty, names } = readMembers(file);
  const { features: onLevel, levels } = chooseLevel(everything, choice.level);
  const globe = choice.plane ? undefined : projectionFor(onLevel, everything, crs, choice.origin);
  const features = globe ? onLevel.filter(globe.isNear) : onLevel;
  const skipped = new Skipped();
  skipped.add('feature on another level', 'features on other levels', everything.length - onLevel.length);
  skipped.add('feature far from the rest', 'features far from the rest', onLevel.length - features.length);
  skipped.add('empty geometry', 'empty geometries', empty);

  const items = withoutOtherBuildings(
    features.flatMap((feature): Item[] => {
      const { kind, layer, ...reading } = readFeature(feature);
      if (!kind) skipped.add('point');
      if (!kind) return [];
      const paths = globe ? feature.paths.map((path) => path.map(globe.toMetres)) : feature.paths;
      const { material } = feature.properties;
      return [
        { ...reading, feature, shape: { kind, layer, paths, ...(typeof material === 'string' && { material }) } },
      ];
    }),
  );
  const shapes = [...items.map(({ shape }) => shape), ...impliedBy(items, globe !== undefined)];
  const likely = new Set(items.filter((item) => item.likely).map(({ shape }) => shape.layer));
  return {
    shapes,
    layers: layersOf(shapes, (all) => (likely.size > 0 ? [...likely] : all)),
    levels,
    origin: globe?.origin,
    metresPerUnit: globe && 1,
    // A drawing that was only converted to GeoJSON is all lines, or has no types.
    typed: items.some(({ role, shape }) => role !== undefined && ['room', 'area', 'outline'].includes(shape.kind)),
    labels: globe ? items.filter(isFloor).flatMap(labelOf) : [],
    notes: names.length > 1 ? [`Read ${formatList(names)}.`] : [],
    warnings: globe?.swapped
      ? ['The file gives latitude before longitude, against the standard, and was read that way.']
      : [],
    skipped,
  };
}
