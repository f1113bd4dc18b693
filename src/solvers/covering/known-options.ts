// The search asks again and again about the same few hard targets, and each look from one takes a viewshed.
import type { SiteOptions } from '../../coverage/site-options';
import type { Sensing } from '../../sensing/sensing';
import { Sightings } from '../../sensing/sightings';
import { Cache } from './cache';

const CACHED_OPTIONS = 2_000_000;
/** What a list takes beyond its items, in items. */
const OVERHEAD = 50;

/** A target's options at free sites, each as site × types + type. */
interface Packed {
  options: Int32Array;
  variances?: Float64Array;
}

export class KnownOptions {
  private readonly cache: Cache<Packed>;

  constructor(
    private readonly sensing: Sensing,
    private readonly siteOptions: SiteOptions,
  ) {
    const { targets, types } = sensing.scene;
    const seen = new Sightings();
    const look = (target: number): Packed => {
      const { count, site, type, variance } = sensing.addSiteOptions(target, seen.clear(), siteOptions.occupied);
      const options = site.slice(0, count);
      for (let i = 0; i < count; i++) options[i] = site[i] * types.length + type[i];
      return { options, variances: sensing.wallsAddError ? variance.slice(0, count) : undefined };
    };
    this.cache = new Cache(targets.count, CACHED_OPTIONS, look, ({ options }) => options.length + OVERHEAD);
  }

  /** As `SiteOptions.optionsFor`. */
  optionsFor(target: number, seen: Sightings): Sightings {
    const { sites, targets, types } = this.sensing.scene;
    const [x, y, z] = [targets.x[target], targets.y[target], targets.z[target]];
    const { options, variances } = this.cache.get(target);
    this.siteOptions.pinnedFor(target, seen);
    for (let i = 0; i < options.length; i++) {
      const type = options[i] % types.length;
      const site = (options[i] - type) / types.length;
      seen.add(sites.x[site] - x, sites.y[site] - y, sites.z[site] - z, variances ? variances[i] : 0, type, site, site);
    }
    return seen;
  }
}
