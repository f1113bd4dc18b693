// Section 1.3: set cover over pairs, the baseline. It takes the pair that covers the most open targets until none is
// left, which uses O(OPT · log n) times the fewest sensors.
import { rulesOf } from '../../../coverage/rule';
import type { Scene } from '../../../plan/scene';
import { Sensing } from '../../../sensing/sensing';
import type { Control, Method } from '../../types';
import { coverableAreas, FloorWatch } from '../floor-watch';
import { sensorsOn, stopIfCancelled, WatchedSensing } from '../instance';
import { chooseEverywhere, firstWitnesses } from '../witnesses';
import { OpenTargets } from './open-targets';

function choosePairs(scene: Scene, held: number[], control: Control): number[] {
  const open = new OpenTargets(new WatchedSensing(scene, control));
  for (const site of held) open.choose(site);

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
  return open.chosen;
}

export const pairGreedy: Method = (scene, _, control) => {
  control.stage('Choosing pairs');
  const areas = coverableAreas(scene, control);
  const { added } = chooseEverywhere(
    firstWitnesses(scene),
    [],
    (witnesses, held) => choosePairs(witnesses, held, control),
    () => new FloorWatch(new Sensing(scene), areas, ({ rule }) => rulesOf(scene)[rule], control),
  );
  return { sensors: sensorsOn(scene, added), ending: 'done' };
};
