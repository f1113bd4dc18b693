import { cornersOf, longerSide, padded } from '../geometry/box';
import { boxOf, type Box, type Point } from '../geometry/point';
import type { Points, Scene } from '../plan/scene';

/** What an empty plan shows, in metres. */
const BLANK_SHEET = { width: 16, height: 10 };

function* pointsOf({ count, x, y }: Points): Iterable<Point> {
  for (let i = 0; i < count; i++) yield [x[i], y[i]];
}

/** The box around everything in a plan, and around `extra`. It always has an area. */
export function extentOf({ floor, sites, targets, placement }: Scene, extra?: Box): Box {
  const parts = [floor.box, boxOf(pointsOf(sites)), boxOf(pointsOf(targets)), extra];
  const box = boxOf([
    ...parts.flatMap((part) => (part ? cornersOf(part) : [])),
    ...placement.map(({ x, y }): Point => [x, y]),
  ]);
  if (!box) return { minX: 0, minY: 0, maxX: BLANK_SHEET.width * floor.metre, maxY: BLANK_SHEET.height * floor.metre };
  const size = longerSide(box);
  return (floor.shapes.outline ?? extra) && size > 0 ? box : padded(box, size > 0 ? size / 25 : 5 * floor.metre);
}
