// Points that stand in a solid, or on a thin wall.
import { BURIED, Standing } from '../../geometry/floor';
import type { Problem } from '../../plan/problem';
import { heedsWalls, type Scene } from '../../plan/scene';
import { formatNumber } from '../../plan/words';
import { capped, describeGroup, groupsOf, isGenerator, pathOf, formatPointCount, type List } from './groups';

const FOOTINGS = [
  { flag: Standing.InHole, code: 'in-hole', state: 'inside a hole' },
  { flag: Standing.Outside, code: 'outside-outline', state: 'outside the outline' },
  { flag: Standing.OnWall, code: 'on-wall', state: 'on a thin wall' },
];
type Footing = (typeof FOOTINGS)[number];

/** Whether a target is hidden from everything by where it stands. */
export const isBuried = ({ targets, rules }: Scene, target: number): boolean =>
  (targets.spots[target].standing & BURIED) !== 0 && heedsWalls(rules[targets.rule[target]]);

function consequence({ flag }: Footing, looks: boolean): string {
  if (flag !== Standing.OnWall)
    return looks ? 'A sensor there sees nothing.' : 'Nothing sees it there, so it is uncoverable.';
  return `${looks ? 'A sensor there sees' : 'A target there is seen from'} both sides: move it to the side that you mean.`;
}

function ofList(scene: Scene, list: List, footing: Footing): Problem[] {
  const { targets, rules } = scene;
  const { spots } = scene[list];
  const heeded = (point: number): boolean => list === 'sites' || heedsWalls(rules[targets.rule[point]]);
  // A generator's buried targets are counted in its one diagnostic about coverage.
  const counted = list === 'targets' && footing.flag !== Standing.OnWall;
  return capped(
    groupsOf(scene, list, (point) => (spots[point].standing & footing.flag) !== 0 && heeded(point)).filter(
      ({ entry }) => !counted || !isGenerator(scene, list, entry),
    ),
    (group) => ({
      severity: 'warning',
      code: footing.code,
      message: `${describeGroup(scene, list, group, footing.state)}. ${consequence(footing, list === 'sites')}`,
      path: pathOf(scene, list, group.entry),
    }),
    (left) => `${formatPointCount(left)} more ${list} are ${footing.state}`,
  );
}

function ofPlacement({ placement, floor }: Scene, footing: Footing): Problem[] {
  return capped(
    placement.filter(({ x, y, z, entry }) => entry >= 0 && floor.locate(x, y, z).standing & footing.flag),
    ({ id, entry }) => ({
      severity: 'warning',
      code: footing.code,
      message: `Sensor ${id} is ${footing.state}. ${consequence(footing, true)}`,
      path: ['placement', entry],
    }),
    (left) => `${formatNumber(left.length)} more sensors are ${footing.state}`,
  );
}

export function standingProblems(scene: Scene): Problem[] {
  const { rules, targets } = scene;
  const wallsMatter = targets.count === 0 ? heedsWalls(rules[0]) : targets.rule.some((r) => heedsWalls(rules[r]));
  if (!wallsMatter) return [];
  return FOOTINGS.flatMap((footing) => [
    ...ofList(scene, 'sites', footing),
    ...ofList(scene, 'targets', footing),
    ...ofPlacement(scene, footing),
  ]);
}
