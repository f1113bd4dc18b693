// How far the figures of a fix can change when the target moves by up to `radius` in plan, and its sensors stay.
import type { Sightings } from '../sensing/sightings';

/** The most that the bearing of a sensor can turn, in radians. */
export function mostTurn({ dx, dy }: Sightings, i: number, radius: number): number {
  const room = dx[i] * dx[i] + dy[i] * dy[i] - radius * radius;
  return room > 0 ? radius / Math.sqrt(room) : Infinity;
}

/** What is added to a leeway, to outweigh rounding. */
export const LEEWAY_ROUNDING = 1e-9;
