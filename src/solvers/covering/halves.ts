// A very large floor is too much for one search in a few seconds. So the prover's thread, which has a search of its own,
// first improves the far half while the solver's improves the near one, and then hands its half over.
import { isDirectional, type Scene, type Sensor } from '../../plan/scene';
import type { Handed } from '../types';
import type { Layout } from './layout';
import type { Search } from './search';
import { improveDistrict } from './windows';

/** With fewer sensors than this, one search comes near its best in a few seconds, and the proof is the better use of a core. */
const FEWEST_SENSORS = 1500;
/** The search of the far half stops when a round, of a district for this many sensors, gains less than this share. */
const SENSORS_PER_DISTRICT = 300;
const LEAST_GAIN = 0.001;

/** The prover knows neither a written placement's cost to change, nor the real aims of cameras. */
export const isWorthSharing = ({ chosen, model: { scene } }: Layout): boolean =>
  chosen.size >= FEWEST_SENSORS && scene.placement.every(({ pinned }) => pinned) && !scene.types.some(isDirectional);

/** Cuts the floor across its longer side, with half the targets on either. */
export function farHalf({ targets }: Scene): (sensor: Sensor) => boolean {
  const [xs, ys] = [targets.x.toSorted(), targets.y.toSorted()];
  const [axis, sorted] =
    xs[xs.length - 1] - xs[0] >= ys[ys.length - 1] - ys[0] ? (['x', xs] as const) : (['y', ys] as const);
  const middle = sorted[sorted.length >> 1];
  return (sensor) => sensor[axis] >= middle;
}

/** Searches the far half until that gains little or the time is up, and gives its sensors. */
export function improveFarHalf(search: Search): Handed[] {
  const { chosen, model } = search.layout;
  const isFar = farHalf(model.scene);
  for (let before = Infinity; !search.outOfTime() && chosen.size < before * (1 - LEAST_GAIN);) {
    before = chosen.size;
    for (let left = chosen.size / SENSORS_PER_DISTRICT; left > 0; left--) improveDistrict(search, isFar);
  }
  return [...chosen].filter(({ sensor }) => isFar(sensor)).map(({ sensor: { site, type } }) => ({ site, type }));
}
