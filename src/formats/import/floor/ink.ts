// Unites many lines a few at a time. Hatching makes a gap at every crossing, and each would slow all later steps.
import { Clipper } from 'clipper2-ts';
import * as R from './region';
import { METRE, MM, type Path, type Region } from './region';

const FEW = 24;
/** A sealed gap this small is inside a wall. */
const SPECK = (0.2 * METRE) ** 2;
/** Where there are that many specks among so few lines, the notches at their edge are filled, and the teeth covered. */
const HATCHED = { specks: 12, notch: 300 * MM, tooth: 6 * MM };

function withoutSpecks(region: Region): Region {
  const kept = region.filter((ring) => R.areaOf([ring]) > 0 || R.areaOf([ring]) < -SPECK);
  if (region.length - kept.length < HATCHED.specks) return kept;
  const body = R.dropSlivers(R.fillGaps(kept, HATCHED.notch), 4 * HATCHED.tooth);
  return R.union(kept, R.grow(Clipper.simplifyPaths(body, HATCHED.tooth / 2, true), HATCHED.tooth));
}

/** The area that a pen covers along the lines. */
export function inkAlong(lines: Path[], width: number): Region {
  if (lines.length <= FEW) return withoutSpecks(R.union(R.stroke(lines, width, true)));
  const spread = (axis: 'x' | 'y'): number =>
    lines.reduce((most, [start]) => Math.max(most, start[axis]), -Infinity) -
    lines.reduce((least, [start]) => Math.min(least, start[axis]), Infinity);
  const axis = spread('x') > spread('y') ? 'x' : 'y';
  const sorted = lines.toSorted(([a], [b]) => a[axis] - b[axis]);
  const half = lines.length >> 1;
  return withoutSpecks(R.union(inkAlong(sorted.slice(0, half), width), inkAlong(sorted.slice(half), width)));
}
