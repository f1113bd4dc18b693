// A target is explained in the same way by the placed sensors and by the sites. A pool is either.
import { BoxIndex } from '../../geometry/box-index';
import type { Scene } from '../../plan/scene';
import type { Verdict } from '../judge';
import { Potential } from '../potential';
import { Seen } from '../seen';
import type { Mount, Sight } from '../sight';
import { seenBy } from '../sightings';

export interface Pool {
  noun: 'sensor' | 'site';
  size: number;
  serving(target: number): Seen;
  /** The name of a member, by its `Seen.site`. */
  name(site: number): string;
  /** Up to `count` members, nearest first. `site` is as in `Seen`. */
  around(target: number, count: number): Member[];
}

/** A free site has no heading, as its sensor can still be turned towards any target. */
export type Member = Mount & { heading?: number };

export function sensorPool(scene: Scene, { sensors, sightings }: Verdict): Pool {
  const { targets } = scene;
  const members = sensors.map((sensor, i) => ({ ...sensor, site: sensor.site < 0 ? -1 - i : sensor.site }));
  const names = new Map(members.map(({ site, id }) => [site, id]));
  const index = BoxIndex.ofPoints(
    members.map(({ x }) => x),
    members.map(({ y }) => y),
  );
  return {
    noun: 'sensor',
    size: members.length,
    serving: (target) => seenBy(new Seen(), scene, sensors, sightings, target),
    name: (site) => names.get(site) ?? '',
    around: (target, count) => index.nearest(targets.x[target], targets.y[target], count).map((i) => members[i]),
  };
}

export function sitePool(sight: Sight): Pool {
  const { sites, targets } = sight.scene;
  const potential = new Potential(sight);
  return {
    noun: 'site',
    size: sites.count,
    serving: (target) => potential.optionsFor(target, new Seen()),
    name: (site) => (site < 0 ? potential.pinned[-1 - site].id : sites.id(site)),
    around(target, count) {
      const rule = sight.ruleOf(target);
      return sites.index.nearest(targets.x[target], targets.y[target], count).map((site) => {
        const pinned = potential.occupied[site] ? potential.pinned.find((sensor) => sensor.site === site) : undefined;
        const farthest = sites.types(site).reduce((best, type) => (rule.reach(type) > rule.reach(best) ? type : best));
        return pinned ?? { x: sites.x[site], y: sites.y[site], z: sites.z[site], type: farthest, site };
      });
    },
  };
}
