// Whether a GeoJSON's numbers are longitudes and latitudes, and how they become metres.
import { boxOf, round, wrap, type Point } from '../../../geometry/point';
import { fromWebMercator, project } from '../../geodesy';
import type { Feature } from './features';

const WEB_MERCATOR = /\b(3857|3785|900913|102100|102113)$/;
/** Degrees. What lies farther apart is not one building, and lengths that are all closer are not a floor. */
const WIDEST = 0.5;
/** Degrees. Other levels count towards the origin if they lie this close. */
const SAME_SITE = 0.02;

export interface Projection {
  origin: Point;
  toMetres: (point: Point) => Point;
  /** False for a feature that has strayed to another part of the world. */
  isNear: (feature: Feature) => boolean;
  /** The file gives latitude first. */
  swapped: boolean;
}

const isWithin = (reach: number, a: Point, b: Point): boolean =>
  Math.abs(wrap(a[0] - b[0] + 180, 360) - 180) < reach && Math.abs(a[1] - b[1]) < reach;

const isOnGlobe = ([x, y]: Point): boolean => x >= -180 && x <= 360 && Math.abs(y) < 90;

/**
 * For the features of the `level` that is taken, among `all`. The numbers decide and not the name of the coordinate
 * system, as hundreds are in degrees. `planOrigin` is used if it is near, so that the floor lines up with a plan.
 */
export function projectionFor(
  level: Feature[],
  all: Feature[],
  crs: string,
  planOrigin?: Point,
): Projection | undefined {
  const drawn = level.filter(({ form }) => form !== 'point');
  const starts = drawn.map(({ paths }) => paths[0][0]).sort((a, b) => a[0] - b[0]);
  const written = starts[starts.length >> 1];
  if (!written) return undefined;
  const isMercator = WEB_MERCATOR.test(crs);
  const swapped = !isMercator && !isOnGlobe(written) && Math.abs(written[1]) <= 180;
  const lonLat = isMercator ? fromWebMercator : ([x, y]: Point): Point => (swapped ? [y, x] : [x, y]);
  const liesAbout = (reach: number, centre: Point, { paths }: Feature): boolean =>
    paths.every((path) => path.every((point) => isWithin(reach, centre, lonLat(point))));
  const middle = lonLat(written);
  const isNear = (feature: Feature): boolean => liesAbout(WIDEST, middle, feature);
  const strays = drawn.filter((feature) => !isNear(feature));
  const isSpeck = (feature: Feature): boolean => liesAbout(SAME_SITE, lonLat(feature.paths[0][0]), feature);
  if (!isOnGlobe(middle) || 2 * strays.length > drawn.length || !strays.every(isSpeck)) return undefined;

  // The box is that of all levels, so that each comes in about the same origin.
  const site = [
    ...drawn.filter(isNear),
    ...all.filter((one) => one.form !== 'point' && liesAbout(SAME_SITE, middle, one)),
  ];
  const box = boxOf(site.flatMap(({ paths }) => paths.flat().map(lonLat)));
  if (!box) return undefined;
  const corner: Point = [round(box.minX, 7), round(box.minY, 7)];
  const origin = planOrigin && isWithin(WIDEST, planOrigin, corner) ? planOrigin : corner;
  return { origin, toMetres: (point) => project(origin, lonLat(point)), isNear, swapped };
}
