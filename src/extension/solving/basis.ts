// What a result rests on, as strings to compare. An edit elsewhere, to a comment or a title, leaves the result true.
import { asEntry } from '../../plan/entries';
import type { PlacementEntry, Plan } from '../../plan/format';
import { fingerprint } from '../../plan/text/rewrite';

const entriesOf = (plan: Plan): PlacementEntry[] => (plan.placement ?? []).map((item) => asEntry<PlacementEntry>(item));

/** The question put to the solver, on which a lower bound rests: the floor, the lists, the rule and what is pinned. */
export function questionOf(plan: Plan): string {
  const { units = 'm', floorplan = {}, materials, sensors, sites, targets, coverage } = plan;
  const { outline, holes, walls, material } = floorplan;
  const pinned = entriesOf(plan)
    .filter((entry) => entry.fixed)
    .map(fingerprint);
  return JSON.stringify([units, outline, holes, walls, material, materials, sensors, sites, targets, coverage, pinned]);
}

/** The question and the placement, on which a solve and its result rest. */
export const basisOf = (plan: Plan): string => questionOf(plan) + JSON.stringify(entriesOf(plan).map(fingerprint));
