/** Angles this close, in radians, are equal. */
export const ANGLE_SLACK = 1e-7;

/** Distances this close, in metres, are equal. */
export const LENGTH_SLACK = 1e-6;

/** A sight line this close to a corner, in metres, touches it. The excess keeps a typed 1 µm clear of rounding. */
export const HAIR = 1.005e-6;

/** A point this close to an edge, in metres, is on it. */
export const ON_EDGE = 1.0001e-3;
