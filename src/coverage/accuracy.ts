// How well measurements fix a target's position, in plan view.
import { DEGREE } from '../geometry/point';
import type { SensorType } from '../plan/scene';
import type { Sightings } from '../sensing/sightings';

/** The paper's uncertainty of a fix from two bearings: d₁·d₂ / sin θ. */
export const bearingUncertainty = (seen: Sightings, i: number, j: number): number =>
  (seen.distance(i) * seen.distance(j)) / Math.sin(seen.angle(i, j)) || 0;

/** One over the variance that a sensor measures along its sight line. */
export const informationAlong = (type: SensorType): number => (type.rangeError ? type.rangeError ** -2 : 0);

/** One over the variance across its sight line, which grows with the distance. */
export const informationAcross = (type: SensorType, squaredDistance: number): number =>
  type.bearingError ? 1 / ((type.bearingError * DEGREE) ** 2 * squaredDistance) : 0;

/** The RMS position error of a pair: √trace(J⁻¹) for its Fisher information J. Infinity when it gives no fix. */
export function predictedError(types: SensorType[], seen: Sightings, i: number, j: number): number {
  const { dx, dy, type } = seen;
  const squareI = dx[i] * dx[i] + dy[i] * dy[i];
  const squareJ = dx[j] * dx[j] + dy[j] * dy[j];
  if (squareI === 0 || squareJ === 0) return Infinity;
  const sin2 = (dx[i] * dy[j] - dy[i] * dx[j]) ** 2 / (squareI * squareJ);
  const cos2 = (dx[i] * dx[j] + dy[i] * dy[j]) ** 2 / (squareI * squareJ);
  const alongI = informationAlong(types[type[i]]);
  const alongJ = informationAlong(types[type[j]]);
  const acrossI = informationAcross(types[type[i]], squareI);
  const acrossJ = informationAcross(types[type[j]], squareJ);
  const determinant =
    alongI * acrossI +
    alongJ * acrossJ +
    (alongI * alongJ + acrossI * acrossJ) * sin2 +
    (alongI * acrossJ + acrossI * alongJ) * cos2;
  return determinant > 0 ? Math.sqrt((alongI + acrossI + alongJ + acrossJ) / determinant) : Infinity;
}
