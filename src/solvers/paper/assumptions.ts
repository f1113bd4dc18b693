// What each of the paper's guarantees assumes of a plan (its model is in section 1.1).
import { ruleSpec } from '../../plan/build-scene';
import { asEntry, asObstacle, type PointEntry } from '../../plan/entries';
import type { CoverageOverride, MethodName, PlacementEntry, Plan } from '../../plan/format';
import type { JsonPath } from '../../plan/problem';
import type { RuleSpec } from '../../plan/scene';
import { plural } from '../../plan/words';
import type { Settings } from '../types';

interface Breach {
  path: JsonPath;
  /** Follows the method's name. */
  reason: string;
  /** A way out other than `auto`. */
  or?: string;
}

type Assumption = (plan: Plan, settings: Settings) => Breach | undefined;
type RuleKey = keyof CoverageOverride;

const asEntries = (list: Plan['sites'] | Plan['targets']): PointEntry[] =>
  list.map((item) => asEntry<PointEntry>(item));

const noGuarantee = (path: JsonPath, what = `"${path.at(-1)}"`): Breach => ({
  path,
  reason: `has no guarantee with ${what}`,
});

/** A rule with its defaults, and with values that ask nothing for the keys that have none. */
const filled = (coverage: Plan['coverage']): RuleSpec => ruleSpec({ maxGap: 360, minSpread: 0, ...coverage });

const DEFAULTS = filled({});

/** These keys of the rule keep their defaults, for every target. */
const without =
  (...keys: RuleKey[]): Assumption =>
  (plan) => {
    const isSet = (coverage: CoverageOverride | undefined, key: RuleKey): boolean =>
      (coverage?.[key] ?? DEFAULTS[key]) !== DEFAULTS[key];
    const targets = asEntries(plan.targets);
    for (const key of keys) {
      const what = key === 'minSensors' ? '"minSensors" other than 2' : undefined;
      if (isSet(plan.coverage, key)) return noGuarantee(['coverage', key], what);
      const target = targets.findIndex(({ coverage }) => isSet(coverage, key));
      if (target >= 0) return noGuarantee(['targets', target, 'coverage', key], what);
    }
    return undefined;
  };

const oneRule: Assumption = (plan) => {
  const rule = filled(plan.coverage);
  for (const [target, { pairs, coverage = {} }] of asEntries(plan.targets).entries()) {
    if (pairs) return { ...noGuarantee(['targets', target, 'pairs'], 'listed "pairs"'), or: '"pair-greedy"' };
    const key = (Object.keys(coverage) as RuleKey[]).find((name) => coverage[name] !== rule[name]);
    if (key) return noGuarantee(['targets', target, 'coverage', key], `a target's own "coverage" ("${key}")`);
  }
  return undefined;
};

const angleUpTo60: Assumption = ({ coverage }) =>
  (coverage.minAngle ?? 0) > 60 ? noGuarantee(['coverage', 'minAngle'], '"minAngle" above 60°') : undefined;

const oneAllRoundType: Assumption = ({ sensors = {} }) => {
  const types = Object.entries(sensors);
  if (types.length > 1) return noGuarantee(['sensors'], 'several types in "sensors"');
  const [name] = types.find(([, type]) => (type.fieldOfView ?? 360) < 360) ?? [];
  return name === undefined ? undefined : noGuarantee(['sensors', name, 'fieldOfView'], '"fieldOfView" in "sensors"');
};

const noRangeOfType: Assumption = ({ sensors = {} }) => {
  const [name] = Object.entries(sensors).find(([, type]) => type.range !== undefined) ?? [];
  if (name === undefined) return undefined;
  return { ...noGuarantee(['sensors', name, 'range'], 'a "range" in "sensors"'), or: 'move it to "coverage"' };
};

const equalCosts: Assumption = (plan) => {
  const sites = asEntries(plan.sites);
  const usual = plan.sensors ? 0 : 1;
  if (sites.every(({ cost = usual }) => cost === (sites[0].cost ?? usual))) return undefined;
  const site = sites.findIndex(({ cost = usual }) => cost !== usual);
  return { path: ['sites', site, 'cost'], reason: 'counts sensors, and has no guarantee when sites differ in "cost"' };
};

const nothingFixed: Assumption = ({ sites, placement = [] }) => {
  const site = asEntries(sites).findIndex(({ fixed }) => fixed);
  if (site >= 0) return noGuarantee(['sites', site, 'fixed'], 'a "fixed" site');
  const sensor = placement.findIndex((item) => asEntry<PlacementEntry>(item).fixed);
  return sensor < 0 ? undefined : noGuarantee(['placement', sensor, 'fixed'], 'a "fixed" sensor');
};

const noBudget: Assumption = (_, { budget }) =>
  budget === undefined ? undefined : { ...noGuarantee(['solver', 'budget'], 'a "budget"'), or: 'leave it out' };

/** Whether anything can block a sight line. */
export function hasWalls({ floorplan = {}, coverage }: Plan): boolean {
  const { outline, holes = [], walls = [] } = floorplan;
  return coverage.lineOfSight !== false && (outline !== undefined || holes.length + walls.length > 0);
}

const noWalls: Assumption = (plan) =>
  hasWalls(plan)
    ? { ...noGuarantee(['floorplan'], 'the walls of a "floorplan"'), or: 'set "lineOfSight" to false' }
    : undefined;

/** Heights do no harm until they change who serves whom: through a slant range, or a view over an obstacle. */
const flat: Assumption = (plan) => {
  for (const list of hasWalls(plan) ? (['holes', 'walls'] as const) : []) {
    const low = (plan.floorplan?.[list] ?? []).findIndex((item) => asObstacle(item).height < Infinity);
    if (low >= 0) return noGuarantee(['floorplan', list, low, 'height'], `an obstacle's "height"`);
  }
  const heights = new Set([...asEntries(plan.sites), ...asEntries(plan.targets)].map(({ height = 0 }) => height));
  if (plan.coverage.range === undefined || heights.size < 2) return undefined;
  const list = asEntries(plan.sites).some(({ height }) => height) ? 'sites' : 'targets';
  const entry = asEntries(plan[list]).findIndex(({ height }) => height);
  return noGuarantee([list, entry, 'height'], 'a "range" between points that differ in "height"');
};

const hasRange: Assumption = ({ coverage }) =>
  coverage.range === undefined ? { path: ['coverage'], reason: 'needs a "range"', or: '"refine"' } : undefined;

const rangeOrBudget: Assumption = ({ coverage }, { budget }) => {
  if (budget === undefined) {
    return coverage.range === undefined
      ? { path: ['coverage'], reason: 'needs a "range" or a "budget"', or: 'set one' }
      : undefined;
  }
  const { minSensors, survive } = ruleSpec(coverage);
  if (budget >= minSensors + survive) return undefined;
  const reason = `needs a "budget" of at least ${plural(minSensors + survive, 'sensor')}, as each target does`;
  return { path: ['solver', 'budget'], reason, or: 'raise the budget' };
};

const opaqueWalls: Assumption = (plan) => {
  const { holes = [], walls = [], material } = plan.floorplan ?? {};
  const isMade = material !== undefined || [...holes, ...walls].some((item) => asObstacle(item).material !== undefined);
  if (!isMade || !hasWalls(plan)) return undefined;
  const [radio] = Object.entries(plan.sensors ?? {}).find(([, type]) => type.radio) ?? [];
  if (radio !== undefined) return noGuarantee(['sensors', radio, 'radio'], '"radio" through "materials"');
  const [clear] = Object.entries(plan.materials ?? {}).find(([, { transparent }]) => transparent) ?? [];
  return clear === undefined
    ? undefined
    : noGuarantee(['materials', clear, 'transparent'], '"transparent" in "materials"');
};

const noArrivalTimes: Assumption = ({ sensors = {} }) => {
  const [name] = Object.entries(sensors).find(([, type]) => type.arrivalError) ?? [];
  return name === undefined ? undefined : noGuarantee(['sensors', name, 'arrivalError']);
};

const THE_PAPERS_MODEL = [
  without('accuracy', 'maxGap', 'minSpread', 'minPixelDensity', 'seenFrom'),
  noArrivalTimes,
  opaqueWalls,
];
const SAME_SENSORS = [...THE_PAPERS_MODEL, oneAllRoundType, equalCosts, nothingFixed];
const JUST_A_PAIR = [without('minSensors', 'survive'), noBudget];
const ANGLE_AND_RANGE = [noRangeOfType, oneRule, without('minRange', 'maxUncertainty', 'maxError')];
const REFINABLE = [...SAME_SENSORS, ...ANGLE_AND_RANGE, ...JUST_A_PAIR, angleUpTo60];

export const ASSUMPTIONS: Record<Exclude<MethodName, 'auto'>, Assumption[]> = {
  refine: [...REFINABLE, flat],
  'refine-3r': [...REFINABLE, noWalls, hasRange, flat],
  suppliers: [...SAME_SENSORS, ...ANGLE_AND_RANGE, noWalls, rangeOrBudget],
  // Any rule on one pair is a case of Pairwise Selection (appendix C), which is all that the baseline needs.
  'pair-greedy': [...SAME_SENSORS, ...JUST_A_PAIR],
};
