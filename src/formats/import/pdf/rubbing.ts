// A light fill hides the dark one under it, which is how many programs cut a door into a wall.
import { BoxIndex } from '../../../geometry/box-index';
import { boxOf, type Point } from '../../../geometry/point';
import * as R from '../floor/region';
import type { Mark } from './marks';

/** Region units to a point. */
const FINE = 100;
const MOST_CUTS = 20_000;

const regionOf = ({ paths, nonZero }: Mark): R.Region =>
  R.fill(
    paths.map((path) => R.pathOf(path.map(([x, y]) => [x * FINE, y * FINE]))),
    nonZero,
  );

function endsOf({ paths }: Mark): [number, number, number, number] {
  const { minX = 0, minY = 0, maxX = 0, maxY = 0 } = boxOf(paths.flat()) ?? {};
  return [minX, minY, maxX, maxY];
}

export function rubbedOut(marks: Mark[], isDark: (mark: Mark) => boolean): Mark[] {
  const light = [...marks.keys()].filter((i) => marks[i].pen === undefined && !isDark(marks[i]));
  const index = new BoxIndex(light.length, (i) => endsOf(marks[light[i]]));
  let cuts = 0;
  return marks.map((mark, order) => {
    if (mark.pen !== undefined || !isDark(mark) || cuts > MOST_CUTS) return mark;
    const later = index.inBox(...endsOf(mark)).filter((i) => light[i] > order);
    cuts += later.length;
    if (later.length === 0) return mark;
    const whole = regionOf(mark);
    const left = R.subtract(whole, R.union(later.flatMap((i) => regionOf(marks[light[i]]))));
    // What would be hidden whole is under a wash or a pattern, which lets it show.
    if (left.length === 0) return mark;
    return { ...mark, paths: R.edgesOf(left).map((ring) => ring.map(({ x, y }): Point => [x / FINE, y / FINE])) };
  });
}
