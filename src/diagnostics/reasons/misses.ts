// Why the sensors or sites around a target do not serve it.
import { placeOf } from '../../plan/scene';
import { formatNumber } from '../../plan/words';
import { formatBeside, formatLimit, lengthBeside } from '../figures';
import type { Rule } from '../../coverage/rule';
import { outsideView } from '../../sensing/field-of-view';
import type { Sensing } from '../../sensing/sensing';
import type { Sightings } from '../../sensing/sightings';
import type { Candidate, Candidates } from './candidates';

/** How many of the nearest are looked at. */
const NEARBY = 32;
/** How many of those out of range are tried for a line of sight. */
const FAR_TRIES = 4;

export interface Miss {
  candidate: Candidate;
  cause: 'wall' | 'far' | 'near' | 'on' | 'view';
  /** Completes "A is…" or, for `view`, "The target is…". */
  why: string;
  /** Degrees by which the target lies outside the member's view. */
  outside: number;
}

export interface Misses {
  /** Those that need the least turning first, and then the nearest. */
  list: Miss[];
  /** Some that are in range were not looked at. */
  partial: boolean;
}

/** Leaves out those that are both too far and behind a wall, which say nothing useful. */
export function missesAround(sensing: Sensing, target: number, candidates: Candidates, seen: Sightings): Misses {
  const { targets, types, units } = sensing.scene;
  const { range, minRange } = sensing.limitsOf(target).spec;
  const place = placeOf(targets, target);
  const served = new Set(seen.site.subarray(0, seen.count));
  const list: Miss[] = [];
  const members = candidates.around(target, NEARBY);
  let farTries = 0;

  for (const candidate of members.filter(({ site }) => !served.has(site))) {
    const { type, heading } = candidate;
    const [dx, dy, dz] = [candidate.x - place.x, candidate.y - place.y, candidate.z - place.z];
    const outside = heading === undefined ? 0 : outsideView(types[type], heading, dx, dy);
    const miss = (cause: Miss['cause'], why: string): void => void list.push({ candidate, cause, why, outside });
    const against = (words: string, limit: number): string =>
      `${lengthBeside(Math.hypot(dx, dy, dz), limit, units)} away, ${words} of ${formatLimit(limit)} ${units}`;

    const cause = sensing.link(candidate, place);
    if (cause === 'far') {
      const own = types[type].range;
      if (farTries++ >= FAR_TRIES || !sensing.passage(candidate, place)) continue;
      miss('far', against(own ? 'beyond its range' : 'beyond the range', own ?? range));
    } else if (cause === 'view') miss('view', `${formatBeside(outside, [0], 0)}° outside`);
    else if (cause === 'near') miss('near', against('nearer than the minRange', minRange));
    else if (cause === 'overhead') {
      miss('on', `${dz === 0 ? 'on' : dz > 0 ? 'right above' : 'right below'} the target, so it has no bearing`);
    } else miss('wall', 'behind a wall');
  }
  return {
    list: list.sort((a, b) => a.outside - b.outside),
    partial: members.length < candidates.size && farTries === 0,
  };
}

/** A count of those behind walls, and the first miss of each other kind, as clauses. */
export function describeMisses({ list, partial }: Misses, candidates: Candidates, anyServe: boolean): string[] {
  const clauses: string[] = [];
  const hidden = list.filter(({ cause }) => cause === 'wall').length;
  if (hidden > 0) {
    const count = `${partial ? 'at least ' : ''}${formatNumber(hidden)}${anyServe ? ' more' : ''}`;
    clauses.push(`${count} ${hidden === 1 ? 'is behind a wall' : 'are behind walls'}`);
  }
  for (const cause of ['view', 'on', 'near', 'far'] as const) {
    const miss = list.find((other) => other.cause === cause);
    if (!miss) continue;
    const name = candidates.name(miss.candidate.site);
    clauses.push(
      cause === 'view' ? `the target is in sight, but ${miss.why} the view of ${name}` : `${name} is ${miss.why}`,
    );
  }
  return clauses;
}

/** A sentence on one that would cover the target but for its range alone, or its heading alone. */
export function nearMiss(
  sensing: Sensing,
  rule: Rule,
  target: number,
  candidates: Candidates,
  seen: Sightings,
): string | undefined {
  const { targets } = sensing.scene;
  const miss = missesAround(sensing, target, candidates, seen).list.find(({ candidate, cause, outside }) => {
    if (cause === 'wall' || cause === 'on' || (cause !== 'view' && outside > 0)) return false;
    seen.add(
      candidate.x - targets.x[target],
      candidate.y - targets.y[target],
      candidate.z - targets.z[target],
      0,
      candidate.type,
      candidate.site,
      -1,
    );
    const covered = rule.covers(seen);
    seen.count--;
    return covered;
  });
  if (!miss) return undefined;
  const but = miss.cause === 'view' ? `the target is ${miss.why} its view` : `is ${miss.why}`;
  return `The ${candidates.noun} ${candidates.name(miss.candidate.site)} would complete the cover, but ${but}.`;
}
