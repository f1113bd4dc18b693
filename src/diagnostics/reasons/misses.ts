// Why the sensors or sites around a target do not serve it.
import type { Rule } from '../../coverage/rule';
import type { Place } from '../../plan/scene';
import { formatList, formatNumber, plural } from '../../plan/words';
import { lensOfType, outsideView } from '../../sensing/views';
import type { Miss } from '../../sensing/limits';
import { mediumOf } from '../../sensing/medium';
import type { Pose, Sensing } from '../../sensing/sensing';
import type { Sightings } from '../../sensing/sightings';
import type { SeenFrom } from '../../sensing/views/seen-from';
import { formatBeside, formatLimit, lengthBeside } from '../figures';
import { outOfView, tooFewPixels, wrongSide, type Clause } from './cameras';
import type { Candidates } from './candidates';

/** How many of the nearest are looked at. */
const NEARBY = 32;
/** How many of those out of range are tried for a line of sight. */
const FAR_TRIES = 4;
const MOST_NAMED = 3;

/** A sensor or a site that does not serve the target. */
interface Bystander {
  pose: Pose;
  cause: Miss;
  /** Completes "A is…" or, for the `view` of a cone, "The target is…". A camera's image takes a clause of its own. */
  why: string | Clause;
  /** Degrees by which the target lies outside the member's view. */
  outside: number;
}

export interface Misses {
  /** Those that need the least turning first, and then the nearest. */
  list: Bystander[];
  /** Some that are in range were not looked at. */
  partial: boolean;
}

/** "2 drywall walls and 1 brick obstacle". */
function wallsBetween(sensing: Sensing, pose: Pose, place: Place): string {
  const { passable } = mediumOf(sensing.scene, pose.type);
  const counts = new Map<string, number>();
  for (const { obstacle } of sensing.passage(pose, place)?.crossings ?? []) {
    const isHole = obstacle < (passable?.shapes.holes.length ?? 0);
    const kind = `${passable?.obstacles[obstacle].material} ${isHole ? 'obstacle' : 'wall'}`;
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
  }
  return formatList([...counts.keys()].sort().map((kind) => plural(counts.get(kind) ?? 0, kind)));
}

function wordsFor(cause: Miss, sensing: Sensing, pose: Pose, place: Place, outside: number): Bystander['why'] {
  const { scene } = sensing;
  const { types, units } = scene;
  const { spec, seenFrom } = sensing.limits[place.rule];
  const { range, minRange } = spec;
  const { range: own, name } = types[pose.type];
  const dz = pose.z - place.z;
  const against = (words: string, limit: number): string =>
    `${lengthBeside(Math.hypot(pose.x - place.x, pose.y - place.y, dz), limit, units)} away, ${words} of ${formatLimit(limit)} ${units}`;
  switch (cause) {
    case 'far':
      return against(own ? 'beyond its range' : 'beyond the range', own ?? range);
    case 'faded':
      return `out of range through ${wallsBetween(sensing, pose, place)}`;
    case 'near':
      return against('nearer than the minRange', minRange);
    case 'view':
      return lensOfType(types[pose.type]) ? outOfView(scene, pose, place) : `${formatBeside(outside, [0], 0)}° outside`;
    case 'overhead':
      return `${dz === 0 ? 'on' : dz > 0 ? 'right above' : 'right below'} the target, so it has no bearing`;
    case 'blurred':
      return tooFewPixels(scene, pose, place, spec.minPixelDensity ?? 0);
    case 'no-pixels':
      return `no help, as the catalogue gives no "pixels" for "${name}"`;
    case 'behind':
      return wrongSide(seenFrom as SeenFrom, spec.seenFrom?.within ?? 0, pose, place);
    case 'wall':
      return 'behind a wall';
    case 'measures-nothing':
      return `no help, as the catalogue gives no error for "${name}"`;
    case 'unlisted':
      return 'in no listed pair';
  }
}

/** Leaves out those that are both too far and behind a wall, which say nothing useful. */
export function missesAround(sensing: Sensing, place: Place, candidates: Candidates, seen: Sightings): Misses {
  const served = new Set(seen.site.subarray(0, seen.count));
  const list: Bystander[] = [];
  const members = candidates.around(place, NEARBY);
  let farTries = 0;

  for (const pose of members.filter(({ site }) => !served.has(site))) {
    const cause = sensing.link(pose, place);
    if (typeof cause !== 'string') continue;
    if (cause === 'far' && (farTries++ >= FAR_TRIES || !sensing.passage(pose, place))) continue;
    if (cause === 'blurred' && !sensing.passage(pose, place)) continue;
    const outside = outsideView(
      sensing.scene.types[pose.type],
      pose,
      pose.x - place.x,
      pose.y - place.y,
      pose.z - place.z,
    );
    list.push({ pose, cause, why: wordsFor(cause, sensing, pose, place, outside), outside });
  }
  return {
    list: list.sort((a, b) => a.outside - b.outside),
    partial: members.length < candidates.size && farTries === 0,
  };
}

/** The order in which misses are told, and how: by a count, by the first one, or with all that have the same words. */
const TELLING: Record<Miss, 'count' | 'first' | 'alike'> = {
  wall: 'count',
  faded: 'alike',
  view: 'first',
  overhead: 'first',
  near: 'first',
  blurred: 'first',
  behind: 'first',
  'no-pixels': 'alike',
  far: 'first',
  'measures-nothing': 'alike',
  unlisted: 'alike',
};

/** A clause for each kind of miss. */
export function describeMisses({ list, partial }: Misses, candidates: Candidates, anyServe: boolean): string[] {
  return Object.entries(TELLING).flatMap(([cause, telling]) => {
    const own = list.filter((miss) => miss.cause === cause);
    if (own.length === 0) return [];
    if (telling === 'count') {
      const count = `${partial ? 'at least ' : ''}${formatNumber(own.length)}${anyServe ? ' more' : ''}`;
      return `${count} ${own.length === 1 ? 'is behind a wall' : 'are behind walls'}`;
    }
    const { why } = own[0];
    const alike = telling === 'alike' ? own.filter((miss) => miss.why === why) : [own[0]];
    const names = alike.slice(0, MOST_NAMED).map(({ pose }) => candidates.name(pose.site));
    if (typeof why !== 'string') return why(names[0]);
    if (cause === 'view') return `the target is in sight, but ${why} the view of ${names[0]}`;
    if (alike.length > MOST_NAMED) names.push(plural(alike.length - MOST_NAMED, 'other'));
    return `${formatList(names)} ${names.length === 1 ? 'is' : 'are'} ${why}`;
  });
}

/** A change of range, of lens or of aim mends these. */
const NEARLY: Miss[] = ['far', 'faded', 'near', 'blurred', 'view'];

/** A sentence on one that would cover the target but for its range alone, its pixels alone or its aim alone. */
export function nearMiss(
  sensing: Sensing,
  rule: Rule,
  place: Place,
  { list }: Misses,
  candidates: Candidates,
  seen: Sightings,
): string | undefined {
  const miss = list.find(({ pose, cause, outside }) => {
    if (!NEARLY.includes(cause) || (cause !== 'view' && outside > 0)) return false;
    if (sensing.limits[place.rule].seenFrom?.holds(pose.x - place.x, pose.y - place.y, pose.z - place.z) === false)
      return false;
    const variance = sensing.passage(pose, place)?.variance ?? 0;
    seen.add(pose.x - place.x, pose.y - place.y, pose.z - place.z, variance, pose.type, pose.site, -1);
    const covered = rule.covers(seen);
    seen.count--;
    return covered;
  });
  if (!miss) return undefined;
  const { why, cause } = miss;
  const but = typeof why !== 'string' ? why('it') : cause === 'view' ? `the target is ${why} its view` : `is ${why}`;
  return `The ${candidates.noun} ${candidates.name(miss.pose.site)} would complete the cover, but ${but}.`;
}
