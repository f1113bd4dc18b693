// CAD files collect stray marks kilometres from the building, which would make it look like a speck.
import { cornersOf, longerSide } from '../../geometry/box';
import { boxOf, type Box } from '../../geometry/point';
import type { Shape } from './drawing';

/** A stray lies this many times the building's size away from it. */
const FAR = 10;
/** A mark that is not small beside the building has to lie farther: its share of the corners times this. */
const FARTHER = 100;
const MOST_ROUNDS = 8;
const AXES = [
  ['minX', 'maxX'],
  ['minY', 'maxY'],
] as const;

interface Boxed {
  shape: Shape;
  box: Box;
}

const sideOf = (items: Boxed[]): number =>
  longerSide(boxOf(items.flatMap(({ box }) => cornersOf(box))) ?? items[0].box);

const cornersIn = (items: Boxed[]): number => items.reduce((sum, { shape }) => sum + shape.paths.flat().length, 0);

/** The busier side of the widest gap along an axis, if the other side is far from it. */
function busierSide(items: Boxed[], [low, high]: (typeof AXES)[number]): Boxed[] {
  const sorted = items.toSorted((a, b) => a.box[low] - b.box[low]);
  let [reached, gap, split] = [sorted[0].box[high], 0, 0];
  sorted.forEach(({ box }, i) => {
    if (box[low] - reached > gap) [gap, split] = [box[low] - reached, i];
    reached = Math.max(reached, box[high]);
  });
  if (split === 0) return items;
  const [main, rest] = [sorted.slice(0, split), sorted.slice(split)].sort((a, b) => cornersIn(b) - cornersIn(a));
  const share = cornersIn(rest) / cornersIn(main);
  const isFar = gap > Math.max(FAR, share * FARTHER) * sideOf(main);
  return isFar && share < 0.5 && sideOf(main) > sideOf(rest) ? main : items;
}

export function withoutStrays(shapes: Shape[]): Shape[] {
  let items = shapes.flatMap((shape) => {
    const box = boxOf(shape.paths.flat());
    return box ? [{ shape, box }] : [];
  });
  for (let round = 0, before = 0; round < MOST_ROUNDS && items.length !== before; round++) {
    before = items.length;
    for (const axis of AXES) items = busierSide(items, axis);
  }
  const kept = new Set(items.map(({ shape }) => shape));
  return shapes.filter((shape) => kept.has(shape));
}
