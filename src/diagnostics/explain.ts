import { BURIED, Standing } from '../geometry/floor';
import type { Scene } from '../plan/scene';
import { formatList, formatNumber, plural } from '../plan/words';
import { degreesApart } from './figures';
import { Status, type Verdict } from '../coverage/judge';
import { describeMisses, missesAround, nearMiss } from './reasons/misses';
import { pairFault } from './reasons/pair';
import { placedSensors, allSites, type Candidates } from './reasons/candidates';
import { ruleOf, type Rule } from '../coverage/rule';
import type { Sightings } from '../sensing/sightings';
import { Sensing } from '../sensing/sensing';

/** By `Status`. */
export const STATUS_NAMES = ['covered', 'uncovered', 'uncoverable'];

/** Says in a sentence or two, with the numbers, why a target has its status. */
export class Explainer {
  private readonly sensing: Sensing;
  private readonly sensors: Candidates;
  private sites?: Candidates;
  /** The placement has sensors that the sites cannot account for. */
  private readonly offSite: boolean;

  constructor(
    private readonly scene: Scene,
    private readonly verdict: Verdict,
  ) {
    this.sensing = new Sensing(scene);
    this.sensors = placedSensors(scene, verdict);
    this.offSite = verdict.sensors.some(({ site, pinned }) => site < 0 && (!pinned || scene.sites.count === 0));
  }

  /** What covers a covered target, what the placement lacks for an uncovered one, and the sites for an uncoverable one. */
  explain(target: number): string {
    const status = this.verdict.status[target];
    if (status === Status.Covered) return this.whyCovered(target);
    if (status === Status.Uncovered) return this.whyMissed(target, this.sensors);

    const { spec } = ruleOf(this.scene, target);
    const { standing } = this.scene.targets.spots[target];
    if (standing & BURIED && spec.lineOfSight && !spec.pairs) {
      return `It is ${standing & Standing.InHole ? 'inside a hole' : 'outside the outline'}, where nothing sees it.`;
    }
    const bySites = this.whyMissed(target, (this.sites ??= allSites(this.sensing)));
    return this.offSite && !spec.pairs ? `${this.whyMissed(target, this.sensors)} ${bySites}` : bySites;
  }

  private whyCovered(target: number): string {
    const seen = this.sensors.sightingsOf(target);
    const pair = ruleOf(this.scene, target).bestPair(seen);
    if (!pair) return `${plural(seen.count, 'sensor')} ${seen.count === 1 ? 'is' : 'are'} in sight.`;
    const names = formatList(pair.map((i) => this.sensors.name(seen.site[i])));
    return `The best pair, ${names}, is ${formatNumber(degreesApart(seen, ...pair), 0)}° apart.`;
  }

  private whyMissed(target: number, candidates: Candidates): string {
    if (candidates.size === 0)
      return candidates.noun === 'site' ? 'The plan has no sites.' : 'No sensor is placed yet.';
    const rule = ruleOf(this.scene, target);
    const seen = candidates.sightingsOf(target);
    if (rule.spec.pairs) return this.whyNoListedPair(rule, rule.spec.pairs, seen, candidates);
    const count = seen.siteCount();
    const failsAsItIs = count >= rule.spec.minSensors && !rule.pair.isTrivial && !rule.pair.holds(seen);
    if (count < rule.needed && !failsAsItIs) return this.whyTooFew(target, rule, seen, candidates);
    return [this.whyNoPair(rule, seen, candidates), nearMiss(this.sensing, rule, target, candidates, seen)]
      .join(' ')
      .trimEnd();
  }

  private whyTooFew(target: number, rule: Rule, seen: Sightings, candidates: Candidates): string {
    const count = seen.siteCount();
    const misses = missesAround(this.sensing, target, candidates, seen);
    const { minSensors, survive, lineOfSight } = rule.spec;
    const subject = count === 0 ? `no ${candidates.noun}` : `only ${plural(count, candidates.noun)}`;
    const onlyWalls = lineOfSight && misses.list.length > 0 && misses.list.every(({ cause }) => cause === 'wall');
    const verb = onlyWalls ? `${count > 1 ? 'are' : 'is'} in sight` : count > 1 ? 'serve it' : 'serves it';
    const clauses = describeMisses(misses, candidates, count > 0);
    if (clauses.length === 0 && count < candidates.size) {
      clauses.push(count === 0 ? 'all are out of range' : 'the rest are out of range');
    }
    const found = sentence([`${subject} ${verb}`, ...clauses].join('; '));
    if (survive === 0) return minSensors <= 2 ? found : `${found} The rule needs ${minSensors}.`;
    return `${found} The rule needs ${rule.needed}, so that ${minSensors} ${minSensors === 1 ? 'is' : 'are'} left after ${plural(survive, 'failure')}.`;
  }

  private whyNoPair(rule: Rule, seen: Sightings, candidates: Candidates): string {
    const lost = rule.pair.fatalLoss(seen, rule.spec.survive) ?? [];
    const left = seen.without(lost);
    const fault = pairFault(rule, left, this.scene.units);
    if (!fault) return sentence(`${ifLost(lost, candidates)}no pair is left`);
    const names = formatList([fault.first, fault.second].map((i) => candidates.name(left.site[i])));
    const pair = `the best pair${candidates.noun === 'site' ? ' of sites' : ''}${lost.length > 0 ? ' left' : ''}`;
    return sentence(`${ifLost(lost, candidates)}${pair}, ${names}, ${fault.why}`);
  }

  private whyNoListedPair(rule: Rule, pairs: [number, number][], seen: Sightings, candidates: Candidates): string {
    const lost = rule.pair.fatalLoss(seen, rule.spec.survive) ?? [];
    if (lost.length > 0) return sentence(`${ifLost(lost, candidates)}no listed pair is left`);
    const held = new Set(seen.site.subarray(0, seen.count));
    const usable = pairs.filter(([a, b]) => a !== b);
    const pair = usable.find(([a, b]) => held.has(a) || held.has(b)) ?? usable.at(0);
    if (!pair) return 'No listed pair names two different sites.';
    const names = (sites: number[]): string => formatList(sites.map((site) => this.scene.sites.id(site)));
    const empty = pair.filter((site) => !held.has(site));
    return `No listed pair has both its sensors; the pair ${names(pair)} lacks ${empty.length === 1 ? names(empty) : 'both'}.`;
  }
}

const sentence = (words: string): string => `${words[0].toUpperCase()}${words.slice(1)}.`;

function ifLost(lost: number[], candidates: Candidates): string {
  if (lost.length === 0) return '';
  return `if ${formatList(lost.map((site) => candidates.name(site)))} ${lost.length === 1 ? 'fails' : 'fail'}, `;
}
