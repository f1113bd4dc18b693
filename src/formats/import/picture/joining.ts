// How bars stand to walls and doors.
import { DEGREE, distance } from '../../../geometry/point';
import { distanceToSegment, leftOf } from '../../../geometry/segment';
import { along, angleBetween, lengthened, lengthOf, painted, shareOf, type Bar } from './bars';
import { isSet, type Grid } from './grid';
import { isArmOf, type Swing } from './swings';

/** Metres. */
const LEAF = { least: 0.45, most: 1.25 };
/** A leaf with no swing is drawn ajar, at least this far off the square. */
const AJAR = 14 * DEGREE;
/** Metres: a door or a window. */
const WIDEST_GAP = 2;
/** Where a swing's arm is looked for, to each side and against its length. */
const ASIDE = Array.from({ length: 21 }, (_, i) => (i - 10) / 60);
/** A rule's share of the plan's longer side, and the share of the walls that lie to one side of it. */
const RULE = { length: 0.55, aside: 0.8 };
const ROUNDS = 3;

/** Which of a bar's two ends run into a mask within some cells. */
export const endsOn = (bar: Bar, mask: Grid, within: number): boolean[] =>
  [0, 1].map((end) =>
    [0, 0.25, 0.5, 0.75, 1].some((step) => isSet(mask, along(bar, end + ((2 * end - 1) * step * within) / bar.length))),
  );

/** Which of a bar's two ends are a door's jamb. */
export const endsAtDoor = (bar: Bar, swings: Swing[]): boolean[] =>
  [bar.from, bar.to].map((end) =>
    swings.some(({ arms, radius }) =>
      arms.some(
        (arm) =>
          distance(end, arm.from) < 0.3 * radius ||
          (distance(end, arm.to) < 0.3 * radius && angleBetween(arm, bar) < 2 * AJAR),
      ),
    ),
  );

/** A leaf lies along its swing, or else stands ajar among square walls. */
export function isLeaf(bar: Bar, walls: Bar[], swings: Swing[], metre: number): boolean {
  if (bar.width > bar.length / 5) return false;
  const fits = (swing: Swing): boolean => bar.length > 0.6 * swing.radius && isArmOf(swing, [bar.from, bar.to]);
  if (swings.some(fits)) return true;
  const isSquareTo = (wall: Bar): boolean => Math.abs(angleBetween(bar, wall) - Math.PI / 4) > Math.PI / 4 - AJAR;
  const near = walls.filter((wall) => distanceToSegment(...along(bar, 0.5), ...wall.from, ...wall.to) < 2.5 * metre);
  return bar.length > LEAF.least * metre && bar.length < LEAF.most * metre && near.length > 0 && !near.some(isSquareTo);
}

/** Whether a bar goes on in a wall's line, past a door or a window. */
const continues = (bar: Bar, wall: Bar, metre: number): boolean =>
  angleBetween(bar, wall) < AJAR / 2 &&
  bar.width > 0.75 * wall.width &&
  Math.abs(leftOf(along(bar, 0.5), wall.from, wall.to)) < Math.max(bar.width, wall.width) / 2 &&
  distanceToSegment(...along(bar, 0.5), ...wall.from, ...wall.to) < bar.length / 2 + WIDEST_GAP * metre;

/** The walls, with the other bars that end on them or at a door or go on in their line, and so on from those. */
export function withBranches(size: Grid, walls: Bar[], others: Bar[], swings: Swing[], metre: number): Bar[] {
  let [taken, left] = [walls, others];
  for (let round = 0; round < ROUNDS && left.length > 0; round++) {
    const mask = painted(size, taken, 1);
    const telling = taken.filter(({ length, width }) => length > 3 * width);
    const joins = (bar: Bar): boolean =>
      [...endsOn(bar, mask, bar.width + 2), ...endsAtDoor(bar, swings)].includes(true) ||
      (bar.length > 2 * bar.width && telling.some((wall) => continues(bar, wall, metre)));
    const joined = new Set(left.filter(joins));
    [taken, left] = [[...taken, ...joined], left.filter((bar) => !joined.has(bar))];
  }
  return taken;
}

/** Leaves out the bars that run the length of the plan, to one side and clear of it: dimensions, and a title's rules. */
export function withoutRules(bars: Bar[], reach: number): Bar[] {
  const isRule = (bar: Bar): boolean => {
    if (bar.length < RULE.length * reach) return false;
    const across = bars.filter((other) => other.length > 3 * other.width && angleBetween(bar, other) > 2 * AJAR);
    const meets = (other: Bar): boolean =>
      [
        [bar, other],
        [other, bar],
      ].some(([a, b]) =>
        [a.from, a.to].some((end) => distanceToSegment(...end, ...b.from, ...b.to) < (a.width + b.width) / 2 + 4),
      );
    const left = lengthOf(across.filter((other) => leftOf(along(other, 0.5), bar.from, bar.to) > 0)) / lengthOf(across);
    return !across.some(meets) && Math.max(left, 1 - left) > RULE.aside;
  };
  return bars.filter((bar) => !isRule(bar));
}

/** The doorways of the swings that are drawn over an unbroken wall. */
export function doorwaysIn(walls: Grid, ink: Grid, swings: Swing[]): Bar[] {
  const liesOn = (arm: Bar, mask: Grid): number =>
    shareOf((share) => ASIDE.some((aside) => isSet(mask, along(arm, 0.15 + 0.85 * share, aside * arm.length))));
  return swings.flatMap(({ arms, radius }) => {
    const [leaf, doorway] = arms.toSorted((a, b) => liesOn(a, walls) - liesOn(b, walls));
    const isOver = liesOn(doorway, walls) > 0.9 && liesOn(leaf, walls) < 0.3 && liesOn(leaf, ink) > 0.9;
    return isOver ? [{ ...lengthened(doorway, -0.06 * radius), width: 0.8 * radius }] : [];
  });
}
