// One level of a GeoJSON, in metres about an origin, or in its own numbers when they are not longitude and latitude.
import { boxOf, round, type Box, type Point } from '../../../geometry/point';
import { fromWebMercator, project } from '../../geodesy';
import { Skipped, type Drawing, type Shape } from '../drawing';
import { layersOf } from '../layers';
import { parseGeoJson } from './features';
import { chooseLevel } from './levels';
import { readFeature } from './roles';

const WEB_MERCATOR = /\b(3857|900913|102100)$/;
const GEOGRAPHIC = /^$|CRS:?8[34]$|\b4\d{3}$/i;
/** Degrees. Numbers that span more are not one building's longitudes and latitudes. */
const WIDEST = 0.5;

export interface GeoJsonChoice {
  level?: string;
  /** The origin to use, so that this floor lines up with what a plan already holds. */
  origin?: Point;
  /** The numbers are lengths, even if they could be degrees. */
  plane?: boolean;
}

const isOnGlobe = ({ minX, minY, maxX, maxY }: Box): boolean =>
  minX >= -180 &&
  maxX <= 360 &&
  minY > -90 &&
  maxY < 90 &&
  maxY - minY < WIDEST &&
  (maxX - minX < WIDEST || maxX - minX > 360 - WIDEST);

export function readGeoJson(text: string, choice: GeoJsonChoice): Drawing {
  const { features: everything, crs } = parseGeoJson(text);
  const { features, levels } = chooseLevel(everything, choice.level);
  const lonLat = WEB_MERCATOR.test(crs) ? fromWebMercator : (point: Point): Point => point;
  // The box is that of all levels, so that each comes in about the same origin.
  const box = boxOf(everything.flatMap(({ form, paths }) => (form === 'point' ? [] : paths.flat().map(lonLat))));
  const onGlobe = box && !choice.plane && (WEB_MERCATOR.test(crs) || GEOGRAPHIC.test(crs)) && isOnGlobe(box);
  const corner: Point | undefined = onGlobe ? [round(box.minX, 7), round(box.minY, 7)] : undefined;
  const isNear = corner && choice.origin?.every((value, axis) => Math.abs(value - corner[axis]) < WIDEST);
  const origin = isNear ? choice.origin : corner;

  const skipped = new Skipped();
  skipped.add('feature on another level', 'features on other levels', everything.length - features.length);
  const likely = new Set<string>();
  const shapes = features.flatMap((feature): Shape[] => {
    const reading = readFeature(feature);
    if (!reading.kind) skipped.add('point');
    if (!reading.kind) return [];
    if (reading.likely) likely.add(reading.layer);
    const paths = origin
      ? feature.paths.map((path) => path.map((point) => project(origin, lonLat(point))))
      : feature.paths;
    return [{ kind: reading.kind, layer: reading.layer, paths }];
  });
  const layers = layersOf(shapes, (names) => (likely.size > 0 ? [...likely] : names));
  return { shapes, layers, levels, skipped, origin, metresPerUnit: origin && 1 };
}
