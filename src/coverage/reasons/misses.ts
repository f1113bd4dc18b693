// Why the sensors or sites around a target do not serve it.
import { sees } from '../../geometry/sight-line';
import type { Scene } from '../../plan/scene';
import { formatList, formatNumber } from '../../plan/words';
import { outsideView, type Rule } from '../rule';
import type { Seen } from '../seen';
import { formatBeside, formatLimit, lengthBeside } from './figures';
import type { Member, Pool } from './pool';

/** How many of the nearest are looked at. */
const NEARBY = 32;
/** How many of those out of range are tried for a line of sight. */
const FAR_TRIES = 4;

export interface Miss {
  member: Member;
  cause: 'wall' | 'far' | 'near' | 'on' | 'view';
  /** Completes "A is…". */
  why: string;
}

export interface Misses {
  /** Nearest first. */
  list: Miss[];
  /** Some that are in range were not looked at. */
  partial: boolean;
}

/** Those that fail for one reason only. One that is both too far and behind a wall says nothing useful. */
export function missesAround(scene: Scene, rule: Rule, target: number, pool: Pool, serving: Seen): Misses {
  const { targets, floor, types, units } = scene;
  const served = new Set(serving.site.subarray(0, serving.count));
  const inSight = ({ x, y, z }: Member): boolean =>
    !rule.spec.lineOfSight || sees(floor, floor.locate(x, y, z), targets.spots[target]);
  const list: Miss[] = [];
  const members = pool.around(target, NEARBY);
  let farTries = 0;

  for (const member of members) {
    if (served.has(member.site)) continue;
    const { type, heading } = member;
    const [dx, dy, dz] = [member.x - targets.x[target], member.y - targets.y[target], member.z - targets.z[target]];
    const distance = Math.hypot(dx, dy, dz);
    const miss = (cause: Miss['cause'], why: string): number => list.push({ member, cause, why });
    const away = (limit: number): string => `${lengthBeside(distance, limit, units)} away`;

    if (rule.inRange(type, dx, dy, dz)) {
      const outside = outsideView(types[type], heading, dx, dy);
      if (outside === 0 || !inSight(member)) miss('wall', 'behind a wall');
      else miss('view', `${formatBeside(outside, [0], 0)}° outside the view`);
    } else if (distance > rule.reach(type)) {
      const range = types[type].range ?? rule.spec.range;
      if (farTries++ >= FAR_TRIES || !inSight(member)) continue;
      miss(
        'far',
        `${away(range)}, beyond ${types[type].range ? 'its' : 'the'} range of ${formatLimit(range)} ${units}`,
      );
    } else if (distance < rule.spec.minRange) {
      miss(
        'near',
        `${away(rule.spec.minRange)}, nearer than the minRange of ${formatLimit(rule.spec.minRange)} ${units}`,
      );
    } else {
      miss('on', `${dz === 0 ? 'on' : dz > 0 ? 'right above' : 'right below'} the target, so it has no bearing`);
    }
  }
  return { list, partial: members.length < pool.size && farTries === 0 };
}

export function describeMiss({ member, cause, why }: Miss, pool: Pool): string {
  const name = pool.name(member.site);
  return cause === 'view' ? `the target is in sight, but ${why} of ${name}` : `${name} is ${why}`;
}

/** A count of those behind walls, and the nearest miss of each other kind, as clauses. */
export function describeMisses({ list, partial }: Misses, pool: Pool, anyServe: boolean): string[] {
  const of = (cause: Miss['cause']): Miss[] => list.filter((miss) => miss.cause === cause);
  const clauses: string[] = [];
  const hidden = of('wall').length;
  if (hidden > 0) {
    const count = `${partial ? 'at least ' : ''}${formatNumber(hidden)}${anyServe ? ' more' : ''}`;
    clauses.push(`${count} ${hidden === 1 ? 'is behind a wall' : 'are behind walls'}`);
  }
  const turned = of('view').slice(0, 2);
  if (turned.length > 0) {
    const views = turned.map(({ member, why }) => `${why} of ${pool.name(member.site)}`);
    clauses.push(`the target is in sight, but ${formatList(views)}`);
  }
  for (const cause of ['on', 'near', 'far'] as const) {
    for (const miss of of(cause).slice(0, 1)) clauses.push(describeMiss(miss, pool));
  }
  return clauses;
}
