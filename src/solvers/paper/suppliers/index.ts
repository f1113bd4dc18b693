// Section 3, Theorems 3.2 and 3.3: no angle, and sensors within 1 + √3 times the range or the best radius.
import { rulesOf } from '../../../coverage/rule';
import type { Scene } from '../../../plan/scene';
import { decimalsFor } from '../../../plan/units';
import { formatLength, plural } from '../../../plan/words';
import { coverableAreas } from '../floor-watch';
import { coverableTargets, indices, sensorsOn, stopIfCancelled, WatchedSensing } from '../instance';
import { PointSet, vectorsOf } from '../point-set';
import type { Control, Method } from '../../types';
import { firstWitnesses, withWitnesses } from '../witnesses';
import { farthestPoint } from './farthest-point';
import { kSuppliers, type Supply } from './k-suppliers';
import { STRETCH, suppliersWithin } from './separated-clients';
import { serviceOf } from './service';

/** Every target that is left has enough sites in range, so neither theorem can come back empty-handed. */
function certain<T>(found: T | undefined): T {
  if (found === undefined) throw new Error('A coverable target has too few sites in range.');
  return found;
}

/** For a scene with no areas. With no `k`, `leastRadius` is the range: the promise is a multiple of it either way. */
function supply(scene: Scene, sites: PointSet, k: number | undefined, control: Control): Supply {
  const sensing = new WatchedSensing(scene, control);
  const [{ needed }] = rulesOf(scene);
  const targets = new PointSet(vectorsOf(scene.targets, coverableTargets(sensing)));
  stopIfCancelled(control);
  if (k !== undefined) return certain(kSuppliers(sites, targets, k, needed, control));

  const reach = sensing.limits[0].reach(0);
  const chosen = certain(suppliersWithin(sites, targets, reach, needed));
  const places = chosen.map((site) => sites.points[site]);
  return { chosen, radius: serviceOf(places, targets, needed, STRETCH * reach).worst().radius, leastRadius: reach };
}

/** Adds the worst served point of the areas to the witnesses, until that point too is served as promised. */
function supplyEverywhere(scene: Scene, k: number | undefined, control: Control): Supply {
  const sites = new PointSet(vectorsOf(scene.sites, indices(scene.sites.count)));
  const areas = coverableAreas(scene, control);
  for (let witnesses = firstWitnesses(scene); ;) {
    const found = supply(witnesses, sites, k, control);
    const places = found.chosen.map((site) => sites.points[site]);
    const worst = farthestPoint(areas, places, rulesOf(scene)[0].needed, found.radius, control);
    if (!worst) return found;
    if (worst.radius <= STRETCH * found.leastRadius) return { ...found, radius: worst.radius };
    witnesses = withWitnesses(witnesses, [worst.place]);
  }
}

export const suppliers: Method = (scene, { budget }, control) => {
  const k = budget === undefined ? undefined : Math.floor(budget);
  control.stage(k === undefined ? 'Covering separated targets' : 'Searching for the radius');
  const { chosen, radius, leastRadius } = supplyEverywhere(scene, k, control);
  const solution = { sensors: sensorsOn(scene, chosen), ending: 'done', radius } as const;
  // The range's tolerance is stretched too, so the radius can pass the promise by microns.
  if (k === undefined)
    return { ...solution, guarantee: { minAngle: 0, range: Math.max(radius, STRETCH * scene.rules[0].range) } };

  const step = 10 ** -decimalsFor(0.01, scene.units);
  const least = formatLength(Math.floor(leastRadius / step) * step, scene.units);
  const note = `No placement of ${plural(k, 'sensor')} has a radius under ${least}.`;
  return { ...solution, guarantee: { minAngle: 0, range: radius }, notes: [note] };
};
