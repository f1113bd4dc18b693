import type { SensorType } from '../plan/scene';
import type { Sightings } from '../sensing/sightings';
import { pixelsAtOneMetre } from '../sensing/views';

/** The pixels a metre that IEC 62676-4 asks for each task. */
export const PIXEL_BANDS = [
  { density: 25, task: 'detect' },
  { density: 62, task: 'observe' },
  { density: 125, task: 'recognise' },
  { density: 250, task: 'identify' },
];

/** The pixels across a metre at a distance, of which `metre` make a metre. */
export const densityAt = (type: SensorType, distance: number, metre: number): number =>
  (pixelsAtOneMetre(type) * metre) / distance;

/** The pixels a metre that `count` of the cameras all reach. NaN when there are fewer. */
export function densityFrom(seen: Sightings, count: number, types: SensorType[], metre: number): number {
  const densities: number[] = [];
  for (let i = 0; i < seen.count; i++) {
    const type = types[seen.type[i]];
    if (type.pixels) densities.push(densityAt(type, Math.hypot(seen.dx[i], seen.dy[i], seen.dz[i]), metre));
  }
  return densities.sort((a, b) => b - a)[count - 1] ?? NaN;
}
