// Whether a rule's verdict stays the same wherever a target moves within a radius, and the same sensors serve it.
import type { Sightings } from '../../sensing/sightings';
import type { Requirement } from '../requirement';
import type { Rule } from '../rule';

/** Ways to lose sensors that are tried for one cell, before it is split instead. */
const MOST_LOSSES = 150;

function survivesAround(
  requirement: Requirement,
  seen: Sightings,
  radius: number,
  failures: number,
  budget: { left: number },
): boolean {
  if (failures === 1 && requirement.survivesOneAround)
    return budget.left-- > 0 && requirement.survivesOneAround(seen, radius);
  const core = budget.left-- > 0 ? requirement.coreAround?.(seen, radius) : undefined;
  if (!core || failures === 0) return core !== undefined;
  const sites = core.map((item) => seen.site[item]);
  // A failure hits either this core or the rest, so it is enough that the rest survive one fewer.
  if (
    seen.count >= (failures + 1) * core.length &&
    survivesAround(requirement, seen.without(sites), radius, failures - 1, budget)
  )
    return true;
  return sites.every((site) => survivesAround(requirement, seen.without([site]), radius, failures - 1, budget));
}

/** Items that surely cover every such place, if any are found. */
export function coreAround(
  { requirements, needed, spec, isOnePair }: Rule,
  seen: Sightings,
  radius: number,
): number[] | undefined {
  if (seen.count < needed) return undefined;
  if (isOnePair && requirements.length > 0) return requirements[0].coreAround?.(seen, radius);
  if (seen.siteCount() < needed) return undefined;
  if (spec.survive > 0 && requirements.length > 0) {
    return requirements.every((own) => survivesAround(own, seen, radius, spec.survive, { left: MOST_LOSSES }))
      ? seen.items()
      : undefined;
  }
  const items: number[] = [];
  for (const requirement of requirements) {
    const core = requirement.coreAround?.(seen, radius);
    if (!core) return undefined;
    items.push(...core);
  }
  const sites = new Set(items.map((item) => seen.site[item]));
  for (let item = 0; sites.size < needed; item++) if (sites.size < sites.add(seen.site[item]).size) items.push(item);
  return items;
}

/** Whether they surely cover none. */
export function failsAround(rule: Rule, seen: Sightings, radius: number): boolean {
  if (seen.siteCount() < rule.needed) return true;
  if (rule.spec.survive === 0) return rule.requirements.some((requirement) => requirement.failsAround?.(seen, radius));
  return rule.failures(seen).some(({ requirement, lost }) => requirement.failsAround?.(seen.without(lost), radius));
}
