// A scene as the paper sees it (section 1.1): sites X, and targets T that can all be covered.
import { SiteOptions } from '../../coverage/site-options';
import { Sensing } from '../../sensing/sensing';
import { whoServesWhom, type Serving } from '../../sensing/serving';
import type { Point } from '../../geometry/point';
import type { Points, Scene, Sensor } from '../../plan/scene';
import { sensorOnSite } from '../../plan/sensors';
import { Stopped, type Control } from '../types';

export const indices = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

/** The targets that the sites can cover under the plan's own rule. */
export function coverableTargets(sensing: Sensing): number[] {
  const all = indices(sensing.scene.targets.count);
  const uncoverable = new Set(new SiteOptions(sensing).uncoverableAmong(all));
  return all.filter((target) => !uncoverable.has(target));
}

export const placesOf = ({ x, y }: Points, items: number[]): Point[] => items.map((i) => [x[i], y[i]]);

export const sensorsOn = (scene: Scene, sites: number[]): Sensor[] => sites.map((site) => sensorOnSite(scene, site));

/** Who would see whom with a sensor on every site, so that a sensor's index is its site. */
export const servingOfSites = (sensing: Sensing): Serving =>
  whoServesWhom(sensing, sensorsOn(sensing.scene, indices(sensing.scene.sites.count)));

export const sitesServing = ({ start, sensor }: Serving, target: number): Int32Array =>
  sensor.subarray(start[target], start[target + 1]);

export function stopIfCancelled(control: Control): void {
  if (control.cancelled()) throw new Stopped('Cancelled before there was a placement.');
}

/** Looking is most of the work of setting up, so each look heeds Cancel. */
export class WatchedSensing extends Sensing {
  constructor(
    scene: Scene,
    private readonly control: Control,
  ) {
    super(scene);
  }

  override servedBy(...asked: Parameters<Sensing['servedBy']>): ReturnType<Sensing['servedBy']> {
    stopIfCancelled(this.control);
    return super.servedBy(...asked);
  }

  override addSiteOptions(...asked: Parameters<Sensing['addSiteOptions']>): ReturnType<Sensing['addSiteOptions']> {
    stopIfCancelled(this.control);
    return super.addSiteOptions(...asked);
  }
}
