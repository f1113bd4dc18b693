import type { Scene, Sensor } from './scene';

/** Pinned, or on a fixed site: a solve keeps it, and it costs nothing. */
export const isMounted = ({ sites }: Scene, { pinned, site }: Sensor): boolean => pinned || sites.fixed[site] === 1;
