// The whole inverse of an information matrix, for error ellipses, tangent rows and bounds on the loss of sensors.
import { CC, CZ, XC, XX, XY, XZ, YC, YY, YZ, ZZ } from './information';

/** The unknowns, as rows and columns of a covariance. */
export const [X, Y, CLOCK, Z] = [0, 1, 2, 3];

/** Where each entry of a 4 × 4 matrix lies in the packed one. */
const PACKED = [XX, XY, XC, XZ, XY, YY, YC, YZ, XC, YC, CC, CZ, XZ, YZ, CZ, ZZ];

/**
 * The 4 × 4 inverse, row by row, with zeros for an unknown that is not solved for. `prior` is added to the diagonal
 * first. Undefined when it is singular.
 */
export function covarianceOf(sum: Float64Array, prior = 0): Float64Array | undefined {
  const matrix = new Float64Array(16);
  for (let k = 0; k < 16; k++) matrix[k] = PACKED[k] < sum.length ? sum[PACKED[k]] : 0;
  const hasClock = sum.length > CC && (sum[CC] > 0 || prior > 0);
  const unknowns = [X, Y, ...(hasClock ? [CLOCK] : []), ...(sum.length > ZZ ? [Z] : [])];
  for (const axis of unknowns) matrix[5 * axis] += prior;
  for (const axis of unknowns) {
    const pivot = matrix[5 * axis];
    if (!(pivot > 0)) return undefined;
    matrix[5 * axis] = 1;
    for (const column of unknowns) matrix[4 * axis + column] /= pivot;
    for (const row of unknowns) {
      if (row === axis) continue;
      const factor = matrix[4 * row + axis];
      matrix[4 * row + axis] = 0;
      for (const column of unknowns) matrix[4 * row + column] -= factor * matrix[4 * axis + column];
    }
  }
  return matrix;
}

/** Packs a symmetric matrix M so that its dot product with a packed J is trace(M J). */
export function asForm(entry: (row: number, column: number) => number, size: number): Float64Array {
  const form = new Float64Array(size);
  for (let k = 0; k < 16; k++) if (PACKED[k] < size) form[PACKED[k]] += entry(k >> 2, k & 3);
  return form;
}

/** The form whose value at J is how fast the summed variance along `axes` falls as J is added: trace(Lᵀ J L). */
export const sensitivityOf = (covariance: Float64Array, axes: number[], size: number): Float64Array =>
  asForm((row, column) => axes.reduce((sum, a) => sum + covariance[4 * a + row] * covariance[4 * a + column], 0), size);

export const varianceAlong = (covariance: Float64Array, axes: number[]): number =>
  axes.reduce((sum, axis) => sum + covariance[5 * axis], 0);

export function dot(form: Float64Array, parts: Float64Array, at: number): number {
  let sum = 0;
  for (let k = 0; k < form.length; k++) sum += form[k] * parts[at + k];
  return sum;
}

/** The one-sigma ellipse in plan: its half axes, and the direction of the longer in radians. */
export function errorEllipse(covariance: Float64Array): { major: number; minor: number; direction: number } {
  const [xx, xy, yy] = [covariance[5 * X], covariance[4 * X + Y], covariance[5 * Y]];
  const [mean, swing] = [(xx + yy) / 2, Math.hypot((xx - yy) / 2, xy)];
  return {
    major: Math.sqrt(mean + swing),
    minor: Math.sqrt(Math.max(0, mean - swing)),
    direction: Math.atan2(2 * xy, xx - yy) / 2,
  };
}
