// Wedges and sectors by bearing and distance, sharing no code with the product.
import { bearing, distance } from './oracle.mjs';

export const TIE = 1e-9;
const wrap = (angle, period) => ((angle % period) + period) % period;

/** The points around an apex, which has no bearing from itself and so is in no range. */
export const around = (points, apex) =>
  points.map((point, i) => ({ i, turn: bearing(apex, point), away: distance(apex, point) })).filter((p) => p.away > 0);

/** A period of π makes a double wedge, and 2π a single one. */
export const inside = (polar, { from, width, period = Math.PI }, radius = Infinity) =>
  polar.filter(({ turn, away }) => away <= radius + TIE && wrap(turn - from + TIE, period) <= width + 2 * TIE);
