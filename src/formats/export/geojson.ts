import { round, wrap } from '../../geometry/point';
import type { Scene } from '../../plan/scene';
import { toDrawing, toLonLat } from '../frame';
import { mountingList } from './mounting';

/** A tenth of a millimetre, in degrees. */
const DECIMALS = 9;

/** A point feature for each sensor, one a line. */
export function sensorsGeoJson(scene: Scene): string {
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
  return `{"type":"FeatureCollection","features":[\n${features.join(',\n')}\n]}\n`;
}
