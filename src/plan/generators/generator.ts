import type { Floor, Spot } from '../../geometry/floor';
import type { Units } from '../format';

/** What a generator works with. */
export interface Generation {
  floor: Floor;
  units: Units;
  /** The height of the points. */
  z: number;
  /** Announces how many places will be tried, and throws if that is too many. `mostKept` if few will be dropped. */
  reserve(candidates: number, mostKept?: boolean): void;
  /** The same for an area, whose points are not listed. */
  reserveBits(columns: number, rows: number): void;
  emit(x: number, y: number, spot?: Spot): void;
}
