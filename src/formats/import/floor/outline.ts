// Finds the edge of the floor in walls that have gaps for doors and windows, or that enclose nothing at all.
import { convexHull } from '../../../geometry/hull';
import * as R from './region';
import { METRE, MM, type Path, type Region } from './region';

/** A gap up to the first width is always closed. The wider ones are closed where a room lies behind them. */
const GAPS = [1.3, 2.6, 4, 6.5, 10].map((metres) => metres * METRE);
/** The most of a room's perimeter that may be open, and the most if each opening lies between two ends of wall. */
const MOST_OPEN = { any: 0.3, framed: 0.5 };
/** The least that an end of wall stands out. A line that overshoots its corner is shorter. */
const JAMB = 0.15 * METRE;
/** An outline that dips by less than this at a gap is straight. */
const LEAST_NOTCH = 0.02 * METRE ** 2;
/** A stretch of wall with no floor behind it is narrower than this. */
const BARE = 1.2 * METRE;
/** The share of the walls that the buildings must hold, for the rest to be taken as stubs and garden walls. */
const LEAST_HELD = 0.85;
const SEAM = 10 * MM;

export interface Outline {
  ring: Path;
  /** The parts of the ring that are not floor, as between two buildings. */
  outdoors: Region;
  note: string;
  /** The walls enclose nothing, so the ring is a guess. */
  isHull?: boolean;
}

const hullOf = (region: Region): Path => R.pathOf(convexHull(R.pointsOf(region.flat())));

/** Closes the gaps up to `width` and fills what they shut in. Notches as narrow are filled too. */
const shut = (region: Region, width: number): Region => R.grow(R.enclosedBy(R.grow(region, width / 2)), -width / 2);

/** Adds the rooms behind gaps up to `width`. A recess between two wings that are already closed is no room. */
function addOpenRooms(built: Region, width: number): Region {
  const padded = R.grow(built, SEAM);
  const pockets = R.partsOf(R.subtract(shut(built, width), padded)).filter((part) => R.areaOf(part) > 2 * METRE ** 2);
  if (pockets.length === 0) return built;
  const bare = R.grow(R.subtract(built, R.grow(R.dropSlivers(built, BARE), SEAM)), 3 * SEAM);
  const walled = R.grow(padded, SEAM);
  const rooms = pockets.filter((pocket) => {
    const edges = R.edgesOf(pocket);
    const perimeter = R.lengthOf(edges);
    const open = R.linesOutside(edges, walled);
    const share = R.lengthOf(open) / perimeter;
    if (share > MOST_OPEN.framed) return false;
    const ends = open.flatMap((line) => [line[0], line[line.length - 1]]);
    // A ring's first corner cuts an opening in two, and is no end of it.
    const jambs = ends.filter((end) => !pocket.some(([first]) => first.x === end.x && first.y === end.y));
    const alongBare = perimeter - R.lengthOf(R.linesOutside(edges, bare));
    const isFramed = alongBare > JAMB * jambs.length && jambs.every((end) => R.contains(bare, end));
    return isFramed || (share <= MOST_OPEN.any && alongBare >= METRE);
  });
  if (rooms.length === 0) return built;
  // Growing closes the seam, and must not push the outline out where a room opens.
  return R.enclosedBy(R.union(built, R.intersect(R.grow(rooms.flat(), 2 * SEAM), shut(built, width))));
}

/** Closing leaves a notch between two ends of wall that are not square to each other. The way across is straight. */
function pulledTaut(built: Region, walls: Region, width: number): Region {
  const spans = R.linesOutside(R.edgesOf(built), R.grow(walls, SEAM));
  // A longer one is a strip of filling that follows the wall round a corner.
  const isGap = (span: Path): boolean => R.lengthOf([[span[0], span[span.length - 1]]]) < Math.SQRT2 * width;
  const notches = spans
    .filter(isGap)
    .map((span) => hullOf([span]))
    .filter((hull) => R.areaOf([hull]) > LEAST_NOTCH);
  return notches.length > 0 ? R.enclosedBy(R.union(built, R.grow(notches, MM))) : built;
}

/** One ring around areas of floor, which may lie apart. */
export function outlineAround(floor: Region, note: string): Outline {
  const buildings = R.enclosedBy(floor);
  if (buildings.length === 1) return { ring: buildings[0], outdoors: [], note };
  const ring = hullOf(buildings);
  return {
    ring,
    outdoors: R.dropSlivers(R.subtract([ring], buildings), SEAM),
    note: `The floor is in ${buildings.length} separate parts, so the outline goes round them all.`,
  };
}

/** The narrow wedges between a hull and the backs of walls. Covering them would take a row of sensors each. */
function wedgesIn(hull: Path, built: Region): Region {
  const free = R.subtract([hull], built);
  const rim = R.stroke(R.edgesOf([hull]), 4 * SEAM);
  return R.partsOf(R.subtract(free, R.grow(R.dropSlivers(free, 2 * BARE), SEAM)))
    .filter((part) => R.areaOf(part) > METRE ** 2 && R.areaOf(part) < R.areaOf(free) / 10)
    .filter((part) => R.areaOf(R.intersect(part, rim)) > 4 * SEAM * METRE)
    .flat();
}

/** `mass` is all that is drawn, as an area, and `lines` are its walls. */
export function inferOutline(mass: Region, lines: Path[]): Outline {
  const closed = R.enclosedBy(mass);
  let built = pulledTaut(R.enclosedBy(R.union(closed, shut(closed, GAPS[0]))), closed, GAPS[0]);
  for (const width of GAPS.slice(1)) {
    const wider = addOpenRooms(built, width);
    if (wider !== built) built = pulledTaut(wider, built, width);
  }

  const parts = R.partsOf(R.intersect(R.grow(R.dropSlivers(built, BARE), MM), built));
  const buildings = parts.filter((part) => R.areaOf(part) > R.areaOf(parts[0]) / 20).flat();
  const stray = R.lengthOf(R.linesOutside(lines, R.grow(buildings, BARE / 2)));
  const hull = hullOf(mass);
  if (buildings.length === 0 || stray > (1 - LEAST_HELD) * R.lengthOf(lines)) {
    return {
      ring: hull,
      isHull: true,
      outdoors: wedgesIn(hull, built),
      note: 'The walls enclose no floor, so the outline is a band drawn tight round them all.',
    };
  }
  const gapless = R.areaOf(built) - R.areaOf(closed) < 0.01 * METRE ** 2;
  return outlineAround(buildings, `Inferred the outline from the outer walls${gapless ? '' : ', across their gaps'}.`);
}
