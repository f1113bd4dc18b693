import { Status, type Verdict } from '../coverage/judge';
import { bestChoice } from '../coverage/one-per-site';
import { densityFrom } from '../coverage/pixel-density';
import { rulesOf, type Failure, type Rule } from '../coverage/rule';
import { BURIED, Standing } from '../geometry/floor';
import { heedsWalls, placeOf, type Place, type Scene } from '../plan/scene';
import { capitalised, formatList, plural } from '../plan/words';
import { Sensing } from '../sensing/sensing';
import { seenBy } from '../sensing/serving';
import { Sightings } from '../sensing/sightings';
import { formatBeside } from './figures';
import { allSites, placedSensors, type Candidates, type SiteCandidates } from './reasons/candidates';
import { describeMisses, missesAround, nearMiss } from './reasons/misses';
import { wordsFor } from './requirements';
import type { Situation } from './requirements/words';

/** By `Status`. */
export const STATUS_NAMES = ['covered', 'uncovered', 'uncoverable'];

/** Says in a sentence or two, with the numbers, why a target has its status. */
export class Explainer {
  private readonly sensing: Sensing;
  private readonly sensors: Candidates;
  private sites?: SiteCandidates;
  /** The placement has sensors that the sites cannot account for. */
  private readonly offSite: boolean;

  constructor(
    private readonly scene: Scene,
    private readonly verdict: Verdict,
  ) {
    this.sensing = new Sensing(scene);
    this.sensors = placedSensors(verdict.sensors);
    this.offSite = verdict.sensors.some(({ site, pinned }) => site < 0 && (!pinned || scene.sites.count === 0));
  }

  explain(target: number): string {
    const { scene, verdict } = this;
    const seen = seenBy(new Sightings(), scene, verdict.sensors, verdict.serving, target);
    return this.explainAt(placeOf(scene.targets, target), verdict.status[target], seen);
  }

  /** For a place that is no target, such as a point of an area. */
  explainPlace(place: Place, status: number): string {
    return this.explainAt(place, status, this.sensing.addLinks(this.verdict.sensors, place, new Sightings()));
  }

  /**
   * What covers a covered place, what the placement lacks for an uncovered one, and the sites for an uncoverable one.
   * `seen` holds the verdict's sensors that serve it, as `addSensor` numbers them.
   */
  explainAt(place: Place, status: number, seen: Sightings): string {
    const rule = rulesOf(this.scene)[place.rule];
    if (status === Status.Covered) return this.whyCovered(rule, seen);
    if (status === Status.Uncovered) return this.whyMissed(place, rule, seen, this.sensors);

    const { spec } = rule;
    const { standing } = place.spot;
    if (standing & BURIED && heedsWalls(spec)) {
      return `It is ${standing & Standing.InHole ? 'inside a hole' : 'outside the outline'}, where nothing sees it.`;
    }
    const sites = (this.sites ??= allSites(this.sensing));
    const bySites = this.whyMissed(place, rule, bestChoice(rule, sites.optionsAt(place)), sites);
    return this.offSite && !spec.pairs ? `${this.whyMissed(place, rule, seen, this.sensors)} ${bySites}` : bySites;
  }

  private situation(rule: Rule, all: Sightings, candidates: Candidates, lost: number[] = []): Situation {
    const seen = all.without(lost);
    const isAnchor = (item: number): boolean => {
      const { rangeError, arrivalError, bearingError } = rule.types[seen.type[item]];
      return Boolean(rangeError ?? arrivalError) && !bearingError;
    };
    const noun = candidates.noun === 'sensor' && seen.items().every(isAnchor) ? 'anchor' : candidates.noun;
    const name = (item: number): string => candidates.name(seen.site[item]);
    return { rule, units: this.scene.units, seen, noun, afterLoss: lost.length > 0, name };
  }

  private whyCovered(rule: Rule, seen: Sightings): string {
    const situation = this.situation(rule, seen, this.sensors);
    // The last requirement says the most.
    const requirements = rule.requirements.length > 0 ? rule.requirements.toReversed() : [rule.pair];
    const clauses = requirements.flatMap((requirement) => wordsFor(requirement).reached(requirement, situation) ?? []);
    const { minPixelDensity, minSensors } = rule.spec;
    const density = minPixelDensity ? densityFrom(seen, minSensors, rule.types, rule.metre) : NaN;
    if (minPixelDensity && density < Infinity) {
      const from = minSensors > 1 ? `or more from ${minSensors} cameras` : 'from the sharpest camera';
      clauses.push(`it gets ${formatBeside(density, [minPixelDensity], 0)} px/m ${from}`);
    }
    const reached =
      clauses.length > 0
        ? sentence(clauses.join('; '))
        : `${plural(seen.count, 'sensor')} ${seen.count === 1 ? 'is' : 'are'} in sight.`;
    const { survive } = rule.spec;
    return survive === 0 ? reached : `${reached} It stays covered after any ${plural(survive, 'failure')}.`;
  }

  private whyMissed(place: Place, rule: Rule, seen: Sightings, candidates: Candidates): string {
    if (candidates.size === 0)
      return candidates.noun === 'site' ? 'The plan has no sites.' : 'No sensor is placed yet.';
    if (rule.spec.pairs) return this.whyNoListedPair(rule, rule.spec.pairs, seen, candidates);
    const count = seen.siteCount();
    // A fault that is there already says more than a missing spare, and a missing spare more than what its loss does.
    const failures = count < rule.needed - rule.spec.survive ? [] : rule.failures(seen);
    const asItIs = failures.filter(({ lost }) => lost.length === 0);
    if (count < rule.needed && asItIs.length === 0) return this.whyTooFew(place, rule, seen, candidates);

    const told = asItIs.length > 0 ? asItIs : failures;
    const faults = told.map((failure) => this.whyFails(failure, rule, seen, candidates));
    if (faults.length === 0) faults.push('No one choice of types at the sites was found that covers it.');
    const misses = missesAround(this.sensing, place, candidates, seen);
    const nearly = nearMiss(this.sensing, rule, place, misses, candidates, seen);
    if (nearly) return [...faults, nearly].join(' ');
    // These are the misses that a drawing does not show.
    const list = misses.list.filter(({ cause }) => cause === 'faded' || cause === 'measures-nothing');
    const unseen = describeMisses({ ...misses, list }, candidates, true).map((clause) => `${clause}.`);
    return [...faults, ...unseen].join(' ');
  }

  private whyFails({ requirement, lost }: Failure, rule: Rule, seen: Sightings, candidates: Candidates): string {
    const fault = wordsFor(requirement).fault(requirement, this.situation(rule, seen, candidates, lost));
    return sentence(`${ifLost(lost, candidates)}${fault}`);
  }

  private whyTooFew(place: Place, rule: Rule, seen: Sightings, candidates: Candidates): string {
    const count = seen.siteCount();
    const misses = missesAround(this.sensing, place, candidates, seen);
    const { minSensors, survive, lineOfSight } = rule.spec;
    const subject = count === 0 ? `no ${candidates.noun}` : `only ${plural(count, candidates.noun)}`;
    const onlyWalls = lineOfSight && misses.list.length > 0 && misses.list.every(({ cause }) => cause === 'wall');
    const verb = onlyWalls ? `${count > 1 ? 'are' : 'is'} in sight` : count > 1 ? 'serve it' : 'serves it';
    const clauses = describeMisses(misses, candidates, count > 0);
    if (clauses.length === 0 && count < candidates.size) {
      clauses.push(count === 0 ? 'all are out of range' : 'the rest are out of range');
    }
    const found = sentence([`${subject} ${verb}`, ...clauses].join('; '));
    const working = rule.needed - survive;
    const keenest = rule.requirements.findLast(({ fewest }) => fewest === working && fewest > minSensors);
    const purpose = keenest ? ` ${wordsFor(keenest).purpose}` : '';
    if (survive === 0) return working <= 2 && !keenest ? found : `${found} The rule needs ${working}${purpose}.`;
    return `${found} The rule needs ${rule.needed}, so that ${working} ${working === 1 ? 'is' : 'are'} left${purpose} after ${plural(survive, 'failure')}.`;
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

const sentence = (words: string): string => `${capitalised(words)}.`;

function ifLost(lost: number[], candidates: Candidates): string {
  if (lost.length === 0) return '';
  return `if ${formatList(lost.map((site) => candidates.name(site)))} ${lost.length === 1 ? 'fails' : 'fail'}, `;
}
