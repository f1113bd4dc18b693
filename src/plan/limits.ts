// Each is far above real use, and is checked before the memory is taken. docs/limits.md lists them.

/** Sites in a plan, and targets in a plan. */
export const MOST_POINTS = 2_000_000;

/** Places that a plan's generators may try for one list, those that fall outside the free floor included. */
export const MOST_CANDIDATES = 8_000_000;

/** Pairs of a sensor and a target that it serves, when all must be held at once. */
export const MOST_SIGHTINGS = 60_000_000;

/** Points in the box around an area, which are held as bits. */
export const MOST_AREA_POINTS = 400_000_000;

/** The points of one area that stand for it among the targets. */
export const MOST_SAMPLES = 150_000;
