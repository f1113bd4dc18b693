// Section 1.3: set cover over pairs, the baseline. It takes the pair that covers the most open targets until none is
// left, which uses O(OPT · log n) times the fewest sensors.
import { Sensing } from '../../../sensing/sensing';
import { sensorsOn, stopIfCancelled } from '../instance';
import type { Method } from '../../types';
import { OpenTargets } from './open-targets';

export const pairGreedy: Method = (scene, _, control) => {
  control.stage('Choosing pairs');
  const open = new OpenTargets(new Sensing(scene));

  // A pair's gain only falls. So each site waits under its last known gain, and is counted again only when that is the
  // highest left: if the count still stands, no pair beats it.
  const waiting: number[][] = [];
  const wait = (site: number, gain: number): unknown => (waiting[gain] ??= []).push(site);
  open.servedCount.forEach((count, site) => wait(site, count));

  for (let most = waiting.length - 1; most > 0; most--) {
    for (const site of waiting[most] ?? []) {
      stopIfCancelled(control);
      if (open.servedCount[site] < most) {
        wait(site, open.servedCount[site]);
        continue;
      }
      const { partner, gain } = open.bestPartner(site);
      if (gain === most) [site, partner].forEach((chosen) => open.choose(chosen));
      wait(site, gain);
    }
  }
  return { sensors: sensorsOn(scene, open.chosen), ending: 'done' };
};
