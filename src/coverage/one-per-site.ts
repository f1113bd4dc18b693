// A site holds one sensor, so the information of its options must not be summed. These choose among them.
import type { Sightings } from '../sensing/sightings';
import { errorUnder, type Measure } from './measure';
import type { Rule } from './rule';

const DESCENT_PASSES = 4;
/** Choices tried in full before a target that the descent cannot cover is called uncoverable. */
const MOST_TRIED = 400;

/** The items of each site. */
function bySite(options: Sightings): number[][] {
  const sites: number[][] = [];
  for (let i = 0; i < options.count; i++) {
    if (options.isFirstOfSite(i)) sites.push([]);
    sites[sites.length - 1].push(i);
  }
  return sites;
}

/** Takes one type wherever it may go, then changes a site at a time while that lowers the measure. */
function descend(
  measure: Measure,
  options: Sightings,
  sites: number[][],
  type: number,
): { items: number[]; square: number } {
  const { size } = measure;
  const parts = new Float64Array(options.count * size);
  for (let i = 0; i < options.count; i++) measure.add(options, i, parts, i * size);
  const items = sites.map((own) => own.find((item) => options.type[item] === type) ?? own[0]);
  const [sum, trial] = [new Float64Array(size), new Float64Array(size)];
  for (const item of items) measure.add(options, item, sum, 0);
  let square = measure.square(sum);
  for (let pass = 0, before = NaN; pass < DESCENT_PASSES && square !== before; pass++) {
    before = square;
    sites.forEach((own, site) => {
      for (const item of own) {
        for (let k = 0; k < size; k++) trial[k] = sum[k] - parts[items[site] * size + k] + parts[item * size + k];
        if (item === items[site] || !(measure.square(trial) < square)) continue;
        [items[site], square] = [item, measure.square(trial)];
        sum.set(trial);
      }
    });
  }
  return { items, square };
}

/** One option at each site that together cover the target, by trying sites in turn with the rest left open. */
function tryEach(rule: Rule, options: Sightings, sites: number[][], budget: { left: number }): number[] | undefined {
  if (budget.left-- <= 0 || !rule.covers(options.only(sites.flat()))) return undefined;
  const open = sites.findIndex((own) => own.length > 1);
  if (open < 0) return sites.flat();
  for (const item of sites[open]) {
    const found = tryEach(rule, options, sites.with(open, [item]), budget);
    if (found) return found;
  }
  return undefined;
}

/** Whether a rule could lean on two types at one site: in one sum, or in the pairs left by different failures. */
const turnsOnTypes = ({ accuracy, spec }: Rule): boolean =>
  accuracy !== undefined || (spec.maxError < Infinity && spec.survive > 0 && !spec.pairs);

/**
 * The best that the sites can do for a target: one option at each, which covers it if any choice is found that does.
 * Where the choice does not matter, it is the options as they are.
 */
export function bestChoice(rule: Rule, options: Sightings): Sightings {
  if (!turnsOnTypes(rule) || options.siteCount() === options.count) return options;
  if (!rule.accuracy && !rule.covers(options)) return options;
  const sites = bySite(options);
  const measure = rule.accuracy?.measure ?? errorUnder(rule.spec, rule.types, rule.metre);
  let best = { items: [] as number[], square: NaN };
  for (const type of new Set(options.type.subarray(0, options.count))) {
    const found = descend(measure, options, sites, type);
    if (rule.covers(options.only(found.items))) return options.only(found.items);
    if (!(found.square >= best.square)) best = found;
  }
  const budget = { left: MOST_TRIED };
  const found = tryEach(rule, options, sites, budget);
  // The descent is a poor guide to pairs, so there a search that was cut short gives the benefit of the doubt.
  return !found && !rule.accuracy && budget.left < 0 ? options : options.only(found ?? best.items);
}

/** Whether some choice among the options covers the target. */
export const canCover = (rule: Rule, options: Sightings): boolean =>
  rule.covers(options) && (!turnsOnTypes(rule) || rule.covers(bestChoice(rule, options)));
