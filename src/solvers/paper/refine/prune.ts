// Not in the paper. The next round asks only that this round's angle is met, so sensors that it does not need can go.
import type { Rule } from '../../../coverage/rule';
import { Sightings } from '../../../sensing/sightings';
import type { Sensing } from '../../../sensing/sensing';
import { addSensor, whoServesWhom } from '../../../sensing/serving';
import type { FloorWatch } from '../floor-watch';
import { sensorsOn, sitesServing } from '../instance';

/** Tries to drop each of `sites` in turn, and gives those that the targets and the watched floor need to meet `rule`. */
export function prune(sensing: Sensing, rule: Rule, targets: number[], sites: number[], watch: FloorWatch): number[] {
  const sensors = sensorsOn(sensing.scene, sites);
  const serving = whoServesWhom(sensing, sensors);
  const dropped = new Uint8Array(sites.length);
  const seen = new Sightings();
  /** A target leans on the sensors that last proved it covered, and is looked at again only when one is to go. */
  const leaning = sites.map((): number[] => []);

  const prove = (target: number): boolean => {
    const candidates = sitesServing(serving, target);
    seen.clear();
    // The last sensors are the likeliest to stay.
    for (let i = candidates.length - 1; i >= 0; i--) {
      if (dropped[candidates[i]]) continue;
      addSensor(seen, sensing.scene, target, sensors[candidates[i]], candidates[i]);
      const last = seen.count - 1;
      let partner = 0;
      while (partner < last && !rule.pair.isGood(seen, partner, last)) partner++;
      if (partner === last && rule.needed > 1) continue;
      for (const item of new Set([partner, last])) leaning[seen.ref[item]].push(target);
      return true;
    }
    return false;
  };

  targets.forEach(prove);
  return sites.filter((site, sensor) => {
    dropped[sensor] = 1;
    if (!leaning[sensor].every(prove) || !watch.dropIfSpare(site)) dropped[sensor] = 0;
    return !dropped[sensor];
  });
}
