import type { Meaning } from '../names';

/** An area is floor with no wall, and a void is neither. A building is the outline of a level that has none. */
export type Role = Meaning | 'area' | 'void' | 'building';

/** What a feature says that it is. */
export interface Typed {
  name?: string;
  role?: Role;
}
