// Appendix A, in the proof of Theorem A.1: the axes of one of three frames cut any sector into pieces that are each a
// quarter or at most 60°. The frames have an axis every 30°, so each end of the sector rules out at most one.
import { wrap } from '../../../geometry/point';

const QUARTER = Math.PI / 2;

/** How far each frame's axes are turned, in radians. */
export const FRAMES = [0, Math.PI / 3, -Math.PI / 3];

/** The frame that makes the wider of a sector's two end pieces narrowest. The opposite sector is cut the same way. */
export function frameFor({ from, width }: { from: number; width: number }): number {
  const widerEnd = (turn: number): number => Math.max(wrap(turn - from, QUARTER), wrap(from + width - turn, QUARTER));
  return FRAMES.reduce((best, turn) => (widerEnd(turn) < widerEnd(best) ? turn : best));
}
