// What a result rests on, as strings to compare. An edit elsewhere, to a comment or a title, leaves the result true.
import { createHash } from 'node:crypto';
import { buildScene } from '../../plan/build-scene';
import { asEntry, generatorOf, type PointEntry } from '../../plan/entries';
import type { PlacementEntry, Plan } from '../../plan/format';
import { fingerprint } from '../../plan/text/rewrite';

const entriesOf = (plan: Plan): PlacementEntry[] => (plan.placement ?? []).map((item) => asEntry<PlacementEntry>(item));

/** The sensors that stand on fixed sites. A solve keeps their types, though it may aim them anew. */
function mountedOf(plan: Plan): unknown[] {
  if (Object.keys(plan.sensors ?? {}).length < 2) return [];
  const fixed = plan.sites.map((item) => asEntry<PointEntry>(item)).filter((entry) => entry.fixed);
  if (fixed.length === 0) return [];
  // With no outline, how far a generator reaches depends on every other entry.
  const standAlone = plan.floorplan?.outline || !fixed.some(generatorOf);
  const { sites, floor } = buildScene(standAlone ? { ...plan, sites: fixed, targets: [], placement: [] } : plan);
  return entriesOf(plan)
    .filter(({ at }) => sites.index.near(...at, floor.onEdge).some((site) => sites.fixed[site]))
    .map(({ id, at, height, sensor }) => [id, at, height, sensor]);
}

function digestQuestion(plan: Plan): string {
  const { units = 'm', floorplan = {}, materials, sensors, sites, targets, coverage } = plan;
  const { outline, holes, walls, material } = floorplan;
  const pinned = entriesOf(plan)
    .filter((entry) => entry.fixed)
    .map(fingerprint);
  const floor = [units, outline, holes, walls, material, materials];
  const question = [floor, sensors, sites, targets, coverage, pinned, mountedOf(plan)];
  return createHash('sha256').update(JSON.stringify(question)).digest('base64');
}

const questions = new WeakMap<Plan, string>();

/** The question put to the solver, on which a lower bound rests: the floor, the lists, the rule and what is mounted. */
export function questionOf(plan: Plan): string {
  const question = questions.get(plan) ?? digestQuestion(plan);
  questions.set(plan, question);
  return question;
}

/** The question and the placement, on which a solve and its result rest. */
export const basisOf = (plan: Plan): string => questionOf(plan) + JSON.stringify(entriesOf(plan).map(fingerprint));
