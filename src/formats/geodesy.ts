// Longitude and latitude on WGS 84, to and from metres east and north on the plane that touches it at an origin.
import { DEGREE, wrap, type Point } from '../geometry/point';

const EQUATOR_RADIUS = 6378137;
const ECCENTRICITY_SQUARED = 6.69437999014e-3;

/** A latitude's distance from the Earth's axis, and above the equator's plane. */
function meridianPoint(latitude: number): Point {
  const sin = Math.sin(latitude * DEGREE);
  const normal = EQUATOR_RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sin * sin);
  return [normal * Math.cos(latitude * DEGREE), normal * (1 - ECCENTRICITY_SQUARED) * sin];
}

export function project(origin: Point, [longitude, latitude]: Point): Point {
  const [originOut, originUp] = meridianPoint(origin[1]);
  const [out, up] = meridianPoint(latitude);
  const turn = (longitude - origin[0]) * DEGREE;
  const tilt = origin[1] * DEGREE;
  return [out * Math.sin(turn), (up - originUp) * Math.cos(tilt) - (out * Math.cos(turn) - originOut) * Math.sin(tilt)];
}

/** Each step gains two digits or more, for a point within tens of kilometres of the origin. */
export function unproject(origin: Point, [east, north]: Point): Point {
  let [longitude, latitude] = origin;
  for (let step = 0; step < 8; step++) {
    const [x, y] = project(origin, [longitude, latitude]);
    longitude += (east - x) / meridianPoint(latitude)[0] / DEGREE;
    latitude += (north - y) / EQUATOR_RADIUS / DEGREE;
  }
  return [wrap(longitude + 180, 360) - 180, latitude];
}

/** The longitude and latitude of Web Mercator coordinates, whose metres are stretched away from the equator. */
export const fromWebMercator = ([x, y]: Point): Point => [
  x / EQUATOR_RADIUS / DEGREE,
  Math.atan(Math.sinh(y / EQUATOR_RADIUS)) / DEGREE,
];
