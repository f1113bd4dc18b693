// Section 3, Theorems 3.2 and 3.3: no angle, and sensors within 1 + √3 times the range or the best radius.
import { rulesOf } from '../../../coverage/rule';
import { Sensing } from '../../../sensing/sensing';
import { decimalsFor } from '../../../plan/units';
import { formatLength, plural } from '../../../plan/words';
import { coverableTargets, indices, sensorsOn, stopIfCancelled } from '../instance';
import { PointSet, vectorsOf } from '../point-set';
import type { Method, Solution } from '../../types';
import { kSuppliers } from './k-suppliers';
import { STRETCH, suppliersWithin } from './separated-clients';
import { serviceOf } from './service';

/** Every target that is left has enough sites in range, so neither theorem can come back empty-handed. */
function certain<T>(found: T | undefined): T {
  if (found === undefined) throw new Error('A coverable target has too few sites in range.');
  return found;
}

export const suppliers: Method = (scene, { budget }, control) => {
  const sensing = new Sensing(scene);
  const [[rule], [limits]] = [rulesOf(scene), sensing.limits];
  const sites = new PointSet(vectorsOf(scene.sites, indices(scene.sites.count)));
  const targets = new PointSet(vectorsOf(scene.targets, coverableTargets(sensing)));
  const solution = (chosen: number[], radius: number, range: number): Solution => ({
    sensors: sensorsOn(scene, chosen),
    ending: 'done',
    guarantee: { minAngle: 0, range },
    radius,
  });
  stopIfCancelled(control);

  if (budget !== undefined) {
    control.stage('Searching for the radius');
    const k = Math.floor(budget);
    const { chosen, radius, leastRadius } = certain(kSuppliers(sites, targets, k, rule.needed, control));
    const step = 10 ** -decimalsFor(0.01, scene.units);
    const least = formatLength(Math.floor(leastRadius / step) * step, scene.units);
    const note = `No placement of ${plural(k, 'sensor')} has a radius under ${least}.`;
    return { ...solution(chosen, radius, radius), notes: [note] };
  }

  control.stage('Covering separated targets');
  const chosen = certain(suppliersWithin(sites, targets, limits.reach(0), rule.needed));
  const places = chosen.map((site) => sites.points[site]);
  const { radius } = serviceOf(places, targets, rule.needed, STRETCH * limits.reach(0)).worst();
  // The range's tolerance is stretched too, so the radius can pass the promise by microns.
  return solution(chosen, radius, Math.max(radius, STRETCH * rule.spec.range));
};
