// Where the written placement and the sites disagree.
import { asEntry } from '../../plan/entries';
import type { PlacementEntry } from '../../plan/format';
import type { Fix, Problem } from '../../plan/problem';
import type { Scene, Sensor } from '../../plan/scene';
import { hasOneOption } from '../../plan/sensors';
import { formatLength, formatNumber } from '../../plan/words';
import { capped, describeGroup, groupsOf, pathOf, formatPointCount } from './groups';

/** Why a site at the very same place is not this sensor's. */
function whyNotOnSite({ sites, floor, types, units }: Scene, { x, y, type }: Sensor, held: Set<number>): string {
  const site = sites.index.nearest(x, y, 1, floor.onEdge).at(0);
  if (site === undefined) return '';
  const id = sites.id(site);
  if (held.has(site)) return `: site ${id} already holds a sensor`;
  if (!sites.types(site).includes(type)) return `: site ${id} does not take "${types[type].name}"`;
  return `: site ${id} is at a height of ${formatLength(sites.z[site], units)}`;
}

function pin({ plan }: Scene, { entry, id }: Sensor): Fix {
  const item = plan.placement?.[entry];
  const title = `Pin ${id}, so that solving keeps it`;
  if (!Array.isArray(item)) return { kind: 'set', title, path: ['placement', entry, 'fixed'], value: true };
  return { kind: 'set', title, path: ['placement', entry], value: { ...asEntry<PlacementEntry>(item), fixed: true } };
}

function offSiteProblems(scene: Scene, written: Set<number>): Problem[] {
  return capped(
    scene.placement.filter(({ site, pinned }) => site < 0 && !pinned),
    (sensor): Problem => {
      const { id, x, y, z, entry } = sensor;
      const site = z === 0 ? [x, y] : { at: [x, y], height: z };
      return {
        severity: 'hint',
        code: 'off-site',
        message: `Sensor ${id} is on no site${whyNotOnSite(scene, sensor, written)}. It counts, but a solve will replace it unless it has "fixed": true.`,
        path: ['placement', entry],
        fixes: [
          pin(scene, sensor),
          { kind: 'append', title: `Add a site under ${id}`, path: ['sites'], values: [site] },
        ],
      };
    },
    (left) => `${formatNumber(left.length)} more sensors are on no site`,
  );
}

function fixedSiteProblems(scene: Scene, written: Set<number>): Problem[] {
  const state = 'fixed but missing from the placement';
  return capped(
    groupsOf(scene, 'sites', (site) => scene.sites.fixed[site] === 1 && !written.has(site)),
    (group): Problem => {
      const counts = hasOneOption(scene, group.first);
      const effect = counts ? 'counts all the same' : 'does not count until the placement gives its type and heading';
      return {
        severity: counts ? 'hint' : 'warning',
        code: 'fixed-site-missing',
        message: `${describeGroup(scene, 'sites', group, state)}. Its sensor ${effect}. A solve writes it in.`,
        path: pathOf(scene, 'sites', group.entry),
        fixes: [{ kind: 'solve' }],
      };
    },
    (left) => `${formatPointCount(left)} more sites are ${state}`,
  );
}

export function placementProblems(scene: Scene): Problem[] {
  const written = new Set(scene.placement.filter(({ entry }) => entry >= 0).map(({ site }) => site));
  return written.size === 0 ? [] : [...offSiteProblems(scene, written), ...fixedSiteProblems(scene, written)];
}
