// Tells the inside of walls, pillars and shafts from rooms.
import * as R from './region';
import { METRE, type Path, type Region } from './region';

/** Two lines closer than this are the faces of one wall. No door is so narrow. */
export const WALL_GAP = 0.52 * METRE;
/** A sealed space with nowhere this wide is a wall or a shaft. */
const NARROW = 1.05 * METRE;
/** So is one that is this narrow on average, and wider only where walls meet. */
const SLENDER = { mean: 0.7 * METRE, widest: 1.6 * METRE };
/** A sealed shape that stands free in a room is an obstacle up to this width: a rack, a pillar, a machine. */
const ISLAND = 3 * METRE;

const isVoid = (space: Region): boolean =>
  R.isNarrowerThan(space, R.meanWidth(space) < SLENDER.mean ? SLENDER.widest : NARROW);

/** The sealed spaces within the outline that are not rooms. The largest space is always a room. */
export function findVoids(mass: Region, outline: Path): Region[] {
  const spaces = R.partsOf(R.subtract([outline], mass));
  const islands = spaces
    .flatMap(([, ...gaps]) => gaps.map((gap) => [gap.toReversed()]))
    .filter((island) => R.isNarrowerThan(island, ISLAND));
  const withinIslands = R.subtract(R.union(islands.flat()), mass);
  return R.partsOf(R.union(withinIslands, spaces.slice(1).filter(isVoid).flat()));
}
