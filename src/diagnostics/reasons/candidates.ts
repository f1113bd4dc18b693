// A target is explained in the same way by the placed sensors and by the sites. Candidates are either.
import { SiteOptions } from '../../coverage/site-options';
import { BoxIndex } from '../../geometry/box-index';
import { measuresPosition, type Place, type Sensor } from '../../plan/scene';
import type { Pose, Sensing } from '../../sensing/sensing';
import { Sightings, siteNumber } from '../../sensing/sightings';

export interface Candidates {
  noun: 'sensor' | 'site';
  size: number;
  /** The name of a member, by its `Sightings.site`. */
  name(site: number): string;
  /** Up to `count` members, nearest first. A free site has no heading, as its sensor can still be turned. */
  around(place: Place, count: number): Pose[];
}

const numbered = (sensors: Sensor[]): Sensor[] =>
  sensors.map((sensor, i) => ({ ...sensor, site: siteNumber(sensor, i) }));

export function placedSensors(sensors: Sensor[]): Candidates {
  const members = numbered(sensors);
  const names = new Map(members.map(({ site, id }) => [site, id]));
  const index = BoxIndex.ofPoints(
    members.map(({ x }) => x),
    members.map(({ y }) => y),
  );
  return {
    noun: 'sensor',
    size: members.length,
    name: (site) => names.get(site) ?? '',
    around: ({ x, y }, count) => index.nearest(x, y, count).map((i) => members[i]),
  };
}

export interface SiteCandidates extends Candidates {
  /** The pinned sensors that serve a place, then every option at a free site. */
  optionsAt(place: Place): Sightings;
}

export function allSites(sensing: Sensing): SiteCandidates {
  const { sites, types } = sensing.scene;
  const options = new SiteOptions(sensing);
  const pinned = numbered(options.pinned);
  const pinnedOn = new Map(pinned.map((sensor) => [sensor.site, sensor]));

  /** Of the types that a site allows, the one that comes nearest to serving. */
  function likeliest(site: number, place: Place): Pose {
    const limits = sensing.limits[place.rule];
    const poses = sites
      .types(site)
      .map((type) => ({ x: sites.x[site], y: sites.y[site], z: sites.z[site], type, site }));
    const merit = (pose: Pose): number =>
      4 * Number(!limits.spec.accuracy || measuresPosition(types[pose.type])) +
      2 * Number(!!sensing.passage(pose, place)) +
      Number(sensing.link(pose, place) === 'view');
    return poses.sort((a, b) => merit(b) - merit(a) || limits.reach(b.type) - limits.reach(a.type) || 0)[0];
  }

  return {
    noun: 'site',
    size: sites.count,
    name: (site) => (site < 0 ? pinned[-1 - site].id : sites.id(site)),
    around: (place, count) =>
      sites.index.nearest(place.x, place.y, count).map((site) => pinnedOn.get(site) ?? likeliest(site, place)),
    optionsAt: (place) => options.optionsFor(place, new Sightings()),
  };
}
