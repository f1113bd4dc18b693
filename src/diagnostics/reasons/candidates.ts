// A target is explained in the same way by the placed sensors and by the sites. Candidates are either.
import { BoxIndex } from '../../geometry/box-index';
import type { Scene } from '../../plan/scene';
import type { Verdict } from '../../coverage/judge';
import { SiteOptions } from '../../coverage/site-options';
import { Sightings } from '../../sensing/sightings';
import type { Pose, Sensing } from '../../sensing/sensing';
import { seenBy } from '../../sensing/serving';

export interface Candidates {
  noun: 'sensor' | 'site';
  size: number;
  sightingsOf(target: number): Sightings;
  /** The name of a member, by its `Seen.site`. */
  name(site: number): string;
  /** Up to `count` members, nearest first. `site` is as in `Seen`. */
  around(target: number, count: number): Candidate[];
}

/** A free site has no heading, as its sensor can still be turned towards any target. */
export type Candidate = Pose;

export function placedSensors(scene: Scene, { sensors, serving }: Verdict): Candidates {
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
    sightingsOf: (target) => seenBy(new Sightings(), scene, sensors, serving, target),
    name: (site) => names.get(site) ?? '',
    around: (target, count) => index.nearest(targets.x[target], targets.y[target], count).map((i) => members[i]),
  };
}

export function allSites(sensing: Sensing): Candidates {
  const { sites, targets } = sensing.scene;
  const siteOptions = new SiteOptions(sensing);
  return {
    noun: 'site',
    size: sites.count,
    sightingsOf: (target) => siteOptions.optionsFor(target, new Sightings()),
    name: (site) => (site < 0 ? siteOptions.pinned[-1 - site].id : sites.id(site)),
    around(target, count) {
      const limits = sensing.limitsOf(target);
      return sites.index.nearest(targets.x[target], targets.y[target], count).map((site) => {
        const pinned = siteOptions.occupied[site]
          ? siteOptions.pinned.find((sensor) => sensor.site === site)
          : undefined;
        const farthest = sites
          .types(site)
          .reduce((best, type) => (limits.reach(type) > limits.reach(best) ? type : best));
        return pinned ?? { x: sites.x[site], y: sites.y[site], z: sites.z[site], type: farthest, site };
      });
    },
  };
}
