// Tells the inside of walls, pillars and shafts from rooms.
import * as R from './region';
import { METRE, type Path, type Region } from './region';

/** Two lines closer than this are the faces of one wall. No door is so narrow. */
export const WALL_GAP = 0.52 * METRE;
/** A sealed strip up to this wide is a wall. So is one that is `mean` wide, and up to `joint` only where walls meet. */
const STRIP = { width: 1.05 * METRE, mean: 0.7 * METRE, joint: 1.6 * METRE };
/** A sealed strip that is this many times as long as it is wide is a ledge or a cavity, not a corridor. */
const LEDGE = 40;
/** A sealed space of any other shape is a shaft or a cupboard when it is smaller than this. */
const ROOM = { width: 0.8 * METRE, area: 1.5 * METRE ** 2 };
/** A sealed shape that stands free in a room is an obstacle up to this width: a rack, a pillar, a machine. */
const ISLAND = 3 * METRE;

/** Floor tiles are this wide, lie this close, and cover a field wider than any bank of racks. */
const TILE = { least: 0.45 * METRE, most: 1.6 * METRE, joint: 0.05 * METRE, field: 4 * METRE, count: 50 };

function isVoid(space: Region): boolean {
  const [area, mean] = [R.areaOf(space), R.meanWidth(space)];
  const isStrip = area > 8 * mean ** 2;
  if (isStrip)
    return R.isNarrowerThan(space, mean < STRIP.mean || area > LEDGE * mean ** 2 ? STRIP.joint : STRIP.width);
  return area < ROOM.area || R.isNarrowerThan(space, ROOM.width);
}

/** Where the lines rule most of what they enclose into small cells, as tiles or a grid on the walls' layer do. */
export function findTiling(ink: Region): Region {
  const tiles = ink
    .map((ring) => ring.toReversed())
    .filter((cell) => R.meanWidth([cell]) > TILE.least / 2 && R.areaOf([cell]) < TILE.most ** 2);
  if (tiles.length < TILE.count || R.areaOf(tiles) < R.areaOf(R.enclosedBy(ink)) / 3) return [];
  const tiling = R.fillGaps(tiles, TILE.joint);
  return R.areaOf(R.dropSlivers(tiling, TILE.field)) > R.areaOf(tiling) / 4 ? tiling : [];
}

/** The sealed spaces within the outline that are not rooms. The largest space is always a room. */
export function findVoids(mass: Region, outline: Path): Region[] {
  const spaces = R.partsOf(R.subtract([outline], mass));
  const islands = spaces
    .flatMap(([, ...gaps]) => gaps.map((gap) => [gap.toReversed()]))
    .filter((island) => R.isNarrowerThan(island, ISLAND));
  const withinIslands = R.subtract(R.union(islands.flat()), mass);
  return R.partsOf(R.union(withinIslands, spaces.slice(1).filter(isVoid).flat()));
}
