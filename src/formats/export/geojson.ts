import { round, wrap, type Point } from '../../geometry/point';
import type { Scene } from '../../plan/scene';
import { toDrawing, toLonLat } from '../frame';
import type { FloorShape } from './floor-shapes';
import { mountingList } from './mounting';

/** A tenth of a millimetre, in degrees. */
const DECIMALS = 9;

/** A point feature for each sensor, then a polygon for each part of an area and each patch, one a line. */
export function sensorsGeoJson(scene: Scene, shapes: FloorShape[] = []): string {
  const { plan, units } = scene;
  const features = mountingList(scene).map(({ x, y, z, ...properties }) => {
    const onMap = toLonLat(plan, [x, y]);
    const { heading } = properties;
    // Maps turn their symbols clockwise from north.
    const azimuth = onMap && heading !== undefined ? round(wrap(90 - heading, 360), 6) : undefined;
    const coordinates = (onMap ?? toDrawing(plan, [x, y])).map((value) => round(value, DECIMALS));
    return JSON.stringify({
      type: 'Feature',
      geometry: { type: 'Point', coordinates },
      properties: { ...properties, azimuth, height: z, units },
    });
  });
  const written = (point: Point): number[] =>
    (toLonLat(plan, point) ?? toDrawing(plan, point)).map((value) => round(value, DECIMALS));
  const polygons = shapes.map(({ kind, size, height, rings }) =>
    JSON.stringify({
      type: 'Feature',
      geometry: { type: 'Polygon', coordinates: rings.map((ring) => [...ring, ring[0]].map(written)) },
      properties: { kind, size: round(size, DECIMALS), height, units },
    }),
  );
  return `{"type":"FeatureCollection","features":[\n${[...features, ...polygons].join(',\n')}\n]}\n`;
}
