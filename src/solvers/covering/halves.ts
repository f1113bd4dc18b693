// A very large floor is too much for one search in a few seconds. So the prover's thread, which has a search of its own,
// first improves the far half while the solver's improves the near one, and then hands its half over.
import { isDirectional, type Scene, type Sensor } from '../../plan/scene';
import type { Layout } from './layout';

/** With fewer sensors than this, one search comes near its best in a few seconds, and the proof is the better use of a core. */
const FEWEST_SENSORS = 1500;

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
