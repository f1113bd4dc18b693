// The quick fixes that take a search. They are worked out when asked for, and each is checked before it is offered.
import { canCover } from '../coverage/one-per-site';
import { buildScene } from '../plan/build-scene';
import type { Fix, Problem } from '../plan/problem';
import type { Scene } from '../plan/scene';
import { formatList, formatPoint } from '../plan/words';
import { Status, type Verdict } from '../coverage/judge';
import { SiteOptions } from '../coverage/site-options';
import { entryOf, isGenerator } from './problems/groups';
import { isBuried } from './problems/standing';
import { newSitesFor } from './remedies/new-sites';
import { Rule, ruleOf } from '../coverage/rule';
import { Sightings } from '../sensing/sightings';
import { Sensing } from '../sensing/sensing';

/** A generator's first few uncoverable targets are tried, as no site can help some. */
const TARGETS_TRIED = 5;

function addSites(sensing: Sensing, siteOptions: SiteOptions, target: number): Fix | undefined {
  const { scene } = sensing;
  const { plan, sites, targets, units } = scene;
  // Mount it as high as its neighbour or, failing that, level with the target.
  const neighbours = sites.index.nearest(targets.x[target], targets.y[target], 1).map((site) => sites.z[site]);
  for (const z of new Set([...neighbours, targets.z[target]])) {
    const points = newSitesFor(sensing, target, siteOptions.optionsFor(target, new Sightings()), z);
    if (!points) continue;
    const values = points.map((at) => (z === 0 ? at : { at, height: z }));
    const changed = new Sensing(buildScene({ ...plan, sites: [...plan.sites, ...values] }));
    if (new SiteOptions(changed).uncoverableAmong([target]).length > 0) continue;
    const places = formatList(points.map((at) => formatPoint(...at, units)));
    const what =
      points.length > 2 ? `${points.length} sites` : `${points.length === 1 ? 'a site' : 'sites'} at ${places}`;
    return { kind: 'append', title: `Add ${what} to make ${targets.id(target)} coverable`, path: ['sites'], values };
  }
  return undefined;
}

/** The greatest whole angle at which the sites cover all those of the targets that a lower angle helps. */
function reachableAngle(sensing: Sensing, siteOptions: SiteOptions, missed: number[]): number | undefined {
  const { types, floor } = sensing.scene;
  const { spec } = ruleOf(sensing.scene, missed[0]);
  const at = (minAngle: number): Rule => new Rule({ ...spec, minAngle }, types, floor.metre);
  const seen = new Sightings();
  let angle: number | undefined;
  for (const target of spec.minAngle > 1 ? missed : []) {
    if (!canCover(at(1), siteOptions.optionsFor(target, seen))) continue;
    angle ??= Math.ceil(spec.minAngle) - 1;
    while (!canCover(at(angle), seen)) angle--;
  }
  return angle;
}

function lowerAngle(scene: Scene, entry: number, minAngle: number): Fix[] {
  const item = scene.plan.targets[entry];
  const title = `Lower minAngle to ${minAngle}°`;
  const only = `${title} for ${isGenerator(scene, 'targets', entry) ? 'these targets' : 'this target'} only`;
  const own: Fix = Array.isArray(item)
    ? { kind: 'set', title: only, path: ['targets', entry], value: { at: item, coverage: { minAngle } } }
    : { kind: 'set', title: only, path: ['targets', entry, 'coverage', 'minAngle'], value: minAngle };
  if (entryOf(scene, 'targets', entry).coverage?.minAngle !== undefined) return [own];
  const all = `${title}, which the sites can reach`;
  return [{ kind: 'set', title: all, path: ['coverage', 'minAngle'], value: minAngle }, own];
}

/** Ways to make the uncoverable targets of a problem's entry coverable. The problem's own `fixes` are not repeated. */
export function coverageFixes(scene: Scene, verdict: Verdict, { code, path }: Problem): Fix[] {
  const entry = path[1];
  if ((code !== 'uncoverable' && code !== 'uncovered') || typeof entry !== 'number') return [];
  const missed: number[] = [];
  scene.targets.entry.forEach((own, target) => {
    if (own === entry && verdict.status[target] === Status.Uncoverable && !isBuried(scene, target)) missed.push(target);
  });
  if (missed.length === 0 || entryOf(scene, 'targets', entry).pairs) return [];

  const sensing = new Sensing(scene);
  const siteOptions = new SiteOptions(sensing);
  let added: Fix | undefined;
  for (const target of missed.slice(0, TARGETS_TRIED)) added ??= addSites(sensing, siteOptions, target);
  const angle = reachableAngle(sensing, siteOptions, missed);
  return [...(added ? [added] : []), ...(angle === undefined ? [] : lowerAngle(scene, entry, angle))];
}
