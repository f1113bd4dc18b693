// Points that stand in a solid, or on a thin wall.
import { BURIED, Standing } from '../../geometry/floor';
import type { Problem } from '../../plan/problem';
import type { RuleSpec, Scene } from '../../plan/scene';
import { formatNumber } from '../../plan/words';
import { capped, describeGroup, groupsOf, isGenerator, pathOf, pointsIn, type List } from './groups';

const PLACES = [
  { flag: Standing.InHole, code: 'in-hole', state: 'inside a hole' },
  { flag: Standing.Outside, code: 'outside-outline', state: 'outside the outline' },
  { flag: Standing.OnWall, code: 'on-wall', state: 'on a thin wall' },
];
type Place = (typeof PLACES)[number];

const heedsWalls = (rule: RuleSpec): boolean => rule.lineOfSight && !rule.pairs;

/** Whether a target is hidden from everything by where it stands. */
export const isBuried = ({ targets, rules }: Scene, target: number): boolean =>
  (targets.spots[target].standing & BURIED) !== 0 && heedsWalls(rules[targets.rule[target]]);

function consequence({ flag }: Place, looks: boolean): string {
  if (flag !== Standing.OnWall)
    return looks ? 'A sensor there sees nothing.' : 'Nothing sees it there, so it is uncoverable.';
  return `${looks ? 'A sensor there sees' : 'A target there is seen from'} both sides: move it to the side that you mean.`;
}

function ofList(scene: Scene, list: List, place: Place): Problem[] {
  const { targets, rules } = scene;
  const { spots } = scene[list];
  const heeded = (point: number): boolean => list === 'sites' || heedsWalls(rules[targets.rule[point]]);
  // A generator's buried targets are counted in its one diagnostic about coverage.
  const counted = list === 'targets' && place.flag !== Standing.OnWall;
  return capped(
    groupsOf(scene, list, (point) => (spots[point].standing & place.flag) !== 0 && heeded(point)).filter(
      ({ entry }) => !counted || !isGenerator(scene, list, entry),
    ),
    (group) => ({
      severity: 'warning',
      code: place.code,
      message: `${describeGroup(scene, list, group, place.state)}. ${consequence(place, list === 'sites')}`,
      path: pathOf(scene, list, group.entry),
    }),
    (left) => `${pointsIn(left)} more ${list} are ${place.state}`,
  );
}

function ofPlacement({ placement, floor }: Scene, place: Place): Problem[] {
  return capped(
    placement.filter(({ x, y, z, entry }) => entry >= 0 && floor.locate(x, y, z).standing & place.flag),
    ({ id, entry }) => ({
      severity: 'warning',
      code: place.code,
      message: `Sensor ${id} is ${place.state}. ${consequence(place, true)}`,
      path: ['placement', entry],
    }),
    (left) => `${formatNumber(left.length)} more sensors are ${place.state}`,
  );
}

export function standingProblems(scene: Scene): Problem[] {
  const { rules, targets } = scene;
  const wallsMatter = targets.count === 0 ? heedsWalls(rules[0]) : targets.rule.some((r) => heedsWalls(rules[r]));
  if (!wallsMatter) return [];
  return PLACES.flatMap((place) => [
    ...ofList(scene, 'sites', place),
    ...ofList(scene, 'targets', place),
    ...ofPlacement(scene, place),
  ]);
}
