// The quick fixes that take a search. They are worked out when asked for, and each is checked before it is offered.
import { round } from '../geometry/point';
import type { Fix, Problem } from '../plan/problem';
import { placeOf, type Area, type Place, type Scene } from '../plan/scene';
import { decimalsFor } from '../plan/units';
import { formatLength, formatList, formatPoint } from '../plan/words';
import { Status, type Verdict } from '../coverage/judge';
import { SiteOptions } from '../coverage/site-options';
import { entryOf } from './problems/groups';
import { isBuried } from './problems/standing';
import { sitesAtAnotherHeight } from './remedies/another-height';
import { betterAim, easierImages } from './remedies/cameras';
import { fixesOf, looserRules } from './remedies/looser-rule';
import { newSitesFor, withMoreSites } from './remedies/new-sites';
import { ruleOf } from '../coverage/rule';
import { Sightings } from '../sensing/sightings';
import { Sensing } from '../sensing/sensing';
import { pointsOf } from '../coverage/area/judge-area';
import { bitmapOf, type Patch } from '../coverage/area/patches';
import { placeAt } from '../coverage/area/tiles';
import { formatSize } from './figures';
import { withPlacesOf } from './patches';
import { polygonsAround } from './remedies/nooks';

/** A generator's first few uncoverable targets are tried, as no site can help some. */
const TARGETS_TRIED = 5;
/** Of an area's uncoverable points, about this many are put to a looser rule. */
const MOST_PLACES = 2000;
/** Past this many patches, or this share of an area, they are not nooks: the sites or the rule are at fault. */
const MOST_NOOKS = 500;
const MOST_NOOK_SHARE = 0.25;

/** Where height is to be measured, new sites are also tried this far above the target, and this near the floor. */
const HIGH_METRES = 2;
const LOW_METRES = 0.2;

/** As high as the nearest site or, failing that, level with the target. A goal for height may need them high or low. */
function heightsFor(scene: Scene, target: number): number[] {
  const { sites, targets, floor, units } = scene;
  const neighbours = sites.index.nearest(targets.x[target], targets.y[target], 1).map((site) => sites.z[site]);
  const usual = [...neighbours, targets.z[target]];
  if (ruleOf(scene, target).spec.accuracy?.vertical === undefined) return [...new Set(usual)];
  const others = [targets.z[target] + HIGH_METRES * floor.metre, LOW_METRES * floor.metre];
  const highest = sites.z.reduce((a, b) => Math.max(a, b), 0);
  return [...new Set([...usual, highest, ...others.map((z) => round(z, decimalsFor(0.01, units)))])];
}

function addSites(sensing: Sensing, siteOptions: SiteOptions, target: number): Fix | undefined {
  const { scene } = sensing;
  const { targets, units } = scene;
  const needsHeight = ruleOf(scene, target).spec.accuracy?.vertical !== undefined;
  let best: Extract<Fix, { kind: 'append' }> | undefined;
  for (const z of heightsFor(scene, target)) {
    const points = newSitesFor(sensing, target, siteOptions.optionsFor(target, new Sightings()), z);
    if (!points || (best && points.length >= best.values.length)) continue;
    const values = points.map((at) => (z === 0 ? at : { at, height: z }));
    const changed = new Sensing(withMoreSites(scene, values));
    if (new SiteOptions(changed).uncoverableAmong([target]).length > 0) continue;
    const places = formatList(points.map((at) => formatPoint(...at, units)));
    const what =
      points.length > 2 ? `${points.length} sites` : `${points.length === 1 ? 'a site' : 'sites'} at ${places}`;
    const where = needsHeight ? `, ${formatLength(z, units)} above the floor,` : '';
    best = {
      kind: 'append',
      title: `Add ${what}${where} to make ${targets.id(target)} coverable`,
      path: ['sites'],
      values,
    };
    if (!needsHeight) break;
  }
  return best;
}

function remediesFor(scene: Scene, missed: number[]): Fix[] {
  const sensing = new Sensing(scene);
  const siteOptions = new SiteOptions(sensing);
  const needsHeight = ruleOf(scene, missed[0]).spec.accuracy?.vertical !== undefined;
  let added = needsHeight ? sitesAtAnotherHeight(scene, missed, heightsFor(scene, missed[0])) : undefined;
  for (const target of missed.slice(0, TARGETS_TRIED)) added ??= addSites(sensing, siteOptions, target);
  const easier = easierImages(scene, missed).flatMap((step) => fixesOf(scene, scene.targets.entry[missed[0]], step));
  return [...(added ? [added] : []), ...looserRules(scene, siteOptions, missed), ...easier];
}

/** The middles of the patches, and then their points, or an even share of them. */
function placesIn(area: Area, patches: Patch[]): Place[] {
  const stride = Math.ceil(pointsOf(patches) / MOST_PLACES);
  const places = patches.slice(0, MOST_PLACES).map(({ middle }) => placeAt(area, ...middle));
  let seen = 0;
  bitmapOf(patches, area.points).forEach((column, row) => {
    if (seen++ % stride === 0) places.push(placeAt(area, column, row));
  });
  return places;
}

function excludeNooks(scene: Scene, area: Area, patches: Patch[]): Fix[] {
  if (patches.length > MOST_NOOKS || pointsOf(patches) > MOST_NOOK_SHARE * area.count) return [];
  const title = `Exclude the uncoverable ${formatSize(pointsOf(patches) * area.spacing ** 2, scene.units)} from this area`;
  const own = entryOf(scene, 'targets', area.entry).exclude ? [] : ['area'];
  const path = ['targets', area.entry, ...own, 'exclude'];
  return [{ kind: 'append', title, path, values: polygonsAround(area, patches) }];
}

function areaFixes(scene: Scene, area: Area, patches: Patch[]): Fix[] {
  if (patches.length === 0) return [];
  const places = placesIn(area, patches);
  return [...remediesFor(withPlacesOf(scene, area, places), [...places.keys()]), ...excludeNooks(scene, area, patches)];
}

/** The middle of an entry's largest missed patch, or its first missed target. The uncovered come first. */
function missedPlace({ areas, targets }: Scene, verdict: Verdict, entry: number): Place | undefined {
  const area = areas.findIndex((own) => own.entry === entry);
  if (area >= 0) {
    const { uncovered, uncoverable } = verdict.areas[area];
    const patch = (uncovered.length > 0 ? uncovered : uncoverable).toSorted((a, b) => b.points - a.points).at(0);
    return patch && placeAt(areas[area], ...patch.middle);
  }
  const target = [Status.Uncovered, Status.Uncoverable]
    .map((status) => verdict.status.findIndex((own, t) => own === status && targets.entry[t] === entry))
    .find((found) => found >= 0);
  return target === undefined ? undefined : placeOf(targets, target);
}

/** A better aim, and ways to make a problem's entry coverable. The problem's own `fixes` are not repeated. */
export function coverageFixes(scene: Scene, verdict: Verdict, { code, path }: Problem): Fix[] {
  const entry = path[1];
  if ((code !== 'uncoverable' && code !== 'uncovered') || typeof entry !== 'number') return [];
  const place = missedPlace(scene, verdict, entry);
  return [...(place ? betterAim(scene, verdict, place) : []), ...coverableFixes(scene, verdict, entry)];
}

function coverableFixes(scene: Scene, verdict: Verdict, entry: number): Fix[] {
  const area = scene.areas.findIndex((own) => own.entry === entry);
  if (area >= 0) return areaFixes(scene, scene.areas[area], verdict.areas[area].uncoverable);
  const missed: number[] = [];
  scene.targets.entry.forEach((own, target) => {
    if (own === entry && verdict.status[target] === Status.Uncoverable && !isBuried(scene, target)) missed.push(target);
  });
  return missed.length === 0 || entryOf(scene, 'targets', entry).pairs ? [] : remediesFor(scene, missed);
}
