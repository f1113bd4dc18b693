// Lines ruled side by side at even steps are a stair's treads, or hatching. Neither is a wall.
import { midpoint } from '../../../geometry/box';
import { alongAndAside, awayFrom, fewOrNone, indexOf, type Stroke } from './linework';

/** In metres. A step under `tread` is hatching. Racks and cubicles stand farther apart than `most`. */
const STEP = { least: 0.005, tread: 0.2, most: 0.4 };
const LONGEST = 4;
/** A window is drawn with up to five lines. */
const LEAST_LINES = 6;
const UNEVEN = 0.06;

interface Neighbours {
  /** The nearest parallel line on one side, and how far it is. */
  next?: number;
  step: number;
  /** The same line, drawn again. */
  twins: number[];
}

/** From left to right, or upwards, whichever way it was drawn. No usual angle lies at the turn. */
const runsForward = ({ from, to }: Stroke): boolean => to[0] - from[0] + 0.13 * (to[1] - from[1]) > 0;

function neighboursOf(own: Stroke, near: readonly number[], strokes: Stroke[], metre: number): Neighbours {
  const [from, to] = runsForward(own) ? [own.from, own.to] : [own.to, own.from];
  const found: Neighbours = { step: STEP.most * metre, twins: [] };
  for (const i of fewOrNone(near)) {
    const other = strokes[i];
    const [[a, aside], [b, alsoAside]] = [alongAndAside(other.from, from, to), alongAndAside(other.to, from, to)];
    const shared = Math.min(own.length, Math.max(a, b)) - Math.max(0, Math.min(a, b));
    if (Math.abs(aside - alsoAside) > other.length / 50 || shared < Math.min(own.length, other.length) / 3) continue;
    if (Math.abs(aside) < STEP.least * metre) {
      if (shared > 0.9 * other.length) found.twins.push(i);
    } else if (aside > 0 && aside < found.step && aside < own.length) Object.assign(found, { next: i, step: aside });
  }
  return found;
}

/** `metre` is in the drawing's units. */
export function findRulings(all: Stroke[], metre: number): Stroke[] {
  const strokes = all.filter(({ shape, length }) => shape.kind === 'line' && length < LONGEST * metre);
  const [index, everything] = [indexOf(strokes), indexOf(all)];
  const neighbours = strokes.map((stroke) => {
    const reach = Math.min(STEP.most * metre, stroke.length);
    return neighboursOf(stroke, index.near(...midpoint(stroke.from, stroke.to), reach), strokes, metre);
  });
  const isBounded = (stroke: Stroke, reach: number): boolean =>
    [stroke.from, stroke.to].every((end) =>
      everything
        .near(...end, reach)
        .some((i) => all[i].length > 4 * reach && all[i] !== stroke && awayFrom(end, all[i]) < reach),
    );
  const ruled = new Set<number>();
  neighbours.forEach(({ step }, first) => {
    if (ruled.has(first)) return;
    const run = [first];
    for (let at = neighbours[first]; at.next !== undefined && Math.abs(at.step / step - 1) < UNEVEN;) {
      // A run is as good as found when it joins one that is.
      if (run.push(at.next) >= LEAST_LINES && ruled.has(at.next)) break;
      at = neighbours[at.next];
    }
    const middle = strokes[run[run.length >> 1]];
    if (run.length < LEAST_LINES || run.length * step < middle.length / 2) return;
    // Hatching with no edge is all that shows its wall.
    if (step < STEP.tread * metre && !isBounded(middle, step / 4)) return;
    for (const i of run) for (const twin of neighbours[i].twins.concat(i)) ruled.add(twin);
  });
  return [...ruled].map((i) => strokes[i]);
}
