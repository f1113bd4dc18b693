import type { Sightings } from '../../sensing/sightings';

/** A condition on one pair of sensors, beyond its angle. */
export interface PairTest {
  passes(seen: Sightings, i: number, j: number): boolean;
  /** The verdict wherever the target moves within `radius`, if it is surely the same. */
  passesAround(seen: Sightings, i: number, j: number, radius: number): boolean | undefined;
  /** True of at least one of any pair that passes, which spares trying most pairs of a long list. */
  isStrong(seen: Sightings, i: number): boolean;
}
