// What a plan's `floorplan.image` leaves out.

/** The length of a pixel, in metres, until a scale is set. */
export const DEFAULT_SCALE = 0.02;
export const DEFAULT_OPACITY = 0.7;
