// Among layouts of equal cost, prefers a better worst angle: the same search runs at a stricter angle.
import { Rule, rulesOf } from '../../coverage/rule';
import { DEGREE } from '../../geometry/point';
import type { RuleSpec } from '../../plan/scene';
import type { Layout } from '../covering/layout';
import type { Search } from '../covering/search';
import { nearest } from '../covering/windows';

const WINDOW = 12;
const STEPS = 1500;
/** Degrees. */
const LEAST_RAISE = 0.05;

const hasAngle = (spec: RuleSpec): boolean => !spec.pairs && spec.minSensors > 1;

function worstAngle(layout: Layout): number {
  let worst = 90;
  for (let target = 0; target < layout.setAside.length; target++) {
    const rule = layout.model.ruleOf(target);
    if (layout.setAside[target] || !hasAngle(rule.spec)) continue;
    const seen = layout.seenBy(target);
    const pair = rule.bestPair(seen);
    if (pair) worst = Math.min(worst, seen.angle(...pair) / DEGREE);
  }
  return worst;
}

/** Moves sensors until every target meets the rules in force, one neighbourhood at a time, at no more cost. */
function meetRules(search: Search, held: Set<number>): boolean {
  const { layout } = search;
  const { columns, scene } = layout.model;
  layout.suspectAll();
  const waiting = [...layout.uncovered()];
  // Only the target in hand is asked for, or every window would answer for the whole floor.
  for (const target of waiting) layout.setAside[target] = 1;
  let met = true;
  for (const target of waiting) {
    layout.setAside[target] = 0;
    if (!met || layout.covers(target)) continue;
    layout.suspect(target);
    const free = [...layout.chosen].filter((column) => !held.has(column));
    const window = nearest(columns, free, scene.targets.x[target], scene.targets.y[target], WINDOW);
    search.release(window);
    met = layout.model.isCoverable(target) && search.seek(columns.upTo(columns.costOf(window)), STEPS);
  }
  return met;
}

/** `held` are sensors that must stay where they are. */
export function widenAngles(search: Search, held: Set<number>): void {
  const { layout, table } = search;
  const { model } = layout;
  const { types, floor } = model.scene;
  if (search.outOfTime() || [...layout.chosen].every((column) => held.has(column))) return;
  let reached = worstAngle(layout);
  for (let ceiling = 90; ceiling - reached > LEAST_RAISE && !search.outOfTime();) {
    const goal = reached + Math.max(LEAST_RAISE, (ceiling - reached) / 4);
    const before = [...layout.chosen];
    const rowCount = table.rows.length;
    model.rules = rulesOf(model.scene).map(
      ({ spec }) =>
        new Rule(hasAngle(spec) ? { ...spec, minAngle: Math.max(spec.minAngle, goal) } : spec, types, floor.metre),
    );
    if (meetRules(search, held)) {
      reached = Math.max(goal, worstAngle(layout));
      continue;
    }
    ceiling = goal;
    search.resetTo(before);
    // Rows found at the angle that failed do not hold for a lower one.
    if (!search.outOfTime()) table.keep((row) => row < rowCount);
  }
  model.rules = rulesOf(model.scene);
}
